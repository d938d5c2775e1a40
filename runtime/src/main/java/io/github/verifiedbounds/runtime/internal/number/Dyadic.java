package io.github.verifiedbounds.runtime.internal.number;

import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A number {@code mantissa * 2^exponent}, or an infinity. Rounded operations take the significant
 * {@code bits} to keep and a direction: {@code up} is towards positive infinity. Infinities stand
 * for missing bounds, so zero times infinity is zero and there is no NaN.
 */
public final class Dyadic implements Comparable<Dyadic> {
  /** Results beyond 2 to this power, or its inverse, saturate in the direction of rounding. */
  public static final long MAX_MAGNITUDE = 1L << 40;

  private static final long INFINITE = 1L << 60;
  private static final long MAX_EXPANDED_EXPONENT = 1L << 22;

  public static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
  public static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);
  public static final Dyadic POSITIVE_INFINITY = new Dyadic(BigInteger.ONE, INFINITE);
  public static final Dyadic NEGATIVE_INFINITY = POSITIVE_INFINITY.negate();

  private final BigInteger mantissa;
  private final long exponent;

  private Dyadic(BigInteger mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Returns exactly {@code mantissa * 2^exponent}. */
  public static Dyadic of(BigInteger mantissa, long exponent) {
    int zeros = mantissa.getLowestSetBit();
    return zeros < 0 ? ZERO : new Dyadic(mantissa.shiftRight(zeros), exponent + zeros);
  }

  /** Returns exactly {@code value}. */
  public static Dyadic of(long value) {
    return of(BigInteger.valueOf(value), 0);
  }

  /** Returns exactly {@code value}, which may be infinite but not NaN. */
  public static Dyadic of(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("NaN is not a bound");
    }
    if (value == 0 || Double.isInfinite(value)) {
      return value == 0 ? ZERO : infinity(value > 0);
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Dyadic(BigInteger.valueOf(mantissa >> zeros), (long) exponent + zeros);
  }

  /** Rounds a fraction. */
  public static Dyadic of(Rational value, int bits, boolean up) {
    return of(value.numerator(), 0).divide(of(value.denominator(), 0), bits, up);
  }

  /** Returns positive or negative infinity. */
  public static Dyadic infinity(boolean positive) {
    return positive ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
  }

  /** Rounds {@code mantissa * 2^exponent}. */
  public static Dyadic rounded(BigInteger mantissa, long exponent, int bits, boolean up) {
    int zeros = mantissa.getLowestSetBit();
    if (zeros < 0) {
      return ZERO;
    }
    int dropped = Math.max(zeros, mantissa.bitLength() - bits);
    BigInteger floor = mantissa.shiftRight(dropped);
    Dyadic result =
        of(up && dropped > zeros ? floor.add(BigInteger.ONE) : floor, exponent + dropped);
    long magnitude = result.magnitude();
    if (Math.abs(magnitude) <= MAX_MAGNITUDE) {
      return result;
    }
    BigInteger sign = BigInteger.valueOf(mantissa.signum());
    boolean away = up == (mantissa.signum() > 0);
    if (magnitude > 0) {
      return new Dyadic(sign, away ? INFINITE : MAX_MAGNITUDE);
    }
    return away ? new Dyadic(sign, -MAX_MAGNITUDE) : ZERO;
  }

  /** Returns the mantissa, which is odd or zero. */
  public BigInteger mantissa() {
    return mantissa;
  }

  /** Returns the exponent of the lowest set bit. */
  public long exponent() {
    return exponent;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return mantissa.signum();
  }

  /** Returns whether this is not an infinity. */
  public boolean isFinite() {
    return exponent != INFINITE;
  }

  /** Returns whether this is a finite whole number. */
  public boolean isInteger() {
    return exponent >= 0 && isFinite();
  }

  /** Returns the number of significant bits. */
  public int precision() {
    return signum() == 0 ? 0 : Math.max(1, mantissa.bitLength());
  }

  /** Returns floor(log2 |this|): -2^60 for zero and 2^60 for an infinity. */
  public long magnitude() {
    return signum() == 0 ? -INFINITE : exponent + precision() - 1;
  }

  /** Returns {@code -this}. */
  public Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  /** Returns the absolute value. */
  public Dyadic abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns exactly {@code this * 2^power}, for a power of at most 2^50 in size. */
  public Dyadic scale(long power) {
    return signum() == 0 || !isFinite() ? this : new Dyadic(mantissa, exponent + power);
  }

  /** Returns the smaller of the two. */
  public Dyadic min(Dyadic other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the larger of the two. */
  public Dyadic max(Dyadic other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Rounds to {@code bits} significant bits. */
  public Dyadic round(int bits, boolean up) {
    boolean fits = precision() <= bits && Math.abs(exponent) < MAX_MAGNITUDE / 2;
    return fits || !isFinite() ? this : rounded(mantissa, exponent, bits, up);
  }

  /** Returns the ceiling if {@code up}, else the floor. */
  public Dyadic roundToInteger(boolean up) {
    return exponent >= 0 ? this : of(toFixed(0, up), 0);
  }

  /** Rounds {@code this * 2^places} to an integer, which the caller knows to be of modest size. */
  public BigInteger toFixed(long places, boolean up) {
    long shift = exponent + places;
    if (signum() == 0 || shift >= 0) {
      return signum() == 0 ? mantissa : mantissa.shiftLeft(Math.toIntExact(shift));
    }
    BigInteger floor = mantissa.shiftRight((int) Math.min(-shift, precision() + 1L));
    return up ? floor.add(BigInteger.ONE) : floor;
  }

  /** Rounds {@code this + other}. Opposite infinities give the infinity in the direction asked. */
  public Dyadic add(Dyadic other, int bits, boolean up) {
    if (!isFinite() && !other.isFinite() && signum() != other.signum()) {
      return infinity(up);
    }
    Dyadic large = magnitude() >= other.magnitude() ? this : other;
    Dyadic small = magnitude() >= other.magnitude() ? other : this;
    if (small.signum() == 0 || !large.isFinite()) {
      return large.round(bits, up);
    }
    // An addend wholly below both the other's last bit and the result's counts only by its sign.
    long negligible = Math.min(large.exponent, large.magnitude() - bits) - 2;
    if (small.magnitude() < negligible) {
      small = new Dyadic(BigInteger.valueOf(small.signum()), negligible);
    }
    long unit = Math.min(large.exponent, small.exponent);
    return rounded(large.toFixed(-unit, up).add(small.toFixed(-unit, up)), unit, bits, up);
  }

  /** Rounds {@code this - other}. */
  public Dyadic subtract(Dyadic other, int bits, boolean up) {
    return add(other.negate(), bits, up);
  }

  /** Rounds {@code this * other}. */
  public Dyadic multiply(Dyadic other, int bits, boolean up) {
    if (signum() == 0 || other.signum() == 0) {
      return ZERO;
    }
    if (!isFinite() || !other.isFinite()) {
      return infinity(signum() == other.signum());
    }
    return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, bits, up);
  }

  /** Rounds {@code this / other}. A zero divisor gives the infinity in the direction asked. */
  public Dyadic divide(Dyadic other, int bits, boolean up) {
    if (other.signum() == 0) {
      return infinity(up);
    }
    boolean positive = signum() == other.signum();
    if (!isFinite()) {
      return other.isFinite() || positive == up ? infinity(positive) : ZERO;
    }
    if (signum() == 0 || !other.isFinite()) {
      return ZERO;
    }
    if (other.precision() == 1) {
      return rounded(
          other.signum() > 0 ? mantissa : mantissa.negate(), exponent - other.exponent, bits, up);
    }
    int shift = Math.max(0, bits + 2 + other.precision() - precision());
    BigInteger[] parts = mantissa.shiftLeft(shift).divideAndRemainder(other.mantissa);
    BigInteger quotient = parts[0];
    if (parts[1].signum() != 0 && positive == up) {
      quotient = quotient.add(BigInteger.valueOf(up ? 1 : -1));
    }
    return rounded(quotient, exponent - other.exponent - shift, bits, up);
  }

  /** Returns whether {@link #toRational} works: this is finite and its exponent is within 2^22. */
  public boolean fitsRational() {
    return Math.abs(exponent) <= MAX_EXPANDED_EXPONENT;
  }

  /** Returns the exact value of a number that {@link #fitsRational}. */
  public Rational toRational() {
    if (!fitsRational()) {
      throw new ArithmeticException("too large or too small for a fraction");
    }
    return exponent >= 0
        ? Rational.of(mantissa.shiftLeft((int) exponent))
        : Rational.of(mantissa, BigInteger.ONE.shiftLeft((int) -exponent));
  }

  /** Rounds to a double in the direction asked. */
  public double toDouble(boolean up) {
    if (signum() == 0) {
      return 0;
    }
    if (magnitude() > Double.MAX_EXPONENT) {
      boolean away = !isFinite() || up == (signum() > 0);
      return signum() * (away ? Double.POSITIVE_INFINITY : Double.MAX_VALUE);
    }
    int unit = (int) Math.max(magnitude() - 52, -1074);
    return Math.scalb((double) toFixed(-unit, up).longValue(), unit);
  }

  /** Returns the nearest double, ties to even. */
  public double doubleValue() {
    return nearest(53, -1074);
  }

  /** Returns the nearest float, ties to even. */
  public float floatValue() {
    return (float) nearest(24, -149);
  }

  private double nearest(int bits, int leastUnit) {
    if (signum() == 0 || magnitude() > Double.MAX_EXPONENT) {
      return signum() == 0 ? 0 : signum() * Double.POSITIVE_INFINITY;
    }
    int unit = (int) Math.max(magnitude() - bits + 1, leastUnit);
    long halves = abs().toFixed(1 - unit, false).longValue();
    boolean roundsUp = (halves & 1) != 0 && (exponent < unit - 1 || (halves & 2) != 0);
    return signum() * Math.scalb((double) ((halves >> 1) + (roundsUp ? 1 : 0)), unit);
  }

  /** Compares with a fraction exactly, however large the exponent. */
  public int compareToRational(Rational other) {
    Dyadic scaled = isFinite() ? of(mantissa.multiply(other.denominator()), exponent) : this;
    return scaled.compareTo(of(other.numerator(), 0));
  }

  @Override
  public int compareTo(Dyadic other) {
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    if (magnitude() != other.magnitude()) {
      return signum() * Long.compare(magnitude(), other.magnitude());
    }
    long unit = Math.min(exponent, other.exponent);
    return toFixed(-unit, false).compareTo(other.toFixed(-unit, false));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dyadic that
        && exponent == that.exponent
        && mantissa.equals(that.mantissa);
  }

  @Override
  public int hashCode() {
    return 31 * mantissa.hashCode() + Long.hashCode(exponent);
  }

  @Override
  public String toString() {
    if (!isFinite()) {
      return signum() > 0 ? "inf" : "-inf";
    }
    return exponent == 0 ? mantissa.toString() : mantissa + "*2^" + exponent;
  }
}
