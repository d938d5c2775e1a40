package io.github.verifiedbounds.runtime.internal.interval;

/** The kernels of sinh, cosh and tanh. Their fast forms build on expm1's error of 4.8u. */
public final class HyperbolicKernels {
  public static final Kernel SINH = new Sinh();
  public static final Kernel COSH = new Cosh();
  public static final Kernel TANH = new Tanh();

  private HyperbolicKernels() {}

  private static final class Sinh extends IncreasingKernel {
    Sinh() {
      super(Shape.ODD, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseExp.sinh(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, true);
      } else if (x <= FastExp.LARGE) {
        // The quotient adds 2u at half the weight, and the sum 1u.
        double m = FastExp.expm1(x);
        Approximations.widen(out, (m + m / (m + 1)) / 2, 7);
      } else {
        FastExp.enclose(out, x, -1);
      }
    }
  }

  /** Increasing in the argument's absolute value. */
  private static final class Cosh extends IncreasingKernel {
    Cosh() {
      super(Shape.FROM_ZERO, 1, INFINITY);
    }

    @Override
    public Enclosure precise(Enclosure a, Enclosure b, int bits) {
      return super.precise(a.abs(), b, bits);
    }

    @Override
    public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
      super.fast(out, FastOps.least(aLo, aHi), FastOps.greatest(aLo, aHi), bLo, bHi);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseExp.sinh(x.scale(-1), bits).pow(2, bits).scale(1).add(Enclosure.ONE, bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        out.set(1, x == 0 ? 1 : Math.nextUp(1.0), true);
      } else if (x <= FastExp.LARGE) {
        // e errs by under 5u, since m's error weighs less in it; the rest adds 1.5u.
        double e = FastExp.expm1(x) + 1;
        Approximations.widen(out, (e + 1 / e) / 2, 7);
      } else {
        FastExp.enclose(out, x, -1);
      }
    }
  }

  private static final class Tanh extends IncreasingKernel {
    Tanh() {
      super(Shape.ODD, -1, 1);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      Enclosure m = PreciseExp.expm1(x.scale(1).negate(), bits);
      return m.negate().divide(m.add(PreciseLog.TWO, bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, false);
      } else if (2 * x <= FastExp.LARGE) {
        // The sum and the quotient add 1u each.
        double m = FastExp.expm1(2 * x);
        Approximations.widen(out, m / (m + 2), 7);
      } else {
        Approximations.beside(out, 1, false);
      }
    }
  }
}
