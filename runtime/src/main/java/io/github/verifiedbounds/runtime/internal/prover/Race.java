package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import org.jspecify.annotations.Nullable;

/** Different ways to decide one goal. The first verdict wins. */
final class Race extends Turns {
  private Result stuck = Result.STUCK;

  Race(Budget budget) {
    super(budget);
  }

  @Override
  @Nullable Result accept(Task task, Result result) {
    if (!(result instanceof Result.Stuck ended)) {
      return result;
    }
    if (stuck == Result.STUCK && ended.place() != null) {
      stuck = ended;
    }
    return null;
  }

  @Override
  Result finish() {
    return stuck;
  }
}
