package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import java.math.BigInteger;

/** The kernels of the logarithms. */
public final class LogarithmKernels {
  public static final Kernel LN = new Ln();
  public static final Kernel LOG1P = new Log1p();
  public static final Kernel LOG2 = new Log2();
  public static final Kernel LOG10 = new Log10();

  private LogarithmKernels() {}

  private static final class Ln extends IncreasingKernel {
    Ln() {
      super(Shape.ABOVE_ZERO, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseLog.ln(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      Approximations.widen(out, FastLog.ln(x), 5);
    }
  }

  private static final class Log1p extends IncreasingKernel {
    Log1p() {
      super(Shape.ABOVE_MINUS_ONE, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseLog.log1p(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      if (Math.abs(x) < 0x1p-54) {
        Approximations.beside(out, x, x < 0);
      } else {
        Approximations.widen(out, FastLog.log1p(x), 5);
      }
    }
  }

  private static final class Log2 extends IncreasingKernel {
    Log2() {
      super(Shape.ABOVE_ZERO, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      if (x.isPoint() && x.lower().precision() == 1) {
        return Enclosure.point(Dyadic.of(x.lower().exponent()));
      }
      return PreciseLog.ln(x, bits).divide(Constants.ln2(bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      // The constant and the product add 1u each to the logarithm's 4.1u.
      double value = FastLog.ln(x) * FastExp.LOG2_OF_E;
      double whole = Math.rint(value);
      if (Math.abs(value - whole) < 1e-9 && Math.scalb(x, -(int) whole) == 1) {
        out.set(whole, whole, true);
      } else {
        Approximations.widen(out, value, 7);
      }
    }
  }

  private static final class Log10 extends IncreasingKernel {
    private static final double LOG10_OF_E = 0x1.bcb7b1526e50ep-2;
    private static final int LAST_EXACT_POWER = 22;

    Log10() {
      super(Shape.ABOVE_ZERO, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      // 10^n is 5^n 2^n, and 5^n has more than 2n bits.
      Dyadic end = x.lower();
      long n = end.exponent();
      if (x.isPoint()
          && n >= 0
          && 2 * n < end.precision()
          && BigInteger.valueOf(5).pow((int) n).equals(end.mantissa())) {
        return Enclosure.point(Dyadic.of(n));
      }
      return PreciseLog.ln(x, bits).divide(Constants.ln10(bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      // The constant and the product add 1u each to the logarithm's 4.1u.
      double value = FastLog.ln(x) * LOG10_OF_E;
      double whole = Math.rint(value);
      if (Math.abs(value - whole) < 1e-9 && isPowerOfTen(x, (int) whole)) {
        out.set(whole, whole, true);
      } else {
        Approximations.widen(out, value, 7);
      }
    }

    private static boolean isPowerOfTen(double x, int exponent) {
      if (exponent > LAST_EXACT_POWER) {
        return false;
      }
      double power = 1;
      for (int i = 0; i < exponent; i++) {
        power *= 10;
      }
      return power == x;
    }
  }
}
