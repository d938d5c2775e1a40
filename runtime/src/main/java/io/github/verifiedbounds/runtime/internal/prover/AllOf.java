package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goals that must all hold. It keeps each one's result. */
final class AllOf extends Turns {
  private final List<Task> parts;
  private final boolean seeksRefutation;
  private final IdentityHashMap<Task, Result> results = new IdentityHashMap<>();

  /** If a refutation is sought, the other parts go on when one is stuck. */
  AllOf(Budget budget, List<? extends Task> parts, boolean seeksRefutation) {
    super(budget);
    this.parts = List.copyOf(parts);
    this.seeksRefutation = seeksRefutation;
    for (Task part : parts) {
      add(part, 1);
    }
  }

  @Nullable Result resultOf(int index) {
    return results.get(parts.get(index));
  }

  @Override
  @Nullable Result accept(Task task, Result result) {
    results.put(task, result);
    boolean goesOn =
        result instanceof Result.Holds || (seeksRefutation && result instanceof Result.Stuck);
    return goesOn ? null : result;
  }

  @Override
  Result finish() {
    Result.Holds all = new Result.Holds(Double.POSITIVE_INFINITY, Set.of(), List.of());
    for (Task part : parts) {
      Result result = Objects.requireNonNull(results.get(part));
      if (!(result instanceof Result.Holds holds)) {
        return result;
      }
      all = all.and(holds);
    }
    return all;
  }
}
