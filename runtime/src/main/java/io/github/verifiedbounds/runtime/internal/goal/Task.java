package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import org.jspecify.annotations.Nullable;

/** A way to decide a goal that can be stopped by its budget, and then go on where it stopped. */
public interface Task {
  /** Works until there is a result, or throws {@link Budget.Exhausted}. */
  Result advance();

  /** Works for at most so many steps, and returns null if they were too few. */
  default @Nullable Result advance(Budget budget, long steps) {
    long ceiling = budget.restrict(steps);
    try {
      return advance();
    } catch (Budget.Exhausted paused) {
      return null;
    } finally {
      budget.restore(ceiling);
    }
  }
}
