package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/**
 * The angle of the point (b, a), in (-pi, pi]. A box that crosses the negative axis from below
 * takes all angles. Any other box has its extreme angles at two corners.
 */
public final class Atan2Kernel implements Kernel {
  public static final Kernel ATAN2 = new Atan2Kernel();

  private Atan2Kernel() {}

  @Override
  public Enclosure precise(Enclosure y, Enclosure x, int bits) {
    if (y.isZero() && x.isZero()) {
      return Enclosure.ENTIRE;
    }
    int working = Precision.working(bits);
    Enclosure range;
    if (y.lower().signum() >= 0) {
      range = upperHalf(y, x, bits);
    } else if (x.lower().signum() < 0 && y.upper().signum() >= 0) {
      range = Constants.pi(working).hull(Constants.pi(working).negate());
    } else if (y.upper().signum() <= 0) {
      range = upperHalf(y.negate(), x, bits).negate();
    } else {
      range =
          new Enclosure(
              corner(y.lower().negate(), x.lower(), true, working).negate(),
              corner(y.upper(), x.lower(), true, working),
              true);
    }
    boolean defined = y.defined() && x.defined() && !(y.containsZero() && x.containsZero());
    return range.round(bits).withDefined(defined);
  }

  private static Enclosure upperHalf(Enclosure y, Enclosure x, int bits) {
    int working = Precision.working(bits);
    if (Precision.isNarrow(y, bits) && Precision.isNarrow(x, bits)) {
      return PreciseAngle.of(y, x, working);
    }
    return new Enclosure(
        corner(y.end(x.upper().signum() <= 0), x.upper(), false, working),
        corner(y.end(x.lower().signum() >= 0), x.lower(), true, working),
        true);
  }

  /** The origin is a corner only of a box on the axis, whose other points have one angle. */
  private static Dyadic corner(Dyadic y, Dyadic x, boolean up, int bits) {
    if (y.signum() == 0 && x.signum() == 0) {
      return up ? Dyadic.ZERO : Constants.pi(bits).lower();
    }
    return PreciseAngle.of(Enclosure.point(y), Enclosure.point(x), bits).end(up);
  }

  @Override
  public void fast(Cell out, double yLo, double yHi, double xLo, double xHi) {
    if (yLo == 0 && yHi == 0 && xLo == 0 && xHi == 0) {
      out.setEntire();
      return;
    }
    boolean defined = yLo > 0 || yHi < 0 || xLo > 0 || xHi < 0;
    if (yLo >= 0) {
      out.set(
          corner(out, xHi <= 0 ? yHi : yLo, xHi, false),
          corner(out, xLo >= 0 ? yHi : yLo, xLo, true),
          defined);
    } else if (xLo < 0 && yHi >= 0) {
      out.set(-Approximations.PI_ABOVE, Approximations.PI_ABOVE, defined);
    } else if (yHi <= 0) {
      fast(out, -yHi, -yLo, xLo, xHi);
      out.set(-out.hi, -out.lo, defined);
    } else {
      out.set(-corner(out, -yLo, xLo, true), corner(out, yHi, xLo, true), defined);
    }
  }

  private static double corner(Cell scratch, double y, double x, boolean up) {
    if (y == 0) {
      boolean forward = x == 0 ? up : x > 0;
      return forward ? 0 : up ? Approximations.PI_ABOVE : Math.PI;
    }
    if (x > 0 && y / x < Approximations.TINY) {
      return up ? Outward.divUp(y, x) : Math.max(0, Math.nextDown(Outward.divDown(y, x)));
    }
    Approximations.widen(scratch, FastAngle.of(y, x), 7);
    return up
        ? Math.min(scratch.hi, x >= 0 ? Approximations.PI_ABOVE / 2 : Approximations.PI_ABOVE)
        : scratch.lo;
  }
}
