package io.github.verifiedbounds.runtime.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact, immutable fraction, kept in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

  /** The number 1. */
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  private static final int MAX_DECIMAL_SCALE = 1_000_000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the integer {@code value}. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns the integer {@code value}. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /**
   * Returns {@code numerator / denominator}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * Returns {@code numerator / denominator}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = Divisors.greatest(numerator, denominator);
    BigInteger top = Divisors.remove(numerator, common);
    BigInteger bottom = Divisors.remove(denominator, common);
    return new Rational(bottom.signum() < 0 ? top.negate() : top, bottom.abs());
  }

  /**
   * Returns the exact value of a decimal.
   *
   * @throws ArithmeticException if its scale is beyond a million in size
   */
  public static Rational of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    int scale = value.scale();
    if (scale > MAX_DECIMAL_SCALE || scale < -MAX_DECIMAL_SCALE) {
      throw new ArithmeticException("the decimal exponent is too large");
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0 ? of(value.unscaledValue(), power) : of(value.unscaledValue().multiply(power));
  }

  /**
   * Returns the exact value of a double, so {@code of(0.1)} is not one tenth.
   *
   * @throws ArithmeticException if the value is infinite or NaN
   */
  public static Rational of(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("not a finite number");
    }
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    BigInteger odd = BigInteger.valueOf(mantissa >> zeros);
    exponent += zeros;
    return exponent >= 0
        ? of(odd.shiftLeft(exponent))
        : new Rational(odd, BigInteger.ONE.shiftLeft(-exponent));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns {@code this + other}. */
  public Rational add(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    // Only a factor that the denominators share can cancel (Knuth, TAOCP 4.5.1).
    BigInteger shared = Divisors.greatest(denominator, other.denominator);
    BigInteger mine = Divisors.remove(denominator, shared);
    BigInteger theirs = Divisors.remove(other.denominator, shared);
    BigInteger top = numerator.multiply(theirs).add(other.numerator.multiply(mine));
    if (top.signum() == 0) {
      return ZERO;
    }
    BigInteger common = Divisors.greatest(top, shared);
    return new Rational(
        Divisors.remove(top, common), mine.multiply(Divisors.remove(other.denominator, common)));
  }

  /** Returns {@code this - other}. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns {@code this * other}. */
  public Rational multiply(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return ZERO;
    }
    BigInteger first = Divisors.greatest(numerator, other.denominator);
    BigInteger second = Divisors.greatest(other.numerator, denominator);
    return new Rational(
        Divisors.remove(numerator, first).multiply(Divisors.remove(other.numerator, second)),
        Divisors.remove(denominator, second).multiply(Divisors.remove(other.denominator, first)));
  }

  /**
   * Returns {@code this / other}.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  /** Returns {@code -this}. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /**
   * Returns {@code 1 / this}.
   *
   * @throws ArithmeticException if this is zero
   */
  public Rational reciprocal() {
    if (signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  /**
   * Returns this to an integer power; {@code 0^0} is 1.
   *
   * @throws ArithmeticException if this is zero and the exponent is negative
   */
  public Rational pow(int exponent) {
    if (exponent < 0) {
      Rational inverse = reciprocal();
      return inverse.pow(-(exponent + 1)).multiply(inverse);
    }
    return new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** Returns -1, 0 or 1 as this is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns whether the denominator is 1. */
  public boolean isInteger() {
    return denominator.bitLength() == 1;
  }

  /** Returns the greatest integer that is not above this. */
  public BigInteger floor() {
    if (isInteger()) {
      return numerator;
    }
    BigInteger truncated = numerator.divide(denominator);
    return signum() < 0 ? truncated.subtract(BigInteger.ONE) : truncated;
  }

  /** Returns the least integer that is not below this. */
  public BigInteger ceil() {
    return isInteger() ? numerator : floor().add(BigInteger.ONE);
  }

  /** Returns the smaller of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the larger of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the nearest double, ties to even; an infinity if this is too large. */
  public double doubleValue() {
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return (double) numerator.longValue() / (double) denominator.longValue();
    }
    BigInteger size = numerator.abs();
    // The quotient has at least 55 bits, so two or more are dropped below.
    int shift = 55 - size.bitLength() + denominator.bitLength();
    BigInteger[] parts =
        size.shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    long quotient = parts[0].longValue() | parts[1].signum();
    int dropped = Math.min(60, Math.max(parts[0].bitLength() - 53, shift - 1074));
    long kept = (quotient + (1L << (dropped - 1)) - 1 + ((quotient >> dropped) & 1)) >> dropped;
    return signum() * Math.scalb((double) kept, dropped - shift);
  }

  @Override
  public int compareTo(Rational other) {
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to call it.
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns text such as {@code -3/4}, or {@code 5} for an integer. */
  @Override
  public String toString() {
    String top = numerator.toString();
    return isInteger() ? top : top.concat("/").concat(denominator.toString());
  }
}
