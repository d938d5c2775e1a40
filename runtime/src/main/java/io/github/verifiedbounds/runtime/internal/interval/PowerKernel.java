package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import org.jspecify.annotations.Nullable;

/**
 * The real power {@code exp(y ln x)}, for a positive base, or zero with a positive exponent. Like
 * the product {@code y ln x}, it has its extremes at corners that the factors' signs select.
 */
public final class PowerKernel implements Kernel {
  public static final Kernel POW = new PowerKernel();

  private PowerKernel() {}

  @Override
  public Enclosure precise(Enclosure base, Enclosure y, int bits) {
    if (base.upper().signum() <= 0) {
      boolean somewhere = base.upper().signum() == 0 && y.upper().signum() > 0;
      return somewhere ? Enclosure.ZERO.withDefined(isDefined(base, y)) : Enclosure.ENTIRE;
    }
    Enclosure x = new Enclosure(base.lower().max(Dyadic.ZERO), base.upper(), true);
    int working = Precision.working(bits);
    Enclosure range =
        Precision.isNarrow(x, bits) && Precision.isNarrow(y, bits)
            ? near(x, y, working)
            : new Enclosure(bound(x, y, false, working), bound(x, y, true, working), true);
    return range.round(bits).withDefined(isDefined(base, y));
  }

  private static boolean isDefined(Enclosure x, Enclosure y) {
    int sign = x.lower().signum();
    return x.defined() && y.defined() && (sign > 0 || (sign == 0 && y.lower().signum() > 0));
  }

  private static Dyadic bound(Enclosure x, Enclosure y, boolean up, int bits) {
    boolean above = x.lower().compareTo(Dyadic.ONE) >= 0;
    if (above || x.upper().compareTo(Dyadic.ONE) <= 0) {
      Dyadic exponent = y.end(above == up);
      return corner(x.end((exponent.signum() > 0) == up), exponent, up, bits);
    }
    Dyadic first = corner(x.lower(), y.end(!up), up, bits);
    Dyadic second = corner(x.upper(), y.end(up), up, bits);
    return up ? first.max(second) : first.min(second);
  }

  private static Dyadic corner(Dyadic x, Dyadic y, boolean up, int bits) {
    int growth = x.compareTo(Dyadic.ONE) * y.signum();
    if (growth == 0) {
      return Dyadic.ONE;
    }
    if (x.signum() == 0 || !x.isFinite() || !y.isFinite()) {
      return growth > 0 ? Dyadic.POSITIVE_INFINITY : Dyadic.ZERO;
    }
    return near(Enclosure.point(x), Enclosure.point(y), bits).end(up);
  }

  private static Enclosure near(Enclosure x, Enclosure y, int bits) {
    if (x.isPoint() && y.isPoint()) {
      Enclosure algebraic = byRootsAndProducts(x, y.lower(), bits);
      if (algebraic != null) {
        return algebraic;
      }
    }
    // The result's relative error is the product's absolute one; past 2^39 it saturates anyway.
    int logarithmBits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(x.lower().magnitude()) + 1);
    int wide = bits + (int) Math.max(0, Math.min(40, Series.magnitude(y) + logarithmBits));
    return PreciseExp.exp(PreciseLog.ln(x, wide).multiply(y, wide), bits);
  }

  /** A binary exponent gives an exact power only if the square roots that it asks for are exact. */
  private static @Nullable Enclosure byRootsAndProducts(Enclosure x, Dyadic y, int bits) {
    if (x.lower().equals(Dyadic.ONE)) {
      return Enclosure.ONE;
    }
    while (!y.isInteger() && x.isPoint()) {
      x = Roots.sqrt(x, x.lower().precision());
      y = y.scale(1);
    }
    return x.isPoint() && y.magnitude() < 40 ? x.pow(y.toFixed(0, false), bits) : null;
  }

  @Override
  public void fast(Cell out, double xLo, double xHi, double yLo, double yHi) {
    boolean defined = xLo > 0 || (xLo == 0 && yLo > 0);
    if (xHi > 0) {
      double least = Math.max(xLo, 0);
      out.set(
          bound(out, least, xHi, yLo, yHi, false), bound(out, least, xHi, yLo, yHi, true), defined);
    } else if (xHi == 0 && yHi > 0) {
      out.set(0, 0, defined);
    } else {
      out.setEntire();
    }
  }

  private static double bound(
      Cell scratch, double xLo, double xHi, double yLo, double yHi, boolean up) {
    boolean above = xLo >= 1;
    if (above || xHi <= 1) {
      double exponent = above == up ? yHi : yLo;
      return corner(scratch, (exponent > 0) == up ? xHi : xLo, exponent, up);
    }
    double first = corner(scratch, xLo, up ? yLo : yHi, up);
    double second = corner(scratch, xHi, up ? yHi : yLo, up);
    return up ? Math.max(first, second) : Math.min(first, second);
  }

  /** The logarithm's few ulps are magnified by {@code |y ln x|}. */
  private static double corner(Cell scratch, double x, double y, boolean up) {
    if (x == 1 || y == 0) {
      return 1;
    }
    if (x == 0 || Double.isInfinite(x) || Double.isInfinite(y)) {
      return (x > 1) == (y > 0) ? Double.POSITIVE_INFINITY : 0;
    }
    if (y == 0.5) {
      return up ? Outward.sqrtUp(x) : Outward.sqrtDown(x);
    }
    if (y == Math.rint(y) && y > 0 && y <= 64) {
      FastOps.pow(scratch, x, x, (int) y);
    } else {
      Approximations.widen(scratch, FastLog.ln(x), 5);
      FastOps.multiply(scratch, scratch.lo, scratch.hi, y, y);
      FastExp.enclose(scratch, up ? scratch.hi : scratch.lo, 0);
    }
    return up ? scratch.hi : scratch.lo;
  }
}
