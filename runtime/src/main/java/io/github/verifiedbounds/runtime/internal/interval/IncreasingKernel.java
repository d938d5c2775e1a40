package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/**
 * The kernel of an increasing function. It clips the argument to the domain, takes each bound from
 * one end, and keeps the result inside the function's range. A subclass only evaluates points.
 */
abstract class IncreasingKernel implements Kernel {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Where a function has values, and whether negative arguments follow by symmetry. */
  enum Shape {
    TOTAL(-INFINITY, INFINITY, true, false),
    ODD(-INFINITY, INFINITY, true, true),
    ODD_ON_UNIT(-1, 1, false, true),
    ODD_INSIDE_UNIT(-1, 1, true, true),
    ON_UNIT(-1, 1, false, false),
    FROM_ZERO(0, INFINITY, false, false),
    FROM_ONE(1, INFINITY, false, false),
    ABOVE_ZERO(0, INFINITY, true, false),
    ABOVE_MINUS_ONE(-1, INFINITY, true, false);

    private final double from;
    private final double to;
    private final boolean open;
    private final boolean odd;

    Shape(double from, double to, boolean open, boolean odd) {
      this.from = from;
      this.to = to;
      this.open = open;
      this.odd = odd;
    }
  }

  private final Shape shape;
  private final double floor;
  private final double ceiling;
  private final Enclosure domain;
  private final Enclosure range;

  /** All the function's values lie between {@code floor} and {@code ceiling}. */
  IncreasingKernel(Shape shape, double floor, double ceiling) {
    this.shape = shape;
    this.floor = floor;
    this.ceiling = ceiling;
    this.domain = Enclosure.of(shape.from, shape.to);
    this.range = Enclosure.of(floor, ceiling);
  }

  /** Encloses the function over a narrow part of its domain, not negative if it is odd. */
  abstract Enclosure near(Enclosure x, int bits);

  /** Sets the bounds for one finite point of the domain, not negative if the function is odd. */
  abstract void at(Cell out, double x);

  /** Bounds the function towards an end of its domain that it does not reach. */
  Dyadic limit(boolean up, int bits) {
    return range.end(up);
  }

  @Override
  public Enclosure precise(Enclosure a, Enclosure b, int bits) {
    if (isPast(a.upper(), false) || isPast(a.lower(), true)) {
      return Enclosure.ENTIRE;
    }
    boolean defined = a.defined() && !isPast(a.lower(), false) && !isPast(a.upper(), true);
    Enclosure x = a.intersect(domain);
    int working = Precision.working(bits);
    Enclosure value =
        Precision.isNarrow(x, bits)
            ? signed(x, working)
            : new Enclosure(
                bound(x.lower(), false, working), bound(x.upper(), true, working), true);
    return value.intersect(range).round(bits).withDefined(defined);
  }

  /** Whether an end lies outside the domain, on its upper or its lower side. */
  private boolean isPast(Dyadic end, boolean up) {
    int order = end.compareTo(domain.end(up));
    return order == 0 ? shape.open && end.isFinite() : (order > 0) == up;
  }

  private Dyadic bound(Dyadic end, boolean up, int bits) {
    return !end.isFinite() || isPast(end, up)
        ? limit(up, bits)
        : signed(Enclosure.point(end), bits).end(up);
  }

  private Enclosure signed(Enclosure x, int bits) {
    return shape.odd && x.lower().signum() < 0 ? near(x.negate(), bits).negate() : near(x, bits);
  }

  @Override
  public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
    double from = shape.from;
    double to = shape.to;
    boolean open = shape.open;
    if (open ? aHi <= from || aLo >= to : aHi < from || aLo > to) {
      out.setEntire();
      return;
    }
    boolean pastFrom = open ? aLo <= from : aLo < from;
    boolean pastTo = open ? aHi >= to : aHi > to;
    double lo = floor;
    if (!pastFrom) {
      signed(out, aLo);
      lo = Math.max(floor, out.lo);
    }
    double hi = ceiling;
    if (!pastTo && aHi != INFINITY) {
      if (aHi != aLo) {
        signed(out, aHi);
      }
      hi = Math.min(ceiling, out.hi);
    }
    out.set(lo, hi, (!pastFrom || from == -INFINITY) && (!pastTo || to == INFINITY));
  }

  private void signed(Cell out, double x) {
    if (shape.odd && x < 0) {
      at(out, -x);
      out.set(-out.hi, -out.lo, true);
    } else {
      at(out, x);
    }
  }
}
