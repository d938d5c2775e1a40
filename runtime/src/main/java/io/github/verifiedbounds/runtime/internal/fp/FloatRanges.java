package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import java.util.ArrayList;
import java.util.List;

/**
 * The ranges of float and double operations. Rounding is monotone, so where the real operation is
 * monotone in each operand its extremes are Java's own results at the corners. A float operation is
 * done in double and rounded again, which gives the same result since 53 >= 2 * 24 + 2.
 */
final class FloatRanges {
  private static final double INFINITY = Values.INFINITY;

  private FloatRanges() {}

  /** Sums, differences, products, quotients and {@code scalb}. */
  static Values arithmetic(Kind kind, Values a, Values b) {
    if (a.isBounded() && b.isBounded() && (kind != Kind.DIVIDE || !b.contains(0))) {
      return corners(kind, a, b);
    }
    Values result = Values.none(a.grid, a.nan || b.nan);
    for (Values left : classes(a)) {
      for (Values right : classes(b)) {
        result = result.hull(corners(kind, left, right));
      }
    }
    return result;
  }

  /** Splits off the zeros and infinities, so that a pair of parts gives NaN always or never. */
  private static List<Values> classes(Values a) {
    if (a.grid == Grid.INTEGER) {
      return List.of(a);
    }
    double min = a.grid == Grid.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE;
    double max = a.grid == Grid.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    double[] ends = {
      -INFINITY, -INFINITY, -max, -min, -0.0, -0.0, 0.0, 0.0, min, max, INFINITY, INFINITY
    };
    List<Values> parts = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      Values part = a.meet(Values.of(a.grid, ends[i], ends[i + 1], false));
      if (part.hasNumbers()) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static Values corners(Kind kind, Values a, Values b) {
    double p = apply(kind, a.grid, a.lo, b.lo);
    double q = apply(kind, a.grid, a.lo, b.hi);
    double r = apply(kind, a.grid, a.hi, b.lo);
    double s = apply(kind, a.grid, a.hi, b.hi);
    if (Double.isNaN(p)) {
      return Values.none(a.grid, true);
    }
    return Values.of(
        a.grid,
        Math.min(Math.min(p, q), Math.min(r, s)),
        Math.max(Math.max(p, q), Math.max(r, s)),
        false);
  }

  private static double apply(Kind kind, Grid grid, double a, double b) {
    return round(
        grid,
        switch (kind) {
          case ADD -> a + b;
          case SUBTRACT -> a - b;
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          default -> Math.scalb(a, (int) b);
        });
  }

  static double round(Grid grid, double value) {
    return grid == Grid.FLOAT ? (float) value : value;
  }

  static Values negate(Values a) {
    return Values.of(a.grid, -a.hi, -a.lo, a.nan);
  }

  static Values abs(Values a) {
    return a.hasNumbers() ? Values.of(a.grid, a.leastMagnitude(), a.magnitude(), a.nan) : a;
  }

  static Values square(Values a) {
    Values size = abs(a);
    return a.hasNumbers()
        ? Values.of(
            a.grid, round(a.grid, size.lo * size.lo), round(a.grid, size.hi * size.hi), a.nan)
        : a;
  }

  static Values min(Values a, Values b) {
    return a.hasNumbers() && b.hasNumbers()
        ? Values.of(a.grid, Math.min(a.lo, b.lo), Math.min(a.hi, b.hi), a.nan || b.nan)
        : Values.none(a.grid, true);
  }

  static Values sqrt(Values a) {
    Values inside = a.between(0, INFINITY);
    return inside.hasNumbers()
        ? Values.of(a.grid, Math.sqrt(inside.lo), Math.sqrt(inside.hi), a.nan || a.lo < 0)
        : Values.none(a.grid, true);
  }

  static Values fma(Values a, Values b, Values c) {
    boolean points = a.isPoint() && b.isPoint() && c.isPoint();
    if (points && (a.nan || b.nan || c.nan)) {
      return Values.none(a.grid, true);
    }
    if (!points && !(a.isBounded() && b.isBounded() && c.isBounded())) {
      return Values.of(a.grid, -INFINITY, INFINITY, true);
    }
    Values result = Values.none(a.grid, false);
    for (int corner = 0; corner < 8; corner++) {
      double x = (corner & 1) == 0 ? a.lo : a.hi;
      double y = (corner & 2) == 0 ? b.lo : b.hi;
      double z = (corner & 4) == 0 ? c.lo : c.hi;
      double value =
          a.grid == Grid.FLOAT ? Math.fma((float) x, (float) y, (float) z) : Math.fma(x, y, z);
      result = result.hull(Values.point(a.grid, value));
    }
    return result;
  }

  /** Applies a tie that rounds to an integer, on a floating grid or the real one. */
  static Values toInteger(Tie tie, Values a) {
    return a.hasNumbers() ? Values.of(a.grid, tie.round(a.lo), tie.round(a.hi), a.nan) : a;
  }

  /** Rounds values of any grid to a floating one. An undefined real becomes NaN. */
  static Values convert(Grid grid, Values a) {
    if (a.grid != Grid.INTEGER) {
      return a.hasNumbers()
          ? Values.of(grid, round(grid, a.lo), round(grid, a.hi), a.nan).hull(underflow(grid, a))
          : Values.none(grid, a.nan);
    }
    return grid == Grid.FLOAT
        ? Values.of(grid, (float) a.least, (float) a.most, false)
        : Values.of(grid, (double) a.least, (double) a.most, false);
  }

  /** A negative real can round to -0.0, though its upper bound is the unsigned zero. */
  private static Values underflow(Grid grid, Values a) {
    return a.grid == Grid.REAL && a.lo < 0 && a.hi == 0
        ? Values.point(grid, -0.0)
        : Values.none(grid, false);
  }

  /** Both {@code %} and {@code IEEEremainder}, which are exact, and odd in the dividend. */
  static Values remainder(boolean ieee, Values a, Values b) {
    Values divisor = abs(b);
    Values result = Values.none(a.grid, !a.isBounded() || b.nan || b.contains(0));
    if (!divisor.hasNumbers() || divisor.hi == 0) {
      return result;
    }
    double max = a.grid == Grid.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    Values positive = Values.of(a.grid, 0.0, max, false);
    return result
        .hull(positiveRemainder(ieee, a.meet(positive), divisor))
        .hull(negate(positiveRemainder(ieee, negate(a).meet(positive), divisor)));
  }

  private static Values positiveRemainder(boolean ieee, Values a, Values divisor) {
    if (!a.hasNumbers() || (ieee ? 2 * a.hi : a.hi) < divisor.lo) {
      return a;
    }
    if (divisor.lo == divisor.hi && Outward.subUp(a.hi, a.lo) < divisor.lo) {
      // Over less than one period, a jump would put the last remainder below the first.
      double first = ieee ? Math.IEEEremainder(a.lo, divisor.lo) : a.lo % divisor.lo;
      double last = ieee ? Math.IEEEremainder(a.hi, divisor.lo) : a.hi % divisor.lo;
      if (first <= last) {
        return Values.of(a.grid, first, last, false);
      }
    }
    if (ieee) {
      double limit = Math.min(a.hi, Outward.mulUp(0.5, divisor.hi));
      return Values.of(a.grid, -limit, limit, false);
    }
    return Values.of(a.grid, 0.0, a.hi, false).between(0, Math.nextDown(divisor.hi));
  }

  /** The bits of the numbers in a set; as integers they rise with the absolute value. */
  static Values toBits(Values a) {
    Values bits = Values.none(Grid.INTEGER, false);
    Values positive = a.meet(Values.of(a.grid, 0.0, INFINITY, false));
    Values negative = a.meet(Values.of(a.grid, -INFINITY, -0.0, false));
    if (positive.hasNumbers()) {
      bits = Values.whole(bits(a.grid, positive.lo), bits(a.grid, positive.hi));
    }
    if (negative.hasNumbers()) {
      bits = bits.hull(Values.whole(bits(a.grid, negative.hi), bits(a.grid, negative.lo)));
    }
    return a.nan ? bits.hull(Values.FALSE) : bits;
  }

  static Values fromBits(Grid grid, Values bits) {
    Values positive = bits.meet(Values.whole(0, bits(grid, INFINITY)));
    Values negative = bits.meet(Values.whole(bits(grid, -0.0), bits(grid, -INFINITY)));
    boolean nan = !bits.isWithin(positive) && !bits.isWithin(negative);
    Values result = Values.none(grid, nan);
    if (positive.hasNumbers()) {
      result = Values.of(grid, value(grid, positive.least), value(grid, positive.most), nan);
    }
    if (negative.hasNumbers()) {
      result =
          result.hull(
              Values.of(grid, value(grid, negative.most), value(grid, negative.least), nan));
    }
    return result;
  }

  static long bits(Grid grid, double value) {
    return grid == Grid.FLOAT
        ? Float.floatToRawIntBits((float) value)
        : Double.doubleToRawLongBits(value);
  }

  static double value(Grid grid, long bits) {
    return grid == Grid.FLOAT ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }
}
