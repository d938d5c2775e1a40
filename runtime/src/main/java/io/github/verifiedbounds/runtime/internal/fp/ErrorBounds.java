package io.github.verifiedbounds.runtime.internal.fp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bounds the round-off on one box at a time, and says where a box with branches is best cut. */
final class ErrorBounds {
  final Cone cone;

  private final Node result;
  private final ExactRun exactRun;
  private final Cone javaCone;
  private final Propagation state;
  private final Relaxation relaxation;
  private final Drifts drifts;

  /** The comparisons and roundings to integers at which the two runs can part. */
  private final List<Node> forks = new ArrayList<>();

  private final boolean[] live;

  ErrorBounds(Graph graph, Node result, Node condition, ExactRun exactRun, Budget budget) {
    this.result = result;
    this.exactRun = exactRun;
    javaCone = new Cone(graph, result);
    List<Node> targets = new ArrayList<>(List.of(result, condition));
    IdentityHashMap<Node, Node> twins = new IdentityHashMap<>();
    for (Node node : javaCone.all) {
      if ((node.isComparison() || node.tie.roundsToInteger()) && !node.drift.isNone()) {
        forks.add(node);
        twins.put(node, exactRun.of(node));
        targets.add(exactRun.of(node));
        targets.add(exactRun.of(node.exact));
      }
    }
    if (!forks.isEmpty()) {
      targets.add(exactRun.of(result));
    }
    cone = new Cone(graph, targets.toArray(new Node[0]));
    state = new Propagation(cone, budget);
    relaxation = new Relaxation(state);
    drifts = new Drifts(state, relaxation, true);
    drifts.consult(twins);
    live = new boolean[cone.size];
  }

  /** Returns the box, narrowed, with its bound; null if it has no point. */
  @Nullable Ranked rank(Box whole, long order, boolean sharply) {
    state.budget.countBox(whole.depth);
    if (!state.solve(whole, sharply)) {
      return null;
    }
    relaxation.prepare(whole, Plane.Anchor.MIDDLE);
    if (whole.restrictionCount() == 1 && !state.facts.isEmpty()) {
      relaxation.narrowSums(javaCone);
      if (!state.settle()) {
        return null;
      }
    }
    drifts.evaluate(javaCone, state.budget);
    if (!forks.isEmpty() && whole.restrictionCount() > 1) {
      tieRunsTogether();
      if (!state.settle()) {
        return null;
      }
      relaxation.prepare(whole, Plane.Anchor.MIDDLE);
      drifts.evaluate(javaCone, state.budget);
    }
    double bound = size(drifts.error(result, javaCone));
    Node twin = exactRun.of(result);
    if (haveParted() && state.of(twin).isBounded() && state.of(result).isBounded()) {
      bound = Math.min(bound, size(relaxation.difference(result, twin)));
    }
    return new Ranked(state.narrowed(whole), bound, order, branch());
  }

  private static double size(Values error) {
    return error.isBounded() ? error.magnitude() : Values.INFINITY;
  }

  /** The runs part only within the operand's error of a threshold, which makes such a box thin. */
  private void tieRunsTogether() {
    for (Node fork : forks) {
      Node twin = exactRun.of(fork.exact);
      Values error = drifts.error(fork.exact, javaCone);
      if (error.isBounded() && state.of(twin).isDefined() && state.of(fork.exact).isDefined()) {
        Values java = Reals.add(state.of(twin), error);
        Values ideal = Reals.subtract(state.of(fork.exact), error);
        state.narrow(fork.exact, java.lo, java.hi);
        state.narrow(twin, ideal.lo, ideal.hi);
      }
      state.budget.spend(javaCone.all.length / 4);
    }
  }

  private boolean haveParted() {
    for (Node fork : forks) {
      if (!drifts.of(fork).isNone()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a cut at the first branch that the result depends on, and either run leaves open. */
  private @Nullable Halves branch() {
    Arrays.fill(live, false);
    mark(result);
    Halves first = null;
    for (int i = javaCone.moving.length - 1; i >= 0; i--) {
      Node node = javaCone.moving[i];
      if (live[node.id]) {
        Halves halves = follow(node);
        first = halves == null ? first : halves;
      }
    }
    return first;
  }

  private @Nullable Halves follow(Node node) {
    if (node.kind == Kind.CHOOSE) {
      Values index = state.of(node.first());
      boolean together = drifts.of(node.first()).isNone();
      mark(node.first());
      for (int i = 1; i < node.operands.length; i++) {
        if (!together || (node.place(index.least) < i && i <= node.place(index.most) + 1)) {
          mark(node.operands[i]);
        }
      }
      return together && !drifts.of(node).isNone() ? Halves.of(node.first(), index) : null;
    }
    mark(node.exact);
    for (int i = 0; i < Math.min(2, node.operands.length); i++) {
      mark(node.operands[i]);
    }
    if (!(node.isComparison() || node.tie.roundsToInteger()) || drifts.of(node).isNone()) {
      return null;
    }
    Halves java = Halves.ofWhole(node, state.of(node));
    Node twin = exactRun.of(node);
    return java == null ? Halves.ofWhole(twin, state.of(twin)) : java;
  }

  private void mark(Node node) {
    if (!node.isConstant()) {
      live[node.id] = true;
    }
  }
}
