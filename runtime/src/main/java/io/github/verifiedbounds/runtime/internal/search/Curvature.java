package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;

/**
 * Second-order arguments. Where the second derivatives have values all over a box, f(c + d) = f(c)
 * + g(c) d + d' H d / 2 and g(c + d) = g(c) + H d, each for some H within their enclosure.
 */
final class Curvature {
  private Curvature() {}

  /** Returns a lower bound on the target, and sharpens the slopes. Moves the centre. */
  static double lowerBound(Box box, Slopes slopes) {
    Compiled target = box.target;
    FastEvaluator hessian = target.hessian();
    if (!hessian.run(box.lo, box.hi)) {
      return Double.NEGATIVE_INFINITY;
    }
    slopes.centre(box, true);
    target.value.run(slopes.centreLo, slopes.centreHi);
    FastEvaluator gradient = target.gradient();
    gradient.run(slopes.centreLo, slopes.centreHi);
    int[] variables = target.variables;
    double sum = target.value.lower(0);
    for (int i = 0; i < variables.length; i++) {
      int variable = variables[i];
      double slopeLo = gradient.lower(i);
      double slopeHi = gradient.upper(i);
      double mixedLo = slopeLo;
      double mixedHi = slopeHi;
      for (int j = 0; j < variables.length; j++) {
        int entry = Compiled.entry(i, j);
        Cell change = slopes.change(box, variables[j], hessian.lower(entry), hessian.upper(entry));
        slopeLo = Outward.addDown(slopeLo, change.lo);
        slopeHi = Outward.addUp(slopeHi, change.hi);
        if (j < i) {
          mixedLo = Outward.addDown(mixedLo, change.lo);
          mixedHi = Outward.addUp(mixedHi, change.hi);
        }
      }
      double bend = Outward.mulDown(0.5, hessian.lower(Compiled.entry(i, i)));
      double right = leastOfParabola(mixedLo, bend, slopes.offsetHi(box, variable));
      double left = leastOfParabola(-mixedHi, bend, -slopes.offsetLo(box, variable));
      sum = Outward.addDown(sum, Math.min(left, right));
      slopes.lo[variable] = Math.max(slopes.lo[variable], slopeLo);
      slopes.hi[variable] = Math.min(slopes.hi[variable], slopeHi);
    }
    return sum;
  }

  /** Bounds slope * d + bend * d^2 from below, for d from 0 to the reach. */
  private static double leastOfParabola(double slope, double bend, double reach) {
    if (bend > 0 && slope < 0 && -slope <= Outward.mulUp(Outward.mulUp(2, bend), reach)) {
      return -Outward.divUp(Outward.mulUp(slope, slope), Outward.mulDown(4, bend));
    }
    // The least value is at an end.
    double chord = Outward.addDown(slope, Outward.mulDown(bend, reach));
    return Math.min(0, Outward.mulDown(chord, reach));
  }

  /**
   * Tells whether the term is convex over the box. Elimination in interval arithmetic encloses the
   * pivots of every matrix within the Hessian, so positive pivots make them all positive definite.
   */
  static boolean isConvex(Compiled term, double[] boxLo, double[] boxHi) {
    FastEvaluator hessian = term.hessian();
    if (!hessian.run(boxLo, boxHi)) {
      return false;
    }
    int size = term.variables.length;
    double[] lo = new double[Compiled.entry(size, 0)];
    double[] hi = new double[lo.length];
    for (int entry = 0; entry < lo.length; entry++) {
      lo[entry] = hessian.lower(entry);
      hi[entry] = hessian.upper(entry);
    }
    Cell cell = new Cell();
    for (int k = 0; k < size; k++) {
      int pivot = Compiled.entry(k, k);
      if (!(lo[pivot] > 0)) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j <= i; j++) {
          int ik = Compiled.entry(i, k);
          int jk = Compiled.entry(j, k);
          int ij = Compiled.entry(i, j);
          FastOps.multiply(cell, lo[ik], hi[ik], lo[jk], hi[jk]);
          FastOps.divide(cell, cell.lo, cell.hi, lo[pivot], hi[pivot]);
          lo[ij] = Outward.subDown(lo[ij], cell.hi);
          hi[ij] = Outward.subUp(hi[ij], cell.lo);
        }
      }
    }
    return true;
  }
}
