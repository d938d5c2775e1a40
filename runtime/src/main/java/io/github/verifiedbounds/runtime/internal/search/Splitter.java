package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.ArrayList;
import java.util.List;

/** Cuts a box in two. */
final class Splitter {
  /** Ends that differ by more than this factor are split by their exponents. */
  private static final double WIDE = 0x1p16;

  private static final double LAST_CONSECUTIVE_INTEGER = 0x1p53;

  private Splitter() {}

  /** Returns a number that splits the range well; one of the ends if no double lies between. */
  static double cut(double lo, double hi) {
    if (lo < 0 && hi > 0) {
      double middle = lo / 2 + hi / 2;
      boolean lopsided = Math.abs(middle) > 0.49 * (hi - lo) && Math.max(-lo, hi) < WIDE;
      return lopsided ? middle : 0;
    }
    if (hi <= 0) {
      return lo == 0 ? 0 : 0.0 - cut(0.0 - hi, -lo);
    }
    if (hi == Double.POSITIVE_INFINITY) {
      return lo < 1 ? 1 : Math.min(Double.MAX_VALUE, Math.max(4 * lo, lo * Math.sqrt(lo)));
    }
    if (lo == 0 && (hi > WIDE || hi < 1 / WIDE)) {
      return hi > 1 ? 1 : Math.max(Double.MIN_VALUE, hi * Math.sqrt(hi));
    }
    if (lo > 0 && hi / lo > WIDE) {
      return Math.scalb(1.0, (Math.getExponent(lo) + Math.getExponent(hi)) / 2);
    }
    return lo + (hi - lo) / 2;
  }

  static boolean canSplit(Box box, Span span, int variable) {
    double lo = box.lo[variable];
    double hi = box.hi[variable];
    double cut = cut(lo, hi);
    return box.isFree(variable) && ((lo < cut && cut < hi) || hasOnlyEnds(span, lo, hi));
  }

  private static boolean hasOnlyEnds(Span span, double lo, double hi) {
    return (span.grid() == Grid.DOUBLE || span.grid() == Grid.FLOAT) && Math.nextUp(lo) == hi;
  }

  /** Returns the parts that hold members of the span. */
  static List<Box> split(Box box, Span span, int variable) {
    double lo = box.lo[variable];
    double hi = box.hi[variable];
    double below = cut(lo, hi);
    double above = below;
    if (hasOnlyEnds(span, lo, hi)) {
      below = lo;
      above = hi;
    } else if (span.grid() == Grid.FLOAT
        || (span.grid() == Grid.INTEGER && Math.abs(above) < LAST_CONSECUTIVE_INTEGER)) {
      above = Math.nextUp(above);
    }
    List<Box> parts = new ArrayList<>(2);
    addPart(parts, box, span, variable, lo, below);
    addPart(parts, box, span, variable, above, hi);
    return parts;
  }

  private static void addPart(
      List<Box> parts, Box box, Span span, int variable, double from, double to) {
    double lo = span.onGrid(from, true);
    double hi = span.onGrid(to, false);
    // An end that no double equals lies strictly inside its enclosure, if it is rational.
    boolean outside =
        lo == hi
            && (Double.isInfinite(lo)
                || excludes(span.lower(), lo, false)
                || excludes(span.upper(), lo, true));
    if (lo <= hi && !outside) {
      Box part = box.child();
      part.lo[variable] = lo;
      part.hi[variable] = hi;
      parts.add(part);
    }
  }

  private static boolean excludes(End end, double x, boolean top) {
    Node exact = end.exact();
    boolean beyond = top ? x >= end.hi() : x <= end.lo();
    return beyond && (end.open() || (exact != null && exact.isConstant() && end.lo() < end.hi()));
  }
}
