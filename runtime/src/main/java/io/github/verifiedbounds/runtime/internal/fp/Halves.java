package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import org.jspecify.annotations.Nullable;

/** A node's values, cut in two. */
record Halves(Node node, Values low, Values high) {
  /** A range whose ends differ by more than this factor is cut by exponent, not by length. */
  private static final double LOPSIDED = 0x1p20;

  /** Cuts a set in two: NaN, infinities and signs are parted first. Null if it cannot be cut. */
  static @Nullable Halves of(Node node, Values set) {
    if (set.isPoint() || !set.hasNumbers()) {
      return null;
    }
    Grid grid = set.grid;
    if (grid == Grid.INTEGER) {
      long middle = (set.least >> 1) + (set.most >> 1) + (set.least & set.most & 1);
      middle = set.least < 0 && set.most > 0 ? -1 : middle;
      return new Halves(node, Values.whole(set.least, middle), Values.whole(middle + 1, set.most));
    }
    if (set.nan) {
      return new Halves(node, set.withNan(false), Values.none(grid, true));
    }
    if (grid == Grid.REAL) {
      double cut = set.lo < 0 && set.hi > 0 ? 0 : middle(node, set);
      return set.lo < cut && cut < set.hi
          ? new Halves(node, Values.real(set.lo, cut), Values.real(cut, set.hi))
          : null;
    }
    double last = lastOfLow(node, set);
    double next = grid == Grid.FLOAT ? Math.nextUp((float) last) : Math.nextUp(last);
    next = Double.compare(last, -0.0) == 0 ? 0.0 : next;
    return new Halves(
        node, Values.of(grid, set.lo, last, false), Values.of(grid, next, set.hi, false));
  }

  /** Cuts the values of a node that is an integer, on whatever grid; the ends need not be. */
  static @Nullable Halves ofWhole(Node node, Values set) {
    if (set.grid == Grid.INTEGER) {
      return of(node, set);
    }
    double last = Math.min(Math.floor(set.middle()), Math.ceil(set.hi) - 1);
    return set.isBounded() && set.lo < set.hi && set.magnitude() < 0x1p52
        ? new Halves(node, set.between(set.lo, last), set.between(last + 1, set.hi))
        : null;
  }

  private static double lastOfLow(Node node, Values set) {
    boolean single = set.grid == Grid.FLOAT;
    double belowTop = single ? Math.nextDown((float) set.hi) : Math.nextDown(set.hi);
    if (set.lo == -Values.INFINITY) {
      return set.lo;
    }
    if (set.hi == Values.INFINITY) {
      return belowTop;
    }
    if ((set.lo < 0 && Double.compare(set.hi, 0.0) >= 0) || set.lo == set.hi) {
      return -0.0;
    }
    double middle = FloatRanges.round(set.grid, middle(node, set));
    return Math.max(set.lo, Math.min(belowTop, middle));
  }

  /** Of a range on one side of zero. Huge and tiny values are reached in few steps. */
  private static double middle(Node node, Values set) {
    double least = set.leastMagnitude();
    double most = Samples.finite(set.magnitude());
    double middle = 0.5 * least + 0.5 * most;
    if (most > LOPSIDED * Math.max(1, least)) {
      middle = Math.sqrt(most) * Math.sqrt(Math.max(1, least));
    } else if (most > LOPSIDED * least && most * LOPSIDED < Math.min(1, node.values.magnitude())) {
      double smallest = set.grid == Grid.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE;
      middle = Math.sqrt(most) * Math.sqrt(Math.max(smallest, least));
    }
    return set.hi > 0 ? middle : -middle;
  }

  /** Returns one of the two parts of a box. */
  Box part(Cone cone, Box box, boolean up) {
    return box.part(cone, node, up ? high : low);
  }
}
