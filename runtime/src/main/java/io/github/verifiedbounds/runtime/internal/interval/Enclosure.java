package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;

/**
 * Bounds on a value at every point where it is defined. An infinite end means that there is no
 * bound, so {@code lower} is never positive infinity and {@code upper} never negative infinity.
 *
 * @param defined whether the value certainly exists at all points
 */
public record Enclosure(Dyadic lower, Dyadic upper, boolean defined) {
  /** Nothing is known, not even that there is a value. */
  public static final Enclosure ENTIRE =
      new Enclosure(Dyadic.NEGATIVE_INFINITY, Dyadic.POSITIVE_INFINITY, false);

  public static final Enclosure ZERO = point(Dyadic.ZERO);
  public static final Enclosure ONE = point(Dyadic.ONE);

  /** Encloses a fraction. */
  public static Enclosure of(Rational value, int bits) {
    return new Enclosure(Dyadic.of(value, bits, false), Dyadic.of(value, bits, true), true);
  }

  /** Returns the defined enclosure with these ends. */
  public static Enclosure of(double lo, double hi) {
    return new Enclosure(Dyadic.of(lo), Dyadic.of(hi), true);
  }

  /** Returns the enclosure of exactly one finite number. */
  public static Enclosure point(Dyadic value) {
    return new Enclosure(value, value, true);
  }

  /** Returns the upper end if {@code up}, else the lower. */
  public Dyadic end(boolean up) {
    return up ? upper : lower;
  }

  /** Returns the same bounds, defined as given. */
  public Enclosure withDefined(boolean isDefined) {
    return isDefined == defined ? this : new Enclosure(lower, upper, isDefined);
  }

  /** Rounds the ends outward. */
  public Enclosure round(int bits) {
    return new Enclosure(lower.round(bits, false), upper.round(bits, true), defined);
  }

  /** Multiplies exactly by {@code 2^power}. */
  public Enclosure scale(long power) {
    return new Enclosure(lower.scale(power), upper.scale(power), defined);
  }

  /** Encloses the sum. */
  public Enclosure add(Enclosure other, int bits) {
    return new Enclosure(
        lower.add(other.lower, bits, false),
        upper.add(other.upper, bits, true),
        defined && other.defined);
  }

  /** Encloses the difference. */
  public Enclosure subtract(Enclosure other, int bits) {
    return add(other.negate(), bits);
  }

  /** Encloses the product. */
  public Enclosure multiply(Enclosure other, int bits) {
    boolean both = defined && other.defined;
    if (lower.signum() >= 0) {
      return new Enclosure(
          end(other.lower.signum() < 0).multiply(other.lower, bits, false),
          end(other.upper.signum() > 0).multiply(other.upper, bits, true),
          both);
    }
    if (upper.signum() <= 0) {
      return negate().multiply(other, bits).negate();
    }
    return new Enclosure(
        lower.multiply(other.upper, bits, false).min(upper.multiply(other.lower, bits, false)),
        lower.multiply(other.lower, bits, true).max(upper.multiply(other.upper, bits, true)),
        both);
  }

  /** Encloses the quotient wherever the divisor is not zero. */
  public Enclosure divide(Enclosure other, int bits) {
    if (other.isZero()) {
      return ENTIRE;
    }
    if (other.upper.signum() <= 0) {
      return negate().divide(other.negate(), bits);
    }
    if (other.lower.signum() < 0) {
      return isZero() ? withDefined(false) : ENTIRE;
    }
    return new Enclosure(
        lower.divide(other.end(lower.signum() >= 0), bits, false),
        upper.divide(other.end(upper.signum() <= 0), bits, true),
        defined && other.defined && other.lower.signum() > 0);
  }

  /** Encloses the negation. */
  public Enclosure negate() {
    return new Enclosure(upper.negate(), lower.negate(), defined);
  }

  /** Encloses the absolute value. */
  public Enclosure abs() {
    if (lower.signum() >= 0) {
      return this;
    }
    return upper.signum() <= 0
        ? negate()
        : new Enclosure(Dyadic.ZERO, upper.max(lower.negate()), defined);
  }

  /** Encloses an integer power; {@code 0^0} is 1. */
  public Enclosure pow(long exponent, int bits) {
    return pow(BigInteger.valueOf(exponent), bits);
  }

  /** Encloses an integer power, at the cost of two products for each bit of the exponent. */
  public Enclosure pow(BigInteger exponent, int bits) {
    if (exponent.signum() < 0) {
      Enclosure inverse = ONE.divide(pow(exponent.negate(), bits + 4), bits);
      // A power that underflowed to zero leaves the quotient defined.
      return inverse.withDefined(defined && !containsZero());
    }
    Enclosure base = exponent.testBit(0) ? this : abs();
    return new Enclosure(
        power(base.lower, exponent, bits, false), power(base.upper, exponent, bits, true), defined);
  }

  /** The exponent is odd if the base is negative. All products then round the same way. */
  private static Dyadic power(Dyadic base, BigInteger exponent, int bits, boolean up) {
    if (base.signum() < 0) {
      return power(base.negate(), exponent, bits, !up).negate();
    }
    int working = bits + exponent.bitLength() + 4;
    Dyadic result = Dyadic.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = result.multiply(result, working, up);
      if (exponent.testBit(bit)) {
        result = result.multiply(base, working, up);
      }
    }
    return result.round(bits, up);
  }

  /** Returns the least enclosure of both, defined if both are. */
  public Enclosure hull(Enclosure other) {
    return new Enclosure(lower.min(other.lower), upper.max(other.upper), defined && other.defined);
  }

  /**
   * Combines two enclosures of the same value, which is defined if either says so. If they are
   * disjoint the value exists nowhere, and the result is this one, not defined.
   */
  public Enclosure intersect(Enclosure other) {
    Dyadic lo = lower.max(other.lower);
    Dyadic hi = upper.min(other.upper);
    return lo.compareTo(hi) > 0
        ? withDefined(false)
        : new Enclosure(lo, hi, defined || other.defined);
  }

  /** Returns whether the ends are equal. */
  public boolean isPoint() {
    return lower.equals(upper);
  }

  /** Returns whether both ends are zero. */
  public boolean isZero() {
    return lower.signum() == 0 && upper.signum() == 0;
  }

  /** Returns whether zero lies between the ends. */
  public boolean containsZero() {
    return lower.signum() <= 0 && upper.signum() >= 0;
  }

  /** Returns whether both ends are finite. */
  public boolean isBounded() {
    return lower.isFinite() && upper.isFinite();
  }

  /** Returns an upper bound on the distance between the ends, good to 30 bits. */
  public Dyadic width() {
    return upper.subtract(lower, 32, true);
  }

  /** Returns the lower end, rounded down to a double. */
  public double lowerDouble() {
    return lower.toDouble(false);
  }

  /** Returns the upper end, rounded up to a double. */
  public double upperDouble() {
    return upper.toDouble(true);
  }
}
