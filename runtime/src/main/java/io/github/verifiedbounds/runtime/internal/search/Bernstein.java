package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.interval.Outward;

/**
 * Shows a polynomial positive on [0, 1]. It is a weighted mean of its Bernstein coefficients, and
 * these are sums of its ordinary ones with positive weights, so rounding down is safe throughout.
 */
final class Bernstein {
  private static final int MAX_DEPTH = 24;
  private static final int PIECES_PER_DEGREE = 24;

  private final Budget budget;
  private int piecesLeft;
  private double least = Double.POSITIVE_INFINITY;
  private double suspect = Double.NaN;

  /** Takes lower bounds of the coefficients, by rising power. */
  Bernstein(Budget budget, double[] coefficients) {
    this.budget = budget;
    int degree = coefficients.length - 1;
    piecesLeft = PIECES_PER_DEGREE * (degree + 1);
    budget.spend((long) degree * degree);
    double[] points = new double[degree + 1];
    double binomialLo = 1;
    double binomialHi = 1;
    for (int k = 0; k <= degree; k++) {
      points[k] = Outward.divDown(coefficients[k], coefficients[k] < 0 ? binomialLo : binomialHi);
      binomialLo = Outward.divDown(Outward.mulDown(binomialLo, degree - k), k + 1);
      binomialHi = Outward.divUp(Outward.mulUp(binomialHi, degree - k), k + 1);
    }
    for (int round = 1; round <= degree; round++) {
      for (int k = degree; k >= round; k--) {
        points[k] = Outward.addDown(points[k], points[k - 1]);
      }
    }
    if (!cover(points, 0, 0)) {
      least = Double.NEGATIVE_INFINITY;
    }
  }

  /** Returns a positive lower bound, or negative infinity if none was found. */
  double least() {
    return least;
  }

  /** Returns a place where the polynomial seems not to be positive, or NaN. */
  double suspect() {
    return suspect;
  }

  private boolean cover(double[] points, double start, int depth) {
    int degree = points.length - 1;
    double width = Math.scalb(1.0, -depth);
    double lowest = points[0];
    for (double point : points) {
      lowest = Math.min(lowest, point);
    }
    if (lowest > 0) {
      least = Math.min(least, lowest);
      return true;
    }
    if (!(points[0] > 0 && points[degree] > 0)) {
      suspect = points[0] > 0 ? start + width : start;
      return false;
    }
    if (depth == MAX_DEPTH || piecesLeft-- == 0) {
      return false;
    }
    budget.spend((long) degree * degree / 2);
    double[] left = new double[degree + 1];
    left[0] = points[0];
    for (int round = 1; round <= degree; round++) {
      for (int k = 0; k + round <= degree; k++) {
        points[k] = Outward.mulDown(0.5, Outward.addDown(points[k], points[k + 1]));
      }
      left[round] = points[0];
    }
    return cover(left, start, depth + 1) && cover(points, start + width / 2, depth + 1);
  }
}
