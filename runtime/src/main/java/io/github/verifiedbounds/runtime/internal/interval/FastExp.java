package io.github.verifiedbounds.runtime.internal.interval;

/** The exponential in doubles. See {@link Approximations} for the unit u. */
final class FastExp {
  static final double LOG2_OF_E = 0x1.71547652b82fep0;

  /** The first 32 bits of ln 2, so that its products with exponents are exact. */
  static final double LN_2_HIGH = 0x1.62e42feep-1;

  static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  /** Beyond this, {@code exp(-x)} is below u/20. */
  static final double LARGE = 40;

  private static final double[] SERIES = {
    1 / 87178291200.0,
    1 / 6227020800.0,
    1 / 479001600.0,
    1 / 39916800.0,
    1 / 3628800.0,
    1 / 362880.0,
    1 / 40320.0,
    1 / 5040.0,
    1 / 720.0,
    1 / 120.0,
    1 / 24.0,
    1 / 6.0,
    1 / 2.0
  };

  private FastExp() {}

  /** Encloses {@code exp(x) * 2^twos} for any x, with {@code twos} 0 or -1. */
  static void enclose(Cell out, double x, int twos) {
    if (Math.abs(x) > 750) {
      out.lo = x > 0 ? Double.MAX_VALUE : 0;
      out.hi = x > 0 ? Double.POSITIVE_INFINITY : Double.MIN_VALUE;
      return;
    }
    double k = Math.rint(x * LOG2_OF_E);
    // The series' 2u weigh at most 0.42; the reduction adds 0.3u and the sum 1u.
    Approximations.widen(out, 1 + reduced(x, k), 3);
    if (k == 0) {
      out.lo = x >= 0 ? Math.max(out.lo, 1) : out.lo;
      out.hi = x <= 0 ? Math.min(out.hi, 1) : out.hi;
    }
    int exponent = (int) k + twos;
    if (Math.abs(exponent) < 1000) {
      out.lo *= Approximations.powerOfTwo(exponent);
      out.hi *= Approximations.powerOfTwo(exponent);
    } else {
      double first = Approximations.powerOfTwo(exponent / 2);
      double second = Approximations.powerOfTwo(exponent - exponent / 2);
      out.lo = Outward.mulDown(out.lo * first, second);
      out.hi = Outward.mulUp(out.hi * first, second);
    }
  }

  /**
   * Approximates {@code exp(x) - 1} within 4.8u for {@code 2^-54 <= |x| <= LARGE}. The worst case
   * is k = 1, where the reduced value's error of 0.77u is doubled and the result is only 0.41.
   */
  static double expm1(double x) {
    double k = Math.rint(x * LOG2_OF_E);
    double power = Approximations.powerOfTwo((int) k);
    return power * reduced(x, k) + (power - 1);
  }

  /**
   * Approximates {@code expm1(r)} for {@code r = x - k ln 2}, below 0.35 in size. The first
   * subtraction is exact, so r is off by under 0.26u. The series' part after r errs by 3.5u and
   * weighs at most 0.2; with the last sum that makes under 2u.
   */
  private static double reduced(double x, double k) {
    double r = (x - k * LN_2_HIGH) - k * LN_2_LOW;
    return r + r * r * Approximations.horner(SERIES, r);
  }
}
