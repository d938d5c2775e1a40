package io.github.verifiedbounds.runtime.internal.interval;

/** Inverse trigonometry in doubles. See {@link Approximations} for the unit u. */
final class FastAngle {
  /** The nearest doubles to atan(j/8). */
  private static final double[] EIGHTHS = {
    0,
    0x1.fd5ba9aac2f6ep-4,
    0x1.f5b75f92c80ddp-3,
    0x1.6f61941e4def1p-2,
    0x1.dac670561bb4fp-2,
    0x1.1e00babdefeb4p-1,
    0x1.4978fa3269ee1p-1,
    0x1.700a7c5784634p-1,
    0x1.921fb54442d18p-1
  };

  private static final double[] SERIES = {
    1 / 17.0, -1 / 15.0, 1 / 13.0, -1 / 11.0, 1 / 9.0, -1 / 7.0, 1 / 5.0, -1 / 3.0
  };

  private FastAngle() {}

  /**
   * Approximates the angle of (x, y) within 6.1u, for {@code y >= 0}, unless y/x underflows for a
   * positive x. The ratio costs 1u and its arctangent 3.3u. That is never more than the result, to
   * which the constant adds 0.8u and the sum 1u.
   */
  static double of(double y, double x) {
    double run = Math.abs(x);
    if (y > run) {
      return Math.PI / 2 - Math.copySign(atan(run / y), x);
    }
    return x > 0 ? atan(y / run) : Math.PI - atan(y / run);
  }

  /** Approximates {@code sqrt(1 - x^2)} within 2.5u. */
  static double complement(double x) {
    return Math.sqrt((1 - x) * (1 + x));
  }

  /**
   * For t in [0, 1] and the eighth c below it, {@code atan(t) = atan(c) + atan((t-c) / (1+tc))}.
   * The last term errs by 3.6u and weighs at most half, unless c is 0 and it errs by 1.1u.
   */
  private static double atan(double t) {
    int index = (int) (8 * t);
    double eighth = index / 8.0;
    double rest = (t - eighth) / (1 + t * eighth);
    double square = rest * rest;
    return EIGHTHS[index] + (rest + rest * square * Approximations.horner(SERIES, square));
  }
}
