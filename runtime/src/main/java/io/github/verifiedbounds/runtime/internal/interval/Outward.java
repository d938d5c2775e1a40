package io.github.verifiedbounds.runtime.internal.interval;

/**
 * Double arithmetic rounded down or up. The nearest result is within half a step of the true one,
 * so its neighbour is a bound, under overflow and underflow too. Results that are cheaply seen to
 * be exact stay as they are. Infinities stand for missing bounds: zero times infinity is zero, and
 * no result is NaN.
 */
public final class Outward {
  private static final long HIDDEN_BIT = 1L << 52;

  private Outward() {}

  /** Returns the greatest double that is not above {@code a + b}. */
  public static double addDown(double a, double b) {
    double sum = a + b;
    double share = sum - a;
    // Knuth's TwoSum: the exact error of the sum, or NaN if anything overflowed.
    double error = (a - (sum - share)) + (b - share);
    if (error >= 0) {
      return sum;
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : Math.nextDown(sum);
  }

  /** Returns an upper bound on {@code a + b}. */
  public static double addUp(double a, double b) {
    return 0.0 - addDown(-a, -b);
  }

  /** Returns a lower bound on {@code a - b}. */
  public static double subDown(double a, double b) {
    return addDown(a, -b);
  }

  /** Returns an upper bound on {@code a - b}. */
  public static double subUp(double a, double b) {
    return 0.0 - addDown(-a, b);
  }

  /** Returns a lower bound on {@code a * b}. */
  public static double mulDown(double a, double b) {
    double product = a * b;
    if (isNormal(product)) {
      return fits(a, b) ? product : below(product);
    }
    return a == 0 || b == 0 ? 0 : belowExtreme(product, (a > 0) == (b > 0));
  }

  /** Returns an upper bound on {@code a * b}. */
  public static double mulUp(double a, double b) {
    return 0.0 - mulDown(-a, b);
  }

  /** Returns a lower bound on {@code a / b}; negative infinity if {@code b} is zero. */
  public static double divDown(double a, double b) {
    double quotient = a / b;
    if (isNormal(quotient)) {
      return fits(quotient, b) && quotient * b == a && isNormal(a) ? quotient : below(quotient);
    }
    if (b == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    boolean positive = (a > 0) == (b > 0);
    if (Double.isNaN(quotient)) {
      return positive ? 0 : Double.NEGATIVE_INFINITY;
    }
    return a == 0 || Double.isInfinite(b) ? 0 : belowExtreme(quotient, positive);
  }

  /** Returns an upper bound on {@code a / b}; positive infinity if {@code b} is zero. */
  public static double divUp(double a, double b) {
    return 0.0 - divDown(-a, b);
  }

  /** Returns a lower bound on the square root of {@code a >= 0}. */
  public static double sqrtDown(double a) {
    double root = Math.sqrt(a);
    return isRoot(root, a) ? root : Math.nextDown(root);
  }

  /** Returns an upper bound on the square root of {@code a >= 0}. */
  public static double sqrtUp(double a) {
    double root = Math.sqrt(a);
    return isRoot(root, a) ? root : Math.nextUp(root);
  }

  private static boolean isRoot(double root, double a) {
    return a == 0 || (fits(root, root) && root * root == a && isNormal(a));
  }

  /** The least normal number is left out: a smaller result may have been rounded up to it. */
  private static boolean isNormal(double value) {
    double size = Math.abs(value);
    return size > Double.MIN_NORMAL && size <= Double.MAX_VALUE;
  }

  /** Whether the mantissas have at most 53 bits between them, or one is a power of two. */
  private static boolean fits(double a, double b) {
    int zerosOfA = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(a) | HIDDEN_BIT);
    int zerosOfB = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(b) | HIDDEN_BIT);
    return zerosOfA + zerosOfB >= 53 || Math.max(zerosOfA, zerosOfB) == 52;
  }

  /** {@code Math.nextDown} without branches, for a finite value that is not zero. */
  private static double below(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return Double.longBitsToDouble(bits - ((bits >> 63) | 1));
  }

  private static double belowExtreme(double nearest, boolean positive) {
    return positive && nearest == 0 ? 0 : Math.nextDown(nearest);
  }
}
