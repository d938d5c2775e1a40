package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.interval.Outward;
import java.util.Arrays;

/**
 * Encloses a term over a box as c + sum of a_i e_i, give or take r, where e_i runs from -1 to 1 as
 * variable i crosses the box. Linear parts cancel exactly, so r shrinks with the box's square.
 *
 * <p>The arithmetic rounds to nearest. With at most 12 variables, an operation has fewer than 100
 * roundings, each below 2^-53 of the sum of the magnitudes that it handles, or 2^-1075 in
 * underflow. {@link #finish} adds more than all of them to r. An overflow makes r infinite or NaN.
 */
final class AffineForm {
  static final int MAX_VARIABLES = 12;

  private static final double ROUNDING = 0x1p-45;
  private static final double UNDERFLOW = 0x1p-1000;

  private final double[] weights;
  private double error;
  double centre;

  /** At least the error plus the sizes of all weights. */
  double radius;

  AffineForm(int variables) {
    weights = new double[variables];
  }

  /** Forgets all but the range. */
  void setRange(double lo, double hi) {
    Arrays.fill(weights, 0);
    centre = lo / 2 + hi / 2;
    finish(hi / 2 - lo / 2, Math.abs(lo) + Math.abs(hi));
  }

  /** Stands for the variable with this index. */
  void setVariable(int index, double lo, double hi) {
    Arrays.fill(weights, 0);
    centre = lo / 2 + hi / 2;
    weights[index] = Math.max(Outward.subUp(hi, centre), Outward.subUp(centre, lo));
    error = 0;
    radius = weights[index];
  }

  /** Sets this to a + sign * b, where the sign is 1 or -1. */
  void setSum(AffineForm a, double sign, AffineForm b) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = a.weights[i] + sign * b.weights[i];
    }
    centre = a.centre + sign * b.centre;
    finish(a.error + b.error, a.size() + b.size());
  }

  /** A product p e_i^2 lies between 0 and p, so half of p moves from the error to the centre. */
  void setProduct(AffineForm a, AffineForm b) {
    double shift = 0;
    double gain = 0;
    for (int i = 0; i < weights.length; i++) {
      double square = a.weights[i] * b.weights[i];
      shift += square;
      gain += Math.abs(square);
      weights[i] = a.centre * b.weights[i] + b.centre * a.weights[i];
    }
    centre = a.centre * b.centre + shift / 2;
    double carried = Math.abs(a.centre) * b.error + Math.abs(b.centre) * a.error;
    finish(carried + (a.radius * b.radius - gain / 2), a.size() * b.size());
  }

  /** Sets this to slope * (a - its centre) plus something between the two ends. */
  void setLine(AffineForm a, double slope, double lo, double hi) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = slope * a.weights[i];
    }
    centre = lo / 2 + hi / 2;
    double steepness = Math.abs(slope);
    finish(
        steepness * a.error + (hi / 2 - lo / 2),
        steepness * a.radius + Math.abs(lo) + Math.abs(hi));
  }

  /** Returns a lower bound, which is NaN after an overflow. */
  double lower() {
    return Double.isFinite(size()) ? Outward.subDown(centre, radius) : Double.NaN;
  }

  private double size() {
    return Math.abs(centre) + radius;
  }

  private void finish(double exactError, double magnitude) {
    error = exactError + (ROUNDING * magnitude + UNDERFLOW);
    double sum = error;
    for (double weight : weights) {
      sum += Math.abs(weight);
    }
    radius = sum * (1 + ROUNDING);
  }
}
