package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;

/**
 * Pins an input to an end of its range where moving it there can only help to meet the box's
 * restrictions. Rounding is monotone, so this holds for Java's values just as for the reals.
 */
final class Monotony {
  /** The ways in which a node may be wanted to move. With both, it must stay as it is. */
  private static final int UP = 1;

  private static final int DOWN = 2;
  private static final int STILL = UP | DOWN;

  private final Cone cone;

  /** Holds for every point of the box, since the way to the end may leave the restrictions. */
  private final Propagation state;

  private final int[] wishes;

  Monotony(Cone cone, Budget budget) {
    this.cone = cone;
    state = new Propagation(cone, budget);
    wishes = new int[cone.size];
  }

  /** Returns a part of the box that has a point if the box has one; the box itself if no less. */
  Box pin(Box box) {
    if (!state.evaluate(Box.of(box.leaves), false)) {
      return box;
    }
    Arrays.fill(wishes, 0);
    for (Box.Restriction next = box.restrictions; next != null; next = next.next()) {
      Node node = next.node();
      wish(node, node.type != JavaType.BOOLEAN ? STILL : next.values().isTrue() ? UP : DOWN);
    }
    for (int i = cone.moving.length - 1; i >= 0; i--) {
      Node node = cone.moving[i];
      if (wishes[node.id] != 0 && !node.isLeaf() && !state.of(node).isPoint()) {
        pass(node, wishes[node.id]);
      }
    }
    state.budget.spend(cone.moving.length);
    Values[] leaves = box.leaves.clone();
    for (int i = 0; i < leaves.length; i++) {
      int wish = wishes[cone.leaves[i].id];
      if ((wish == UP || wish == DOWN) && leaves[i].isBounded() && !leaves[i].isPoint()) {
        leaves[i] = Samples.end(leaves[i], wish == UP);
      }
    }
    return Arrays.equals(leaves, box.leaves) ? box : new Box(leaves, box.restrictions, box.depth);
  }

  private void pass(Node node, int wish) {
    if (node.kind == Kind.CHOOSE) {
      choice(node, wish);
    } else if (wish == STILL || !hasFiniteOperands(node)) {
      holdOperands(node);
    } else if (node.isComparison()) {
      wish(node.first(), reverse(wish));
      wish(node.second(), wish);
    } else if (node.kind == Kind.REAL && state.of(node).isDefined()) {
      for (int i = 0; i < node.op.arity(); i++) {
        wish(node.operands[i], node.op == Op.SQRT ? wish : along(node, i == 1, wish));
      }
    } else if (node.tie != Tie.APPROXIMATE && state.isTied(node)) {
      wish(node.exact, wish);
    } else {
      holdOperands(node);
    }
  }

  private int along(Node node, boolean second, int wish) {
    Values a = state.of(node.first()).asReal();
    Values slope = Slopes.of(node.op, second, a, state.of(node.second()).asReal());
    if (slope.nan) {
      return STILL;
    }
    return slope.lo >= 0 ? wish : slope.hi <= 0 ? reverse(wish) : STILL;
  }

  private void choice(Node node, int wish) {
    Values index = state.of(node.first());
    int first = node.place(index.least);
    int last = node.place(index.most);
    boolean rises = wish != STILL;
    boolean falls = wish != STILL;
    for (int place = first; place <= last; place++) {
      wish(node.option(place), wish);
      if (place > first) {
        Values before = state.of(node.option(place - 1));
        Values after = state.of(node.option(place));
        boolean finite = before.isBounded() && after.isBounded();
        rises &= finite && before.hi <= after.lo;
        falls &= finite && before.lo >= after.hi;
      }
    }
    wish(node.first(), rises ? wish : falls ? reverse(wish) : STILL);
  }

  private boolean hasFiniteOperands(Node node) {
    for (Node operand : node.operands) {
      if (!state.of(operand).isDefined()) {
        return false;
      }
    }
    return true;
  }

  private void holdOperands(Node node) {
    for (Node operand : node.operands) {
      wish(operand, STILL);
    }
  }

  private static int reverse(int wish) {
    return wish == STILL ? STILL : STILL - wish;
  }

  private void wish(Node node, int wish) {
    if (!node.fixed) {
      wishes[node.id] |= wish;
    }
  }
}
