package io.github.verifiedbounds.runtime.internal.fp;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds an input at which a condition holds, or shows that there is none. Boxes are pruned and cut,
 * the oldest first, with a dive to the bottom now and then; a {@link Hunt} runs beside that.
 */
final class Search {
  /** Most claims are decided within these steps, without the prover for formulas. */
  private static final long FIRST_STEPS = 150_000;

  /** Once a proof is out of reach, a counterexample is sought for this much longer. */
  private static final long STEPS_AFTER_DOUBT = 8_000_000;

  private static final int BOXES_BEFORE_HUNT = 16;
  private static final int MAX_DEPTH = 600;
  private static final int MAX_WAITING = 100_000;

  private final Node condition;
  private final Budget budget;
  private final Cone cone;
  private final Pruner pruner;
  private final Monotony monotony;
  private final Witnesses witnesses;
  private final Deque<Box> waiting = new ArrayDeque<>();
  private final long start;
  private long deadline;
  private @Nullable Mutations mutations;
  private @Nullable Hunt hunt;
  private @Nullable Idealisation idealisation;
  private Values @Nullable [] found;
  private Values @Nullable [] doubtful;
  private Values[] deepest;
  private int greatestDepth = -1;
  private boolean incomplete;
  private boolean hasFacts;
  private long boxes;
  private long huntSteps;
  private long diveSteps;

  private Search(Graph graph, Node condition, boolean example, Budget budget, long steps) {
    this.condition = condition;
    this.budget = budget;
    start = budget.used();
    deadline = start + steps;
    cone = new Cone(graph, condition);
    budget.spend(cone.all.length / 2);
    pruner = new Pruner(cone, budget);
    monotony = new Monotony(cone, budget);
    witnesses = new Witnesses(cone, condition, example, budget);
    Box whole = Box.where(cone, condition);
    deepest = whole.leaves;
    waiting.add(whole);
  }

  /** Seeks any run that meets a condition; it may choose what contracts leave open. */
  static Finding forExample(Graph graph, Node condition, Budget budget, long steps) {
    if (condition.is(Node.FALSE)) {
      return Finding.NONE;
    }
    Search search = new Search(graph, condition, true, budget, steps);
    search.probe(search.simplestPoint());
    search.run(search.deadline);
    return search.finding(false);
  }

  /**
   * Seeks an input at which a condition holds for every result that is left open.
   *
   * @param goal the comparison whose failure the condition asserts, or any other node
   */
  static Finding forCounterexample(
      Graph graph, Node condition, Node goal, Budget budget, long steps) {
    if (condition.is(Node.FALSE)) {
      return Finding.NONE;
    }
    Search search = new Search(graph, condition, false, budget, steps);
    search.run(search.start + FIRST_STEPS);
    if (search.isOpen() && search.doubtful == null && (goal.isComparison() || search.hasFacts)) {
      // That prover does best on large boxes, so the cutting starts again.
      search.idealisation = new Idealisation(search.pruner.state, goal, steps / 2);
      search.waiting.clear();
      search.waiting.add(Box.where(search.cone, condition));
    }
    search.run(search.deadline);
    return search.finding(true);
  }

  private Values[] simplestPoint() {
    Values[] point = new Values[cone.leaves.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = Samples.simplest(cone.leaves[i].values);
    }
    return point;
  }

  private boolean isOpen() {
    return found == null && !waiting.isEmpty();
  }

  private void run(long until) {
    while (isOpen() && budget.used() < Math.min(until, deadline)) {
      long before = budget.used();
      long spent = before - start;
      Mutations proposals = mutations;
      boolean handsOver = idealisation != null && idealisation.isWorthwhile();
      if (proposals != null && boxes > BOXES_BEFORE_HUNT && huntSteps < spent / huntRatio()) {
        hunt = hunt == null ? new Hunt(witnesses, proposals, condition) : hunt;
        found = hunt.next();
        huntSteps += budget.used() - before;
      } else if (waiting.size() > MAX_WAITING) {
        examine(waiting.removeLast());
      } else if (boxes > BOXES_BEFORE_HUNT && !handsOver && diveSteps < spent / 4) {
        dive();
        diveSteps += budget.used() - before;
      } else {
        examine(waiting.removeFirst());
      }
    }
  }

  private int huntRatio() {
    return doubtful == null ? 4 : 2;
  }

  /** Follows one box down for as long as one of its halves survives. */
  private void dive() {
    boolean goesOn = examine(waiting.removeFirst());
    while (goesOn && isOpen() && budget.used() < deadline) {
      goesOn = examine(waiting.removeLast()) || (isOpen() && examine(waiting.removeLast()));
    }
  }

  /** Prunes a box, and returns whether its two halves are now the last that wait. */
  private boolean examine(Box whole) {
    boxes++;
    if (!pruner.survives(whole, Node.TRUE, false)) {
      return false;
    }
    hasFacts |= !pruner.state.facts.isEmpty();
    Box box = pruner.state.narrowed(whole);
    Box pinned = box.depth < 8 || box.depth % 8 == 0 ? monotony.pin(box) : box;
    if (pinned != box) {
      if (!pruner.survives(pinned, Node.TRUE, false)) {
        budget.credit("monotone rounding", 53, 1);
        return false;
      }
      box = pruner.state.narrowed(pinned);
    }
    Halves halves = box.depth < MAX_DEPTH ? pruner.splitter.cut(box) : null;
    Mutations proposals = mutations == null ? new Mutations(cone, whole.leaves) : mutations;
    mutations = proposals;
    if (idealisation != null && idealisation.isWorthwhile() && !pruner.splitter.hasOpenBranch()) {
      if (idealisation.excludes()) {
        return false;
      }
      probe(idealisation.suspect());
    }
    probe(boxes % 2 == 1 ? proposals.corner(box.leaves) : proposals.within(box.leaves));
    if (halves == null) {
      if (found == null && pruner.survives(box, Node.TRUE, true)) {
        incomplete = true;
        deepest = box.leaves;
        greatestDepth = Integer.MAX_VALUE;
        deadline = Math.min(deadline, budget.used() + STEPS_AFTER_DOUBT);
      }
      return false;
    }
    if (box.depth > greatestDepth) {
      greatestDepth = box.depth;
      deepest = box.leaves;
    }
    boolean up = proposals.flip();
    waiting.add(halves.part(cone, box, up));
    waiting.add(halves.part(cone, box, !up));
    return true;
  }

  private void probe(Values @Nullable [] point) {
    if (point == null || found != null) {
      return;
    }
    Witnesses.Answer answer = witnesses.check(point);
    if (answer == Witnesses.Answer.YES) {
      found = point;
    } else if (answer == Witnesses.Answer.PERHAPS && doubtful == null && isBeyondProof(point)) {
      doubtful = point;
      deadline = Math.min(deadline, budget.used() + STEPS_AFTER_DOUBT);
    }
  }

  /** Whether a point survives even when its branches are taken apart. */
  private boolean isBeyondProof(Values[] point) {
    Deque<Box> parts = new ArrayDeque<>();
    parts.add(new Box(point, new Box.Restriction(condition, Values.TRUE, null), 0));
    for (int count = 0; count < BOXES_BEFORE_HUNT && !parts.isEmpty(); count++) {
      Box part = parts.removeLast();
      if (pruner.survives(part, Node.TRUE, false)) {
        Halves halves = pruner.splitter.cut(part);
        if (halves != null) {
          parts.add(halves.part(cone, part, false));
          parts.add(halves.part(cone, part, true));
        } else if (pruner.survives(part, Node.TRUE, true)) {
          return true;
        }
      }
    }
    return false;
  }

  private Finding finding(boolean polished) {
    if (found != null) {
      return new Finding(polished ? witnesses.polish(found) : new Point(cone, found), null, false);
    }
    if (waiting.isEmpty() && !incomplete) {
      return Finding.NONE;
    }
    return new Finding(
        null, new Point(cone, doubtful == null ? deepest : doubtful), doubtful != null);
  }
}
