package io.github.verifiedbounds.runtime.internal.fp;

import java.math.RoundingMode;
import java.util.Arrays;

/** Checks whether a condition holds at single inputs, whatever the results that are left open. */
final class Witnesses {
  /** What is known of a condition at one input. */
  enum Answer {
    NO,
    PERHAPS,
    YES
  }

  final Propagation state;

  private final Cone cone;
  private final Cases cases;
  private final Node condition;
  private final boolean mayChooseUnknowns;
  private long sharpSteps;
  private long plainSteps;

  Witnesses(Cone cone, Node condition, boolean mayChooseUnknowns, Budget budget) {
    this.cone = cone;
    this.condition = condition;
    this.mayChooseUnknowns = mayChooseUnknowns;
    state = new Propagation(cone, budget);
    cases = new Cases(state);
  }

  /** Checks a point; high precision is used on doubtful ones, for a share of the work. */
  Answer check(Values[] point) {
    long before = state.budget.used();
    Answer answer = evaluate(point, false);
    plainSteps += state.budget.used() - before;
    if (answer == Answer.PERHAPS && sharpSteps <= 2 * plainSteps + 200_000) {
      before = state.budget.used();
      answer = evaluate(point, true);
      sharpSteps += state.budget.used() - before;
    }
    if (answer != Answer.YES || mayChooseUnknowns) {
      return answer;
    }
    Values[] open = withUnknownsOpen(point);
    return Arrays.equals(open, point) || evaluate(open, true) == Answer.YES
        ? Answer.YES
        : Answer.PERHAPS;
  }

  /** Turns a point at which the condition holds into one with as few digits as will do. */
  Point polish(Values[] found) {
    Values[] point = found.clone();
    long deadline = state.budget.used() + 1_000_000;
    for (int i = 0; i < point.length && state.budget.used() < deadline; i++) {
      Values set = cone.leaves[i].values;
      Values original = point[i];
      boolean done = !original.isBounded() || original.lo == 0;
      for (int digits = 1; digits < Samples.MAX_DIGITS && !done; digits++) {
        done =
            improve(point, i, set, Samples.shorten(original.lo, digits, RoundingMode.HALF_EVEN))
                || improve(point, i, set, Samples.shorten(original.lo, digits, RoundingMode.UP))
                || improve(point, i, set, Samples.shorten(original.lo, digits, RoundingMode.DOWN));
      }
      if (original.isZero()) {
        improve(point, i, set, 0.0);
      }
    }
    return new Point(cone, mayChooseUnknowns ? point : withUnknownsOpen(point));
  }

  private boolean improve(Values[] point, int index, Values set, double value) {
    if (!set.contains(FloatRanges.round(set.grid, value))) {
      return false;
    }
    Values before = point[index];
    point[index] = Samples.nearest(set, value);
    boolean holds = check(point) == Answer.YES;
    if (!holds) {
      point[index] = before;
    }
    return holds;
  }

  private Values[] withUnknownsOpen(Values[] point) {
    Values[] open = point.clone();
    for (int i = 0; i < open.length; i++) {
      if (cone.leaves[i].kind == Kind.UNKNOWN) {
        open[i] = cone.leaves[i].values;
      }
    }
    return open;
  }

  private Answer evaluate(Values[] point, boolean sharply) {
    Box box = Box.of(point);
    if (!state.evaluate(box, sharply) || state.of(condition).isFalse()) {
      return Answer.NO;
    }
    boolean holds = sharply ? cases.allMeet(box, condition) : state.of(condition).isTrue();
    return holds ? Answer.YES : Answer.PERHAPS;
  }
}
