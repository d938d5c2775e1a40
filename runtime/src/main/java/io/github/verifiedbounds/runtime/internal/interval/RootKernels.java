package io.github.verifiedbounds.runtime.internal.interval;

/** The kernels of sqrt, cbrt and hypot. */
public final class RootKernels {
  public static final Kernel SQRT = new Sqrt();
  public static final Kernel CBRT = new Cbrt();
  public static final Kernel HYPOT = new Hypot();

  private RootKernels() {}

  private static final class Sqrt extends IncreasingKernel {
    Sqrt() {
      super(Shape.FROM_ZERO, 0, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return Roots.sqrt(x, bits);
    }

    @Override
    void at(Cell out, double x) {
      out.set(Outward.sqrtDown(x), Outward.sqrtUp(x), true);
    }
  }

  private static final class Cbrt extends IncreasingKernel {
    Cbrt() {
      super(Shape.ODD, -INFINITY, INFINITY);
    }

    @Override
    Enclosure near(Enclosure x, int bits) {
      return Roots.root(x, 3, bits);
    }

    /** Steps away from a guess until cubing confirms each bound. */
    @Override
    void at(Cell out, double x) {
      int third = Math.getExponent(x) / 3;
      double scaled = Math.scalb(x, -3 * third);
      double lo = StrictMath.cbrt(scaled);
      double hi = lo;
      while (Outward.mulUp(Outward.mulUp(lo, lo), lo) > scaled) {
        lo = Math.nextDown(lo);
      }
      while (Outward.mulDown(Outward.mulDown(hi, hi), hi) < scaled) {
        hi = Math.nextUp(hi);
      }
      double scale = Approximations.powerOfTwo(third);
      out.set(lo * scale, hi * scale, true);
    }
  }

  private static final class Hypot implements Kernel {
    @Override
    public Enclosure precise(Enclosure a, Enclosure b, int bits) {
      int working = Precision.working(bits);
      Enclosure squares = a.pow(2, 2 * working).add(b.pow(2, 2 * working), 2 * working);
      return Roots.sqrt(squares, working).round(bits).withDefined(squares.defined());
    }

    @Override
    public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
      out.set(
          bound(FastOps.least(aLo, aHi), FastOps.least(bLo, bHi), false),
          bound(FastOps.greatest(aLo, aHi), FastOps.greatest(bLo, bHi), true),
          true);
    }

    private static double bound(double a, double b, boolean up) {
      double larger = Math.max(a, b);
      if (a == 0 || b == 0) {
        return larger;
      }
      // Scaling keeps the larger square clear of overflow and underflow.
      double scale = larger > 0x1p500 ? 0x1p-600 : larger < 0x1p-500 ? 0x1p600 : 1;
      if (up) {
        double x = Outward.mulUp(a, scale);
        double y = Outward.mulUp(b, scale);
        return Outward.mulUp(
            Outward.sqrtUp(Outward.addUp(Outward.mulUp(x, x), Outward.mulUp(y, y))), 1 / scale);
      }
      double x = Outward.mulDown(a, scale);
      double y = Outward.mulDown(b, scale);
      double root = Outward.sqrtDown(Outward.addDown(Outward.mulDown(x, x), Outward.mulDown(y, y)));
      return Math.max(larger, Outward.mulDown(root, 1 / scale));
    }
  }
}
