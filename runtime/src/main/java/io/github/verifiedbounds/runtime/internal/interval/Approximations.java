package io.github.verifiedbounds.runtime.internal.interval;

/**
 * What the fast kernels share. Each computes an approximation in plain doubles, whose relative
 * error its comment bounds in units of u = 2^-53, the error of one rounding. {@link #widen} then
 * turns it into an enclosure. Coefficients are those of Taylor series, cut where the tail is below
 * u/20.
 */
final class Approximations {
  /** Below this, {@code x^2} is less than u/2. */
  static final double TINY = 0x1p-27;

  /** The least double above pi. */
  static final double PI_ABOVE = 0x1.921fb54442d19p1;

  private Approximations() {}

  /** Evaluates a polynomial whose coefficients start with the highest. */
  static double horner(double[] coefficients, double x) {
    double sum = coefficients[0];
    for (int i = 1; i < coefficients.length; i++) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  /**
   * Encloses a number from an approximation with a relative error below {@code error} u, which is
   * exactly zero or far from underflow and overflow. The margin covers its own rounding too.
   */
  static void widen(Cell out, double value, int error) {
    int steps = error / 2 + 1;
    double margin = Math.abs(value) * (steps * 0x1p-52);
    out.lo = value - margin;
    out.hi = value + margin;
  }

  /** Encloses a value that is less than one step from {@code x}, towards zero or away from it. */
  static void beside(Cell out, double x, boolean away) {
    boolean above = away == (x > 0);
    out.lo = above || x == 0 ? x : Math.nextDown(x);
    out.hi = above && x != 0 ? Math.nextUp(x) : x;
  }

  /** Returns {@code 2^exponent}, for an exponent of a normal double. */
  static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
