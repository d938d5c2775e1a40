package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.Site;

/**
 * Decides when to stop unrolling a loop or a recursion. Most end because a condition's range says
 * so. The others are searched now and then for a run that goes on, and are cut off in the end.
 */
final class Repetitions {
  private static final int MAX_OPEN_TURNS = 10_000;
  private static final int MAX_SEARCHED_TURNS = 256;
  private static final long STEPS_PER_SEARCH = 400_000;

  private final Run run;
  private long searchSteps;

  /** The count at which the last search ended without an answer. */
  private int unseenAt = Integer.MAX_VALUE;

  Repetitions(Run run) {
    this.run = run;
  }

  /** Follows a turn that some runs left the loop in, and others did not. */
  void afterTurn(int turns, Site site) {
    if (turns >= MAX_OPEN_TURNS) {
      cut(Fault.Sort.CUT, loop(site));
    } else if (turns <= MAX_SEARCHED_TURNS && isDue(turns)) {
      cutIfUnreachable(turns, loop(site));
    }
  }

  /** Leaves room for the code after the loop, in which a counterexample may yet be found. */
  void stopIfCostly(Site site) {
    if (isCostly()) {
      cut(Fault.Sort.CUT, loop(site));
    }
  }

  void beforeRecursion(int depth, int nesting, String method) {
    String reason = "the recursion of " + method + " could not be followed to its end";
    if (isCostly() || nesting > Unroller.MAX_NESTING * 3 / 4) {
      cut(Fault.Sort.CUT, reason);
    } else if (isDue(depth)) {
      cutIfUnreachable(depth, reason);
    }
  }

  private boolean isCostly() {
    return run.graph.isHalfFull() || run.budget.used() > run.budget.total() * 2 / 5;
  }

  /** At 4, 6, 8, 12, 16, 24 and so on. */
  private static boolean isDue(int count) {
    return count >= 4 && count >> Integer.numberOfTrailingZeros(count) <= 3;
  }

  private void cutIfUnreachable(int count, String reason) {
    Node reached = run.graph.and(run.hypotheses, run.state.path.reach);
    if (reached.isConstant() || searchSteps > run.budget.total() / 8) {
      return;
    }
    long before = run.budget.used();
    Finding example = Search.forExample(run.graph, reached, run.budget, STEPS_PER_SEARCH);
    searchSteps += run.budget.used() - before;
    boolean unseenBefore = count > unseenAt;
    unseenAt = example.point() == null ? count : Integer.MAX_VALUE;
    if (example.isNone()) {
      cut(Fault.Sort.EXACT_CUT, reason);
    } else if (example.point() == null && unseenBefore) {
      // Twice no run was seen to get so far. The proof of that will have a larger budget.
      unseenAt = Integer.MAX_VALUE;
      cut(Fault.Sort.CUT, reason);
    }
  }

  private void cut(Fault.Sort sort, String reason) {
    run.faultIf(sort, Node.TRUE, reason);
  }

  private static String loop(Site site) {
    return "the loop at " + site.describe() + " could not be followed to its end";
  }
}
