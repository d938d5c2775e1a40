package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/**
 * The kernels of asin, acos and atan, each as the angle of a point. In the fast forms the angle
 * errs by 6.1u, and a square root among the coordinates adds 2.5u.
 */
public final class InverseTrigKernels {
  public static final Kernel ASIN = new Asin();
  public static final Kernel ACOS = new Acos();
  public static final Kernel ATAN = new Atan();

  private static final double RIGHT_ANGLE_ABOVE = Approximations.PI_ABOVE / 2;

  private InverseTrigKernels() {}

  private static final class Asin extends IncreasingKernel {
    Asin() {
      super(Shape.ODD_ON_UNIT, -RIGHT_ANGLE_ABOVE, RIGHT_ANGLE_ABOVE);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseAngle.of(x, PreciseAngle.complement(x, bits), bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, true);
      } else {
        Approximations.widen(out, FastAngle.of(x, FastAngle.complement(x)), 9);
      }
    }
  }

  /** Increasing in the negated argument. */
  private static final class Acos extends IncreasingKernel {
    Acos() {
      super(Shape.ON_UNIT, 0, Approximations.PI_ABOVE);
    }

    @Override
    public Enclosure precise(Enclosure a, Enclosure b, int bits) {
      return super.precise(a.negate(), b, bits);
    }

    @Override
    public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
      super.fast(out, -aHi, -aLo, bLo, bHi);
    }

    @Override
    Enclosure near(Enclosure negated, int bits) {
      return PreciseAngle.of(PreciseAngle.complement(negated, bits), negated.negate(), bits);
    }

    @Override
    void at(Cell out, double negated) {
      Approximations.widen(out, FastAngle.of(FastAngle.complement(negated), -negated), 9);
    }
  }

  private static final class Atan extends IncreasingKernel {
    Atan() {
      super(Shape.ODD, -RIGHT_ANGLE_ABOVE, RIGHT_ANGLE_ABOVE);
    }

    @Override
    Dyadic limit(boolean up, int bits) {
      Dyadic rightAngle = Constants.pi(bits).upper().scale(-1);
      return up ? rightAngle : rightAngle.negate();
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return PreciseAngle.of(x, Enclosure.ONE, bits);
    }

    @Override
    void at(Cell out, double x) {
      if (x < Approximations.TINY) {
        Approximations.beside(out, x, false);
      } else {
        Approximations.widen(out, FastAngle.of(x, 1), 7);
      }
    }
  }
}
