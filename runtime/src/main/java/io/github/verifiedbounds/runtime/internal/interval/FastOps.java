package io.github.verifiedbounds.runtime.internal.interval;

import static io.github.verifiedbounds.runtime.internal.interval.Outward.divDown;
import static io.github.verifiedbounds.runtime.internal.interval.Outward.divUp;
import static io.github.verifiedbounds.runtime.internal.interval.Outward.mulDown;
import static io.github.verifiedbounds.runtime.internal.interval.Outward.mulUp;

/** Products, quotients and integer powers of intervals of doubles. */
public final class FastOps {
  private FastOps() {}

  /** Encloses the product. */
  public static void multiply(Cell out, double aLo, double aHi, double bLo, double bHi) {
    if (aLo >= 0) {
      out.set(mulDown(bLo < 0 ? aHi : aLo, bLo), mulUp(bHi > 0 ? aHi : aLo, bHi), true);
    } else if (aHi <= 0) {
      out.set(mulDown(bHi > 0 ? aLo : aHi, bHi), mulUp(bLo < 0 ? aLo : aHi, bLo), true);
    } else {
      out.set(
          Math.min(mulDown(aLo, bHi), mulDown(aHi, bLo)),
          Math.max(mulUp(aLo, bLo), mulUp(aHi, bHi)),
          true);
    }
  }

  /** Encloses the quotient wherever the divisor is not zero. */
  public static void divide(Cell out, double aLo, double aHi, double bLo, double bHi) {
    if (bLo >= 0 && bHi > 0) {
      out.set(divDown(aLo, aLo >= 0 ? bHi : bLo), divUp(aHi, aHi <= 0 ? bHi : bLo), bLo > 0);
    } else if (bHi <= 0 && bLo < 0) {
      out.set(divDown(aHi, aHi <= 0 ? bLo : bHi), divUp(aLo, aLo >= 0 ? bLo : bHi), bHi < 0);
    } else if (aLo == 0 && aHi == 0 && bLo < 0) {
      out.set(0, 0, false);
    } else {
      out.setEntire();
    }
  }

  /** Encloses the absolute value. */
  public static void abs(Cell out, double lo, double hi) {
    out.set(least(lo, hi), greatest(lo, hi), true);
  }

  /** Encloses the square. */
  public static void square(Cell out, double lo, double hi) {
    double least = least(lo, hi);
    double greatest = greatest(lo, hi);
    out.set(mulDown(least, least), mulUp(greatest, greatest), true);
  }

  /** Encloses an integer power; {@code 0^0} is 1. */
  public static void pow(Cell out, double lo, double hi, int n) {
    long size = Math.abs((long) n);
    if ((n & 1) == 0) {
      out.set(power(least(lo, hi), size, false), power(greatest(lo, hi), size, true), true);
    } else {
      out.set(power(lo, size, false), power(hi, size, true), true);
    }
    if (n < 0) {
      divide(out, 1, 1, out.lo, out.hi);
      out.defined = lo > 0 || hi < 0;
    }
  }

  /** The least absolute value in an interval. */
  static double least(double lo, double hi) {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  /** The greatest absolute value in an interval. */
  static double greatest(double lo, double hi) {
    return Math.max(-lo, hi);
  }

  /** The exponent is odd if the base is negative. All products then round the same way. */
  private static double power(double base, long exponent, boolean up) {
    if (base < 0) {
      return -power(-base, exponent, !up);
    }
    double result = exponent == 0 ? 1 : base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
      result = up ? mulUp(result, result) : mulDown(result, result);
      if ((exponent & bit) != 0) {
        result = up ? mulUp(result, base) : mulDown(result, base);
      }
    }
    return result;
  }
}
