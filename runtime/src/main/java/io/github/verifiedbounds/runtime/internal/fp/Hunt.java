package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/** Looks for a point that meets a condition, by descents from many starts. */
final class Hunt {
  private static final int FIRST_SAMPLES = 100;

  private final Witnesses witnesses;
  private final Mutations mutations;
  private final Distance distance;
  private final Node condition;
  private Values[] current;
  private double score = Values.INFINITY;
  private int samples;

  /** How many more points may fail to improve on the present one. */
  private int patience;

  Hunt(Witnesses witnesses, Mutations mutations, Node condition) {
    this.witnesses = witnesses;
    this.mutations = mutations;
    this.condition = condition;
    distance = new Distance(witnesses.state);
    current = mutations.fresh();
  }

  /** Tries one more point, and returns it if the condition is certain to hold there. */
  Values @Nullable [] next() {
    samples++;
    if (samples > FIRST_SAMPLES && patience < 0) {
      score = Values.INFINITY;
      samples = FIRST_SAMPLES - 10;
    }
    boolean fresh = samples <= FIRST_SAMPLES;
    Values[] point = fresh ? mutations.fresh() : mutations.near(current);
    if (witnesses.check(point) == Witnesses.Answer.YES) {
      return point;
    }
    double next = distance.to(condition);
    patience--;
    if (next < score - 1e-3 || fresh) {
      patience = 40 + 30 * point.length;
    }
    if (next < score) {
      mutations.reward();
    }
    // Moving along a plateau meets new rounding errors.
    if (next <= score) {
      current = point;
      score = next;
    }
    return null;
  }
}
