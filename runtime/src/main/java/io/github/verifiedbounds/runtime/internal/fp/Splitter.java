package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to cut a box that has been solved. Open branches come first; else it is the value
 * to which most of the width of the open comparisons can be traced. Nothing here affects soundness.
 */
final class Splitter {
  /** An integer with more values than this is not enumerated. */
  private static final int FEW_VALUES = 32;

  /** Past this many restrictions, branches take turns with inputs, lest the paths multiply. */
  private static final int FREE_RESTRICTIONS = 8;

  private static final double LEAST_SHARE = 1e-6;

  /** Whether the box's outcome still depends on a node. */
  final boolean[] live;

  private final Propagation state;
  private final Cone cone;
  private final double[] shares;
  private final int[] users;
  private @Nullable Halves branch;
  private @Nullable Halves kink;

  Splitter(Propagation state) {
    this.state = state;
    cone = state.cone;
    live = new boolean[cone.size];
    shares = new double[cone.size];
    users = new int[cone.size];
  }

  /** Traces the box's restrictions, and one more node, back to the inputs. */
  void analyse(Box box, Node subject) {
    Arrays.fill(live, false);
    Arrays.fill(shares, 0);
    Arrays.fill(users, 0);
    branch = null;
    kink = null;
    give(subject, 1);
    for (Box.Restriction next = box.restrictions; next != null; next = next.next()) {
      give(next.node(), next.node().type == JavaType.BOOLEAN ? 1 : LEAST_SHARE);
    }
    long steps = cone.moving.length / 16;
    for (int i = cone.moving.length - 1; i >= 0; i--) {
      Node node = cone.moving[i];
      if (live[node.id] && !node.isLeaf()) {
        steps++;
        trace(node, shares[node.id]);
      }
    }
    state.budget.spend(steps);
  }

  /**
   * Whether runs in the box still take different paths, sides of a minimum, or steps of a floor.
   */
  boolean hasOpenBranch() {
    return branch != null || (kink != null && kink.node().isComparison());
  }

  /** Returns the cut, or null if the box is as small as can be. */
  @Nullable Halves cut(Box box) {
    Halves discrete = branch == null ? kink : branch;
    boolean inTurn = box.restrictionCount() < FREE_RESTRICTIONS || box.depth % 3 != 0;
    if (discrete != null && inTurn) {
      return discrete;
    }
    Halves input = input(box.depth % 4 == 3);
    if (input == null) {
      return discrete;
    }
    Halves shared = box.depth % 3 == 2 ? null : shared(shares[input.node().id]);
    return shared == null ? input : shared;
  }

  private @Nullable Halves input(boolean widest) {
    Halves best = null;
    double bestScore = -1;
    for (Node leaf : cone.leaves) {
      Values values = state.of(leaf);
      double score = widest ? relativeWidth(leaf) : shares[leaf.id];
      score = live[leaf.id] ? score + (values.isDefined() ? 0 : 2) + Double.MIN_VALUE : 0;
      Halves halves = score > bestScore ? Halves.of(leaf, values) : null;
      if (halves != null) {
        best = halves;
        bestScore = score;
      }
    }
    return best;
  }

  /** A value that is used twice, and hides several inputs, is one dimension in their place. */
  private @Nullable Halves shared(double shareOfInput) {
    for (int i = cone.moving.length - 1; i >= 0; i--) {
      Node node = cone.moving[i];
      if (users[node.id] > 1
          && node.type.isFloating()
          && !node.isLeaf()
          && shares[node.id] > Math.max(0.8, 1.2 * shareOfInput)
          && state.of(node).isBounded()) {
        return Halves.of(node, state.of(node));
      }
    }
    return null;
  }

  /** How much of its first width a node has left. */
  double relativeWidth(Node node) {
    double width = Samples.finite(state.of(node).width());
    return width == 0 ? 0 : width / Samples.finite(node.values.width());
  }

  private void give(Node node, double share) {
    if (!node.fixed) {
      live[node.id] = true;
      shares[node.id] += share;
      users[node.id]++;
    }
  }

  private void trace(Node node, double share) {
    Values values = state.of(node);
    if (node.kind == Kind.CHOOSE) {
      choice(node, share);
    } else if (node.isComparison()) {
      boolean open = !values.isPoint() || state.isAssumed(node);
      if (open && !Relaxation.isOfInputAlone(node.exact)) {
        give(node.exact, Math.min(1, share));
      } else if (open && !values.isPoint()) {
        give(node.exact, LEAST_SHARE);
      }
    } else if (node.kind == Kind.REAL) {
      real(node, share);
    } else if (node.tie != Tie.NONE) {
      if (branch == null && node.tie.roundsToInteger() && values.width() <= FEW_VALUES) {
        branch = Halves.ofWhole(node, values);
      }
      boolean settled = node.tie.roundsToInteger() && values.isNumber();
      give(node.exact, settled ? share / 4 : share);
    } else {
      for (Node operand : node.operands) {
        give(operand, share / node.operands.length);
      }
    }
  }

  private void choice(Node node, double share) {
    Values index = state.of(node.first());
    int first = node.place(index.least);
    int last = node.place(index.most);
    if (first < last && branch == null) {
      branch = Halves.of(node.first(), index);
    }
    boolean logical = node.type == JavaType.BOOLEAN;
    give(node.first(), logical ? share : first < last ? share / 2 : share / 16);
    for (int place = first; place <= last; place++) {
      give(node.option(place), logical ? share : share / (last - first + 1));
    }
  }

  private void real(Node node, double share) {
    Values a = state.of(node.first()).asReal();
    Values b = state.of(node.second()).asReal();
    if (node.operands.length == 3 && !state.of(node.operands[2]).isPoint()) {
      kink = Halves.of(node.operands[2], state.of(node.operands[2]));
    } else if (kink == null && node.op == Op.ABS && a.lo < 0 && a.hi > 0) {
      Values whole = state.of(node.first());
      kink =
          new Halves(
              node.first(), whole.between(-Values.INFINITY, 0), whole.between(0, Values.INFINITY));
    }
    if (node.operands.length == 1 || node.first().fixed || node.second().fixed) {
      give(node.first().fixed ? node.second() : node.first(), share);
      return;
    }
    double first = effect(node, false, a, b);
    double second = effect(node, true, a, b);
    if (first == second || !(first + second < Values.INFINITY)) {
      // Whichever has no bound is to blame; if both or neither, the one that has been cut less.
      boolean tie = first == second || Math.min(first, second) > Double.MAX_VALUE / 4;
      double blame = first > second ? 1 : 0;
      first = tie ? relativeWidth(node.first()) + Double.MIN_NORMAL : blame;
      second = tie ? relativeWidth(node.second()) + Double.MIN_NORMAL : 1 - blame;
    }
    give(node.first(), share * (first / (first + second)));
    give(node.second(), share * (second / (first + second)));
  }

  /** Roughly how much of a node's width is due to one operand. */
  private static double effect(Node node, boolean second, Values a, Values b) {
    Values own = second ? b : a;
    if (own.nan) {
      return Values.INFINITY;
    }
    double slope = own.width() == 0 ? 0 : Slopes.of(node.op, second, a, b).magnitude();
    return slope == 0 ? 0 : slope * own.width();
  }
}
