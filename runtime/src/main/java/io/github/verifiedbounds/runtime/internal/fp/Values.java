package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.JavaType;

/**
 * A set of values: an interval on a grid, and perhaps NaN. On the floating grids the ends are
 * members, infinities too, and -0.0 lies below 0.0. On the real grid an infinite end is a missing
 * bound, and NaN stands for "undefined".
 */
final class Values {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final Values FALSE = whole(0, 0);
  static final Values TRUE = whole(1, 1);
  static final Values EITHER = whole(0, 1);
  static final Values ZERO = real(0, 0);
  static final Values ONE = real(1, 1);
  static final Values ANY_REAL = of(Grid.REAL, -INFINITY, INFINITY, true);

  final Grid grid;
  final double lo;
  final double hi;
  final boolean nan;

  /** The exact ends on the integer grid, where {@code lo} and {@code hi} are rounded outward. */
  final long least;

  final long most;

  private Values(Grid grid, double lo, double hi, boolean nan, long least, long most) {
    this.grid = grid;
    this.lo = lo;
    this.hi = hi;
    this.nan = nan;
    this.least = least;
    this.most = most;
  }

  /** The ends must be on the grid, which must not be the integers. */
  static Values of(Grid grid, double lo, double hi, boolean nan) {
    boolean real = grid == Grid.REAL;
    if (real ? lo > hi : Double.compare(lo, hi) > 0) {
      return none(grid, nan);
    }
    return new Values(grid, real ? lo + 0.0 : lo, real ? hi + 0.0 : hi, nan, 0, 0);
  }

  /** The set without numbers. */
  static Values none(Grid grid, boolean nan) {
    return new Values(grid, INFINITY, -INFINITY, nan, Long.MAX_VALUE, Long.MIN_VALUE);
  }

  static Values real(double lo, double hi) {
    return of(Grid.REAL, lo, hi, false);
  }

  static Values point(Grid grid, double value) {
    if (grid == Grid.INTEGER) {
      return whole((long) value, (long) value);
    }
    return Double.isNaN(value) ? none(grid, true) : of(grid, value, value, false);
  }

  static Values whole(long least, long most) {
    if (least > most) {
      return none(Grid.INTEGER, false);
    }
    double lo = (double) least;
    double hi = (double) most;
    // Long.MAX_VALUE rounds up to 2^63, and comes back saturated.
    lo = (long) lo > least || lo == 0x1p63 ? Math.nextDown(lo) : lo;
    hi = (long) hi < most ? Math.nextUp(hi) : hi;
    return new Values(Grid.INTEGER, lo, hi, false, least, most);
  }

  static Values truth(boolean canBeFalse, boolean canBeTrue) {
    if (canBeTrue) {
      return canBeFalse ? EITHER : TRUE;
    }
    return canBeFalse ? FALSE : none(Grid.INTEGER, false);
  }

  /** Every value of a type. */
  static Values all(JavaType type) {
    Grid grid = gridOf(type);
    return grid == Grid.INTEGER
        ? whole(type.min(), type.max())
        : of(grid, -INFINITY, INFINITY, true);
  }

  static Grid gridOf(JavaType type) {
    return switch (type) {
      case DOUBLE -> Grid.DOUBLE;
      case FLOAT -> Grid.FLOAT;
      case VOID -> Grid.REAL;
      default -> Grid.INTEGER;
    };
  }

  static Values of(Enclosure value) {
    return of(Grid.REAL, value.lowerDouble(), value.upperDouble(), !value.defined());
  }

  /** Encloses the numbers, of which there must be a finite one. */
  Enclosure enclosure() {
    if (grid == Grid.INTEGER) {
      return new Enclosure(Dyadic.of(least), Dyadic.of(most), true);
    }
    Values real = asReal();
    return Enclosure.of(real.lo, real.hi).withDefined(!real.nan);
  }

  boolean hasNumbers() {
    return lo <= hi;
  }

  boolean isEmpty() {
    return !nan && lo > hi;
  }

  /** Whether there is exactly one member, which may be NaN. */
  boolean isPoint() {
    if (nan) {
      return lo > hi;
    }
    return grid == Grid.INTEGER ? least == most : Double.compare(lo, hi) == 0;
  }

  /** Whether all members equal one finite double, whatever the sign of zero. */
  boolean isNumber() {
    return lo == hi && isBounded();
  }

  boolean isZero() {
    return lo == 0 && hi == 0 && !nan;
  }

  /** Whether there are members, and all lie between two finite doubles. */
  boolean isBounded() {
    return !nan && lo > -INFINITY && hi < INFINITY && lo <= hi;
  }

  /** Whether every member is a real number. */
  boolean isDefined() {
    return grid == Grid.REAL ? !nan && lo <= hi : isBounded();
  }

  boolean isTrue() {
    return least == 1 && most == 1;
  }

  boolean isFalse() {
    return least == 0 && most == 0;
  }

  boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  /** The greatest absolute value. */
  double magnitude() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  /** The least absolute value. */
  double leastMagnitude() {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  /** Roughly the distance between the ends. */
  double width() {
    return lo < hi ? hi - lo : 0;
  }

  /** A double between the ends, which must be finite. */
  double middle() {
    return Math.min(hi, Math.max(lo, 0.5 * lo + 0.5 * hi));
  }

  Values withNan(boolean mayBeNan) {
    return mayBeNan == nan ? this : new Values(grid, lo, hi, mayBeNan, least, most);
  }

  /** The members as reals: an infinity, like NaN, is undefined. */
  Values asReal() {
    if (grid == Grid.REAL) {
      return this;
    }
    double limit = grid == Grid.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    return of(Grid.REAL, Math.max(lo, -limit), Math.min(hi, limit), !isBounded());
  }

  /** The least set that holds both, which are on one grid. */
  Values hull(Values other) {
    return grid == Grid.INTEGER
        ? whole(Math.min(least, other.least), Math.max(most, other.most))
        : of(grid, Math.min(lo, other.lo), Math.max(hi, other.hi), nan || other.nan);
  }

  /** The common members; this very object if it loses none. */
  Values meet(Values other) {
    if (isWithin(other)) {
      return this;
    }
    return grid == Grid.INTEGER
        ? whole(Math.max(least, other.least), Math.min(most, other.most))
        : of(grid, Math.max(lo, other.lo), Math.min(hi, other.hi), nan && other.nan);
  }

  boolean isWithin(Values other) {
    if (grid == Grid.INTEGER) {
      return least >= other.least && most <= other.most;
    }
    return (other.nan || !nan)
        && Double.compare(lo, other.lo) >= 0
        && Double.compare(hi, other.hi) <= 0;
  }

  /** Drops the numbers outside {@code [from, to]}, comparing by value. NaN stays. */
  Values between(double from, double to) {
    if (from <= lo && hi <= to) {
      return this;
    }
    if (grid == Grid.INTEGER) {
      return meet(whole((long) Math.ceil(from), (long) Math.floor(to)));
    }
    double first = grid == Grid.FLOAT ? floatAbove(from) : from;
    double last = grid == Grid.FLOAT ? -floatAbove(-to) : to;
    return meet(of(grid, first == 0 ? -0.0 : first, last == 0 ? 0.0 : last, true));
  }

  private static double floatAbove(double value) {
    float nearest = (float) value;
    return nearest < value ? Math.nextUp(nearest) : nearest;
  }

  @Override
  public String toString() {
    String ends = Double.toHexString(lo) + ", " + Double.toHexString(hi);
    return grid + "[" + ends + (nan ? "] or NaN" : "]");
  }
}
