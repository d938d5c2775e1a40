package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Picks single values out of a set. */
final class Samples {
  /** Enough digits to spell any double or long. */
  static final int MAX_DIGITS = 17;

  private Samples() {}

  /** Returns the member that is nearest to a number; NaN if asked for, or if there is no other. */
  static Values nearest(Values set, double value) {
    if (set.grid == Grid.INTEGER) {
      long whole = Math.max(set.least, Math.min(set.most, Math.round(value)));
      return Values.whole(whole, whole);
    }
    if (!set.hasNumbers() || (Double.isNaN(value) && set.nan)) {
      return Values.none(set.grid, true);
    }
    double wanted = Double.isNaN(value) ? 0 : FloatRanges.round(set.grid, value);
    double member = Math.max(set.lo, Math.min(set.hi, wanted));
    return Values.point(set.grid, set.grid == Grid.REAL ? finite(member) : member);
  }

  static Values end(Values set, boolean up) {
    if (set.grid == Grid.INTEGER) {
      long whole = up ? set.most : set.least;
      return Values.whole(whole, whole);
    }
    return nearest(set, up ? set.hi : set.lo);
  }

  /** Returns the member at a fraction of the way from the least finite one to the greatest. */
  static Values along(Values set, double fraction) {
    return nearest(set, finite(set.lo) * (1 - fraction) + finite(set.hi) * fraction);
  }

  /** Returns a member with few digits, near zero. */
  static Values simplest(Values set) {
    Values least = nearest(set, 0);
    if (!least.isBounded()) {
      return least;
    }
    for (int digits = 1; digits < MAX_DIGITS; digits++) {
      double shorter = shorten(least.lo, digits, RoundingMode.UP);
      if (set.contains(shorter)) {
        return nearest(set, shorter);
      }
    }
    return least;
  }

  /** Rounds a finite number to some significant decimal digits. */
  static double shorten(double value, int digits, RoundingMode mode) {
    return new BigDecimal(value).round(new MathContext(digits, mode)).doubleValue();
  }

  /** Returns the member that lies some places above a single value, or below it. */
  static Values neighbour(Values set, Values point, int places) {
    if (set.grid == Grid.INTEGER) {
      Values moved =
          WholeRanges.apply(Kind.ADD, JavaType.LONG, point, Values.whole(places, places));
      return moved.isWithin(set) ? moved : point;
    }
    double ulp = set.grid == Grid.FLOAT ? Math.ulp((float) point.lo) : Math.ulp(point.lo);
    return point.isBounded() ? nearest(set, point.lo + places * ulp) : point;
  }

  static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
