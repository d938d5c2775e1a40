package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets several tasks take turns of growing length, so that none waits on a hopeless one. */
abstract class Turns implements Task {
  private static final long FIRST_TURN = 8_000;
  private static final long LONGEST_TURN = 1L << 50;

  private final Budget budget;
  private final List<Entry> live = new ArrayList<>();
  private long length = FIRST_TURN;
  private long credit;
  private int current = -1;

  /** A task, whose turns are this multiple of the usual length. */
  record Entry(Task task, double share) {}

  Turns(Budget budget) {
    this.budget = budget;
  }

  /** Adds a task, whose turns are this multiple of the usual length. */
  final void add(Task task, double share) {
    live.add(new Entry(task, share));
  }

  final boolean isEmpty() {
    return live.isEmpty();
  }

  /** Takes one task's result, and returns the result of the whole if that settles it. */
  abstract @Nullable Result accept(Task task, Result result);

  /** Returns the result of the whole once every task has ended. */
  abstract Result finish();

  @Override
  public final Result advance() {
    while (!live.isEmpty()) {
      if (credit <= 0) {
        if (++current >= live.size()) {
          current = 0;
          length = Math.min(LONGEST_TURN, 2 * length);
        }
        credit = live.size() == 1 ? LONGEST_TURN : (long) (length * live.get(current).share) + 1;
      }
      long before = budget.used();
      Task task = live.get(current).task;
      Result result = task.advance(budget, credit);
      if (result == null) {
        credit -= budget.used() - before;
        budget.check();
        continue;
      }
      live.remove(current--);
      credit = 0;
      Result whole = accept(task, result);
      if (whole != null) {
        return whole;
      }
    }
    return finish();
  }
}
