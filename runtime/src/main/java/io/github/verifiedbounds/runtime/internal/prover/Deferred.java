package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A task that is made only when its first turn comes, and within that turn's budget. */
abstract class Deferred implements Task {
  private @Nullable Task made;

  /** Makes the task, or returns null if there is nothing to try. */
  abstract @Nullable Task make();

  static Task of(Supplier<@Nullable Task> maker) {
    return new Deferred() {
      @Override
      @Nullable Task make() {
        return maker.get();
      }
    };
  }

  /** Returns a task that has already ended. */
  static Task done(Result result) {
    return new Done(result);
  }

  private record Done(Result result) implements Task {
    @Override
    public Result advance() {
      return result;
    }
  }

  @Override
  public final Result advance() {
    if (made == null) {
      Task task = make();
      made = task == null ? done(Result.STUCK) : task;
    }
    Result result = made.advance();
    // Whoever asked may run out of steps, and ask again.
    made = done(result);
    return result;
  }
}
