package io.github.verifiedbounds.runtime.internal.interval;

/**
 * The kernels of asinh, acosh and atanh. Each is log1p of a positive term without cancellation,
 * whose relative error at most adds to log1p's own 4.2u.
 */
public final class InverseHyperbolicKernels {
  public static final Kernel ASINH = new Asinh();
  public static final Kernel ACOSH = new Acosh();
  public static final Kernel ATANH = new Atanh();

  /** Beyond this, asinh and acosh differ from {@code ln(2x)} by less than u/100. */
  private static final double LARGE = 0x1p28;

  private static final double LN_2 = 0x1.62e42fefa39efp-1;

  private InverseHyperbolicKernels() {}

  private static final class Asinh extends IncreasingKernel {
    Asinh() {
      super(Shape.ODD, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      Enclosure square = x.pow(2, bits);
      Enclosure divisor =
          Roots.sqrt(square.add(Enclosure.ONE, bits), bits).add(Enclosure.ONE, bits);
      return PreciseLog.log1p(x.add(square.divide(divisor, bits), bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, false);
      } else if (x <= LARGE) {
        // The quotient errs by 5u and weighs at most half, so the term errs by 3.5u.
        Approximations.widen(out, FastLog.log1p(x + x * x / (1 + Math.sqrt(1 + x * x))), 9);
      } else {
        Approximations.widen(out, FastLog.ln(x) + LN_2, 7);
      }
    }
  }

  private static final class Acosh extends IncreasingKernel {
    Acosh() {
      super(Shape.FROM_ONE, 0, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      Enclosure t = x.subtract(Enclosure.ONE, bits);
      Enclosure root = Roots.sqrt(t.multiply(x.add(Enclosure.ONE, bits), bits), bits);
      return PreciseLog.log1p(t.add(root, bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x <= LARGE) {
        // x - 1 is exact, so the term errs by 3u.
        Approximations.widen(out, FastLog.log1p((x - 1) + Math.sqrt((x - 1) * (x + 1))), 9);
      } else {
        Approximations.widen(out, FastLog.ln(x) + LN_2, 7);
      }
    }
  }

  private static final class Atanh extends IncreasingKernel {
    Atanh() {
      super(Shape.ODD_INSIDE_UNIT, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      Enclosure term = x.scale(1).divide(Enclosure.ONE.subtract(x, bits), bits);
      return PreciseLog.log1p(term, bits).scale(-1);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, true);
      } else {
        // The term errs by 2u.
        Approximations.widen(out, FastLog.log1p(2 * x / (1 - x)) / 2, 7);
      }
    }
  }
}
