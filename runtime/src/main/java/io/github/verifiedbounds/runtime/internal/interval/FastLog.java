package io.github.verifiedbounds.runtime.internal.interval;

/** The natural logarithm in doubles. See {@link Approximations} for the unit u. */
final class FastLog {
  private static final double SQRT_2 = 0x1.6a09e667f3bcdp0;
  private static final double[] SERIES = {
    2 / 21.0, 2 / 19.0, 2 / 17.0, 2 / 15.0, 2 / 13.0, 2 / 11.0, 2 / 9.0, 2 / 7.0, 2 / 5.0, 2 / 3.0
  };

  private FastLog() {}

  /** Approximates {@code ln(x)} within 4.1u, for a positive finite x. */
  static double ln(double x) {
    return x < Double.MIN_NORMAL ? scaled(x * 0x1p54, -54, 0) : scaled(x, 0, 0);
  }

  /** Approximates {@code ln(1 + t)} within 4.2u, for a finite {@code t > -1}. */
  static double log1p(double t) {
    if (Math.abs(t) < 0.29) {
      return nearOne(t);
    }
    double sum = 1 + t;
    return scaled(sum, 0, (t - (sum - 1)) / sum);
  }

  /**
   * Approximates {@code ln(x 2^twos) + correction}. The logarithm of the mantissa is no larger than
   * the result, so its 2u and the two sums make 4u.
   */
  private static double scaled(double x, int twos, double correction) {
    int k = Math.getExponent(x);
    double mantissa = Double.longBitsToDouble(Double.doubleToRawLongBits(x) - ((long) k << 52));
    if (mantissa > SQRT_2) {
      mantissa /= 2;
      k++;
    }
    k += twos;
    return k * FastExp.LN_2_HIGH + (nearOne(mantissa - 1) + (k * FastExp.LN_2_LOW + correction));
  }

  /**
   * Approximates {@code ln(1 + f) = 2 atanh(s)} for {@code s = f / (2 + f)} and f from -0.3 to
   * 0.42, using {@code 2s = f - s f}. The part after f errs by 4.6u and weighs at most 0.2: under
   * 2u.
   */
  private static double nearOne(double f) {
    double s = f / (2 + f);
    double square = s * s;
    return f - s * (f - square * Approximations.horner(SERIES, square));
  }
}
