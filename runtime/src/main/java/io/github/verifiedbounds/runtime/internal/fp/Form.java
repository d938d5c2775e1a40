package io.github.verifiedbounds.runtime.internal.fp;

/** A value as a weighted sum of independent intervals, in plain arithmetic. It only steers. */
final class Form {
  private static final int CANDIDATES = 5;
  private static final int MAX_TRIALS = 10;

  private final double[] weights;
  private final double[] radii;

  /** The value when every interval is at its middle, without any constant term. */
  private double middle;

  Form(int size) {
    weights = new double[size];
    radii = new double[size];
  }

  void set(int index, double weight, Values interval) {
    weights[index] = weight;
    radii[index] = interval.width() / 2;
    middle += interval.isBounded() ? weight * interval.middle() : 0;
  }

  /** Adds a constant term. */
  void shift(double amount) {
    middle += amount;
  }

  /**
   * Looks for the multiple of a constraint that, taken from this form and added back from its known
   * range, gives the least upper bound. The bound is convex in the multiple, with corners where a
   * weight vanishes.
   *
   * @param current the multiple that has been taken so far
   * @return the multiple that is taken now
   */
  double adjust(Form constraint, Values range, double current) {
    double best = current;
    double least = bound(constraint, range, current, current);
    double ceiling = Values.INFINITY;
    int trials = 0;
    for (int n = 0; n < CANDIDATES; n++) {
      int index = constraint.largestBelow(ceiling);
      if (index < 0) {
        break;
      }
      ceiling = constraint.size(index);
      for (int i = index; i < weights.length && trials < MAX_TRIALS; i++) {
        if (constraint.size(i) == ceiling) {
          trials++;
          double multiple = current + weights[i] / constraint.weights[i];
          double bound = bound(constraint, range, current, multiple);
          if (bound < least) {
            least = bound;
            best = multiple;
          }
        }
      }
    }
    for (int i = 0; i < weights.length && best != current; i++) {
      weights[i] -= (best - current) * constraint.weights[i];
      radii[i] = Math.max(radii[i], constraint.radii[i]);
    }
    return best;
  }

  private double size(int index) {
    return Math.abs(weights[index]) * radii[index];
  }

  private int largestBelow(double ceiling) {
    int largest = -1;
    for (int i = 0; i < weights.length; i++) {
      if (size(i) > 0 && size(i) < ceiling && (largest < 0 || size(i) > size(largest))) {
        largest = i;
      }
    }
    return largest;
  }

  private double bound(Form constraint, Values range, double current, double multiple) {
    double total = multiple * ((multiple > 0 ? range.hi : range.lo) - constraint.middle);
    for (int i = 0; i < weights.length; i++) {
      double weight = weights[i] - (multiple - current) * constraint.weights[i];
      total += Math.abs(weight) * Math.max(radii[i], constraint.radii[i]);
    }
    return total;
  }
}
