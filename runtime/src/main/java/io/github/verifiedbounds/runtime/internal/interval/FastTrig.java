package io.github.verifiedbounds.runtime.internal.interval;

/** Sine, cosine and tangent of one double. See {@link Approximations} for the unit u. */
final class FastTrig {
  private static final double MAX_ANGLE = 0x1p20;

  /** Pi/2 in parts of 33, 33 and 53 bits: products of the first two with a count are exact. */
  private static final double QUARTER_HIGH = 0x1.921fb544p0;

  private static final double QUARTER_MIDDLE = 0x1.0b4611a6p-34;
  private static final double QUARTER_LOW = 0x1.3198a2e037073p-69;

  private static final double[] SINE = {
    1 / 355687428096000.0,
    -1 / 1307674368000.0,
    1 / 6227020800.0,
    -1 / 39916800.0,
    1 / 362880.0,
    -1 / 5040.0,
    1 / 120.0,
    -1 / 6.0
  };
  private static final double[] COSINE = {
    1 / 20922789888000.0,
    -1 / 87178291200.0,
    1 / 479001600.0,
    -1 / 3628800.0,
    1 / 40320.0,
    -1 / 720.0,
    1 / 24.0,
    -1 / 2.0
  };

  private FastTrig() {}

  /** Returns the nearest count of quarter turns. */
  static int count(double x) {
    return (int) Math.rint(x * (2 / Math.PI));
  }

  /**
   * Approximates {@code x - count pi/2} within 2.1u, or returns NaN if x is too large or too close
   * to that multiple. The first subtraction is exact and the others cost 1u each. The last part and
   * its own error stay below {@code count 2^-68} and u times that.
   */
  static double rest(double x, int count) {
    double rest = ((x - count * QUARTER_HIGH) - count * QUARTER_MIDDLE) - count * QUARTER_LOW;
    return Math.abs(x) <= MAX_ANGLE && Math.abs(rest) >= Math.abs(count * 0x1p-60)
        ? rest
        : Double.NaN;
  }

  /** Encloses {@code sin(quadrant pi/2 + rest)}; the rest's error adds at most 2.1u. */
  static void sine(Cell out, int quadrant, double rest, boolean restIsExact) {
    double sign = (quadrant & 2) == 0 ? 1 : -1;
    boolean even = (quadrant & 1) == 0;
    if (restIsExact && Math.abs(rest) < Approximations.TINY) {
      Approximations.beside(out, even ? sign * rest : sign, false);
      if (!even && rest == 0) {
        out.set(sign, sign, true);
      }
    } else {
      Approximations.widen(out, sign * (even ? sin(rest) : cos(rest)), 5);
    }
  }

  /** Encloses {@code tan(quadrant pi/2 + rest)}: 1.6u, 2.4u, 1u, and 1.6 times the rest's 2.1u. */
  static void tangent(Cell out, int quadrant, double rest, boolean restIsExact) {
    if (restIsExact && Math.abs(rest) < Approximations.TINY) {
      Approximations.beside(out, rest, true);
    } else {
      Approximations.widen(
          out, (quadrant & 1) == 0 ? sin(rest) / cos(rest) : -cos(rest) / sin(rest), 9);
    }
  }

  /** The part after r errs by 5.2u and weighs at most 0.112: under 1.6u. */
  private static double sin(double r) {
    double square = r * r;
    return r + r * square * Approximations.horner(SINE, square);
  }

  /** The part after 1 errs by 3.2u and weighs at most 0.42: under 2.4u. */
  private static double cos(double r) {
    double square = r * r;
    return 1 + square * Approximations.horner(COSINE, square);
  }
}
