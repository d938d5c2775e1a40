package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import java.util.Arrays;

/**
 * First-order arguments over one box. They need a term with a value all over the box, and rest on
 * f(x) = f(c) + sum of s_i (x_i - c_i) for some slopes s_i within the gradient's enclosure. That
 * holds across kinks; across a jump the enclosure is unbounded.
 */
final class Slopes {
  /** The target's slopes, by variable. */
  final double[] lo;

  final double[] hi;

  /** The centre: a point in the free variables, and the box itself in the others. */
  final double[] centreLo;

  final double[] centreHi;

  private final Region region;
  private final double[] otherLo;
  private final double[] otherHi;
  private final Cell cell = new Cell();

  Slopes(Region region) {
    this.region = region;
    int size = region.size();
    lo = new double[size];
    hi = new double[size];
    centreLo = new double[size];
    centreHi = new double[size];
    otherLo = new double[size];
    otherHi = new double[size];
  }

  /** Encloses the target's slopes over the box. */
  void measure(Box box) {
    measure(box.target, box, lo, hi);
  }

  /** Records that nothing is known of the slopes. */
  void forget() {
    Arrays.fill(lo, Double.NEGATIVE_INFINITY);
    Arrays.fill(hi, Double.POSITIVE_INFINITY);
  }

  private static void measure(Compiled term, Box box, double[] into, double[] intoHi) {
    Arrays.fill(into, 0);
    Arrays.fill(intoHi, 0);
    FastEvaluator gradient = term.gradient();
    gradient.run(box.lo, box.hi);
    for (int i = 0; i < term.variables.length; i++) {
      into[term.variables[i]] = gradient.lower(i);
      intoHi[term.variables[i]] = gradient.upper(i);
    }
  }

  /** Moves each variable in which the target is monotone to the face where it is least. */
  boolean collapse(Box box) {
    boolean moved = false;
    for (int variable : box.target.variables) {
      if (box.isFree(variable)) {
        moved |=
            (lo[variable] >= 0 && collapse(box, variable, false, lo[variable] > 0))
                || (hi[variable] <= 0 && collapse(box, variable, true, hi[variable] < 0));
      }
    }
    return moved;
  }

  private boolean collapse(Box box, int variable, boolean top, boolean strictly) {
    End end = region.span(variable).end(top);
    double face = top ? box.hi[variable] : box.lo[variable];
    boolean atEnd = top ? face >= end.hi() : face <= end.lo();
    double inner = top ? end.lo() : end.hi();
    boolean inside = (top ? face < inner : face > inner) || (face == inner && !end.open());
    // An open end will do as a limit, if the target is continuous up to it.
    boolean reachable = atEnd ? !end.open() || (box.defined && (strictly || !box.strict)) : inside;
    if (!Double.isFinite(face) || !reachable || !keepsConditions(box, variable, top)) {
      return false;
    }
    if (atEnd) {
      box.pins[variable] = top ? Box.AT_UPPER : Box.AT_LOWER;
      box.strict &= !end.open();
    }
    if (top) {
      box.lo[variable] = atEnd ? Math.max(box.lo[variable], end.lo()) : face;
    } else {
      box.hi[variable] = atEnd ? Math.min(box.hi[variable], end.hi()) : face;
    }
    box.collapsed = true;
    box.splitsOnFace = 0;
    return true;
  }

  private boolean keepsConditions(Box box, int variable, boolean top) {
    for (Box.Condition condition : box.active) {
      Compiled term = condition.term();
      if (term.term.mentions(variable)) {
        if (!condition.sign().isOrder() || !term.value.run(box.lo, box.hi)) {
          return false;
        }
        measure(term, box, otherLo, otherHi);
        if (top ? otherLo[variable] < 0 : otherHi[variable] > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Picks the centre that gives the best lower bound (Baumann's), or else the middle. */
  void centre(Box box, boolean middle) {
    for (int i = 0; i < lo.length; i++) {
      double a = box.lo[i];
      double b = box.hi[i];
      double share = hi[i] / (hi[i] - lo[i]);
      double centre = middle || !(share > 0 && share < 1) ? a / 2 + b / 2 : b + share * (a - b);
      if (!Double.isFinite(centre)) {
        centre = Splitter.cut(a, b);
      }
      Span span = region.span(i);
      centre = span.clamp(Math.max(a, Math.min(b, centre)));
      boolean usable = box.isFree(i) && a <= centre && centre <= b && span.surrounds(centre);
      centreLo[i] = usable ? centre : a;
      centreHi[i] = usable ? centre : b;
    }
  }

  /** Returns the mean-value form's lower bound, given one at the centre. */
  double lowerBound(Box box, double atCentre) {
    return lowerBound(box, atCentre, lo, hi);
  }

  private double lowerBound(Box box, double atCentre, double[] slopeLo, double[] slopeHi) {
    double sum = atCentre;
    for (int i = 0; i < lo.length; i++) {
      sum = Outward.addDown(sum, change(box, i, slopeLo[i], slopeHi[i]).lo);
    }
    return sum;
  }

  /** Encloses slope times offset from the centre. Where the centre is no point, it is x itself. */
  Cell change(Box box, int variable, double slopeLo, double slopeHi) {
    FastOps.multiply(cell, slopeLo, slopeHi, offsetLo(box, variable), offsetHi(box, variable));
    return cell;
  }

  double offsetLo(Box box, int variable) {
    return centreLo[variable] < centreHi[variable]
        ? 0
        : Outward.subDown(box.lo[variable], centreLo[variable]);
  }

  double offsetHi(Box box, int variable) {
    return centreLo[variable] < centreHi[variable]
        ? 0
        : Outward.subUp(box.hi[variable], centreLo[variable]);
  }

  /**
   * Bounds the target minus a multiple of a condition. The multiple is not negative where the
   * condition holds, and is chosen to cancel the target's slopes.
   */
  double lowerBoundUnder(Box box, double atCentre, Box.Condition condition) {
    Compiled term = condition.term();
    if (condition.sign() == Sign.NON_ZERO || !term.value.run(box.lo, box.hi)) {
      return Double.NEGATIVE_INFINITY;
    }
    measure(term, box, otherLo, otherHi);
    double along = 0;
    double length = 0;
    for (int i = 0; i < lo.length; i++) {
      double width = offsetHi(box, i) - offsetLo(box, i);
      double normal = (otherLo[i] + otherHi[i]) * width;
      along += (lo[i] + hi[i]) * width * normal;
      length += normal * normal;
    }
    double multiplier = along / length;
    if (!Double.isFinite(multiplier) || (multiplier <= 0 && condition.sign().isOrder())) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int i = 0; i < lo.length; i++) {
      FastOps.multiply(cell, multiplier, multiplier, otherLo[i], otherHi[i]);
      otherLo[i] = Outward.subDown(lo[i], cell.hi);
      otherHi[i] = Outward.subUp(hi[i], cell.lo);
    }
    term.value.run(centreLo, centreHi);
    FastOps.multiply(cell, multiplier, multiplier, term.value.lower(0), term.value.upper(0));
    return lowerBound(box, Outward.subDown(atCentre, cell.hi), otherLo, otherHi);
  }

  /**
   * Cuts off the parts of the box where a condition's mean-value form is negative. Returns false if
   * nothing is left. The centre is stale afterwards.
   */
  boolean contract(Box box, Box.Condition condition) {
    Compiled term = condition.term();
    if (condition.sign() == Sign.NON_ZERO || !term.value.run(box.lo, box.hi)) {
      return true;
    }
    measure(term, box, otherLo, otherHi);
    centre(box, true);
    term.value.run(centreLo, centreHi);
    for (int variable : term.variables) {
      boolean rising = otherLo[variable] > 0;
      if (centreLo[variable] < centreHi[variable] || !(rising || otherHi[variable] < 0)) {
        continue;
      }
      double rest = term.value.upper(0);
      for (int other : term.variables) {
        if (other != variable) {
          rest = Outward.addUp(rest, change(box, other, otherLo[other], otherHi[other]).hi);
        }
      }
      if (!Double.isFinite(rest)) {
        continue;
      }
      // The condition needs slope * offset >= -rest.
      FastOps.divide(cell, -rest, -rest, otherLo[variable], otherHi[variable]);
      double from = rising ? Outward.addDown(centreLo[variable], cell.lo) : box.lo[variable];
      double to = rising ? box.hi[variable] : Outward.addUp(centreLo[variable], cell.hi);
      if (from > box.hi[variable] || to < box.lo[variable]) {
        return false;
      }
      box.lo[variable] = Math.max(box.lo[variable], from);
      box.hi[variable] = Math.min(box.hi[variable], to);
    }
    return true;
  }
}
