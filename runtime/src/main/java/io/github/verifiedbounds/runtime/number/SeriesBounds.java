package io.github.verifiedbounds.runtime.number;

import java.math.BigInteger;

/**
 * Rational lower and upper bounds on the elementary functions, after Daumas, Lester and Munoz,
 * <i>Verified Real Number Calculations: A Library for Interval Arithmetic</i>, section II. They
 * hold for every approximation parameter {@code n >= 0} and converge as it grows.
 *
 * <p>Nothing is rounded, so the fractions grow with {@code n}. Every method throws {@link
 * IllegalArgumentException} for a negative {@code n}, and {@link ArithmeticException} outside the
 * function's domain or where the exact result would be too long to compute.
 */
public final class SeriesBounds {
  private static final int MAX_PARAMETER = 2_000;
  private static final long MAX_SUM_BITS = 1 << 18;
  private static final long MAX_POWER_BITS = 1 << 22;
  private static final Rational TWO = Rational.of(2);

  private SeriesBounds() {}

  /** Returns a lower bound on the square root of {@code x >= 0}, after n Newton steps. */
  public static Rational sqrtLower(Rational x, int n) {
    return sqrt(x, checked(n), false);
  }

  /** Returns an upper bound on the square root of {@code x >= 0}, after n Newton steps. */
  public static Rational sqrtUpper(Rational x, int n) {
    return sqrt(x, checked(n), true);
  }

  /** Returns a lower bound on the sine. */
  public static Rational sinLower(Rational x, int n) {
    return sin(x, checked(n), false);
  }

  /** Returns an upper bound on the sine. */
  public static Rational sinUpper(Rational x, int n) {
    return sin(x, checked(n), true);
  }

  /** Returns a lower bound on the cosine. */
  public static Rational cosLower(Rational x, int n) {
    return cos(x, checked(n), false);
  }

  /** Returns an upper bound on the cosine. */
  public static Rational cosUpper(Rational x, int n) {
    return cos(x, checked(n), true);
  }

  /** Returns a lower bound on the arctangent. */
  public static Rational atanLower(Rational x, int n) {
    return atan(x, checked(n), false);
  }

  /** Returns an upper bound on the arctangent. */
  public static Rational atanUpper(Rational x, int n) {
    return atan(x, checked(n), true);
  }

  /** Returns a lower bound on pi. */
  public static Rational piLower(int n) {
    return pi(checked(n), false);
  }

  /** Returns an upper bound on pi. */
  public static Rational piUpper(int n) {
    return pi(checked(n), true);
  }

  /** Returns a lower bound on the exponential; it is positive. */
  public static Rational expLower(Rational x, int n) {
    return exp(x, checked(n), false);
  }

  /** Returns an upper bound on the exponential; it is positive. */
  public static Rational expUpper(Rational x, int n) {
    return exp(x, checked(n), true);
  }

  /** Returns a lower bound on the natural logarithm of {@code x > 0}. */
  public static Rational lnLower(Rational x, int n) {
    return ln(x, checked(n), false);
  }

  /** Returns an upper bound on the natural logarithm of {@code x > 0}. */
  public static Rational lnUpper(Rational x, int n) {
    return ln(x, checked(n), true);
  }

  private static Rational sqrt(Rational x, int n, boolean up) {
    if (x.signum() < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    Rational above = x.add(Rational.ONE);
    for (int i = 0; i < n; i++) {
      requireShort(above, 2, MAX_SUM_BITS);
      above = above.add(x.divide(above)).divide(TWO);
    }
    return up ? above : x.divide(above);
  }

  /**
   * For {@code x >= 0} the partial sums of sin and cos alternate around the value from the start.
   */
  private static Rational sin(Rational x, int n, boolean up) {
    if (x.signum() < 0) {
      return sin(x.negate(), n, !up).negate();
    }
    return x.multiply(factorialSeries(x.pow(2).negate(), up ? 2 * n : 2 * n + 1, 2, 1));
  }

  private static Rational cos(Rational x, int n, boolean up) {
    return factorialSeries(x.pow(2).negate(), up ? 2 * n : 2 * n + 1, 2, 0);
  }

  private static Rational atan(Rational x, int n, boolean up) {
    if (x.signum() < 0) {
      return atan(x.negate(), n, !up).negate();
    }
    if (x.compareTo(Rational.ONE) > 0) {
      return pi(n, up).divide(TWO).subtract(atan(x.reciprocal(), n, !up));
    }
    return x.multiply(harmonicSeries(x.pow(2).negate(), up ? 2 * n : 2 * n + 1, 2));
  }

  private static Rational pi(int n, boolean up) {
    Rational quarter =
        atan(Rational.of(1, 5), n, up)
            .multiply(Rational.of(4))
            .subtract(atan(Rational.of(1, 239), n, !up));
    return quarter.multiply(Rational.of(4));
  }

  private static Rational exp(Rational x, int n, boolean up) {
    if (x.signum() >= 0) {
      return x.signum() == 0 ? Rational.ONE : exp(x.negate(), n, !up).reciprocal();
    }
    BigInteger parts = x.floor().negate();
    Rational root = factorialSeries(x.divide(Rational.of(parts)), up ? 2 * n + 2 : 2 * n + 3, 1, 0);
    int power = parts.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    requireShort(root, power, MAX_POWER_BITS);
    return root.pow(power);
  }

  private static Rational ln(Rational x, int n, boolean up) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("logarithm of a number that is not positive");
    }
    if (x.compareTo(Rational.ONE) < 0) {
      return ln(x.reciprocal(), n, !up).negate();
    }
    if (x.compareTo(TWO) > 0) {
      int twos = x.floor().bitLength() - 1;
      return ln(TWO, n, up).multiply(Rational.of(twos)).add(ln(x.divide(TWO.pow(twos)), n, up));
    }
    Rational t = x.subtract(Rational.ONE);
    return t.multiply(harmonicSeries(t.negate(), up ? 2 * n : 2 * n - 1, 1));
  }

  /** Sums {@code z^i / (step i + offset)!} for i from 0 to {@code last}; the offset is 0 or 1. */
  private static Rational factorialSeries(Rational z, int last, int step, int offset) {
    requireShort(z, last, MAX_SUM_BITS);
    BigInteger top = BigInteger.ONE;
    BigInteger bottom = BigInteger.ONE;
    for (long i = last; i > 0; i--) {
      long factor = step * i + offset;
      bottom =
          bottom
              .multiply(z.denominator())
              .multiply(BigInteger.valueOf(step == 1 ? factor : factor * (factor - 1)));
      top = top.multiply(z.numerator()).add(bottom);
    }
    return Rational.of(top, bottom);
  }

  /** Sums {@code z^i / (step i + 1)} for i from 0 to {@code last}. */
  private static Rational harmonicSeries(Rational z, int last, int step) {
    requireShort(z, last, MAX_SUM_BITS);
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (long i = last; i >= 0; i--) {
      BigInteger divisor = BigInteger.valueOf(step * i + 1);
      bottom = bottom.multiply(z.denominator());
      top = top.multiply(z.numerator()).multiply(divisor).add(bottom);
      bottom = bottom.multiply(divisor);
    }
    return Rational.of(top, bottom);
  }

  static int checked(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("the approximation parameter is negative: " + n);
    }
    if (n > MAX_PARAMETER) {
      throw new ArithmeticException("the approximation parameter is above " + MAX_PARAMETER);
    }
    return n;
  }

  private static void requireShort(Rational base, long power, long maxBits) {
    if (power * Math.max(base.numerator().bitLength(), base.denominator().bitLength()) > maxBits) {
      throw new ArithmeticException("the exact bound is too long: lower n or shorten the argument");
    }
  }
}
