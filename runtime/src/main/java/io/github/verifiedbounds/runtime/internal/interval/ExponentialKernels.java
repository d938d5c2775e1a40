package io.github.verifiedbounds.runtime.internal.interval;

/** The kernels of exp and expm1. */
public final class ExponentialKernels {
  public static final Kernel EXP = new Exp();
  public static final Kernel EXPM1 = new Expm1();

  private ExponentialKernels() {}

  private static final class Exp extends IncreasingKernel {
    Exp() {
      super(Shape.TOTAL, 0, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseExp.exp(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      FastExp.enclose(out, x, 0);
    }
  }

  private static final class Expm1 extends IncreasingKernel {
    Expm1() {
      super(Shape.TOTAL, -1, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseExp.expm1(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      if (Math.abs(x) < 0x1p-54) {
        Approximations.beside(out, x, x > 0);
      } else if (Math.abs(x) <= FastExp.LARGE) {
        Approximations.widen(out, FastExp.expm1(x), 5);
      } else {
        FastExp.enclose(out, x, 0);
        out.set(Outward.subDown(out.lo, 1), Outward.subUp(out.hi, 1), true);
      }
    }
  }
}
