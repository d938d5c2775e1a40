package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;

/** Scores how far a point is from meeting a condition; 0 means that it does. It only steers. */
final class Distance {
  /** Each unmet comparison costs this much, give or take the logarithm of its gap. */
  private static final double UNMET = 1000;

  private final Propagation state;
  private final double[] toTrue;
  private final double[] toFalse;

  /** For a number: how far the nearest operation behind it is from having no finite value. */
  private final double[] toUndefined;

  Distance(Propagation state) {
    this.state = state;
    toTrue = new double[state.cone.size];
    toFalse = new double[state.cone.size];
    toUndefined = new double[state.cone.size];
  }

  /** Scores the point that the state has just evaluated. */
  double to(Node condition) {
    for (Node node : state.cone.moving) {
      if (node.type == JavaType.BOOLEAN) {
        toTrue[node.id] = state.of(node).isTrue() ? 0 : toChange(node, true);
        toFalse[node.id] = state.of(node).isFalse() ? 0 : toChange(node, false);
      } else {
        toUndefined[node.id] = margin(node);
      }
    }
    state.budget.spend(state.cone.moving.length / 4);
    return of(condition, true);
  }

  private double of(Node node, boolean wanted) {
    if (node.fixed) {
      return state.of(node).contains(wanted ? 1 : 0) ? 0 : Values.INFINITY;
    }
    return wanted ? toTrue[node.id] : toFalse[node.id];
  }

  private double toChange(Node node, boolean wanted) {
    if (node.kind == Kind.CHOOSE && node.first().type == JavaType.BOOLEAN) {
      return Math.min(
          of(node.first(), false) + of(node.option(0), wanted),
          of(node.first(), true) + of(node.option(1), wanted));
    }
    if (node.isComparison()) {
      // The end of the gap that is farthest from the wanted side, since all must get there.
      Values gap = state.of(node.exact);
      return cost(gap.isDefined() ? Math.abs(wanted ? gap.hi : gap.lo) : Values.INFINITY);
    }
    boolean wantsUndefined = node.kind == (wanted ? Kind.IS_NAN : Kind.IS_FINITE);
    return cost(wantsUndefined ? marginOf(node.first()) : 1);
  }

  private static double cost(double gap) {
    return UNMET + StrictMath.log(Math.min(Double.MAX_VALUE, gap + Double.MIN_VALUE));
  }

  private double marginOf(Node node) {
    return node.fixed || node.type == JavaType.BOOLEAN ? Values.INFINITY : toUndefined[node.id];
  }

  private double margin(Node node) {
    if (node.kind == Kind.CHOOSE) {
      return marginOf(node.option(state.of(node.first()).least));
    }
    // An overflow is far off as long as any other fault is in sight.
    double margin = Double.MAX_VALUE / Math.max(1, state.of(node).magnitude());
    for (Node operand : node.operands) {
      margin = Math.min(margin, marginOf(operand));
    }
    if (node.kind != Kind.REAL) {
      return node.exact.is(node) ? margin : Math.min(margin, marginOf(node.exact));
    }
    Values a = state.of(node.first());
    double own =
        switch (node.op.domain()) {
          case NONZERO_DIVISOR ->
              node.second().fixed ? Values.INFINITY : state.of(node.second()).magnitude();
          case NON_NEGATIVE, POSITIVE -> a.hi;
          case POWER -> node.first().fixed ? Values.INFINITY : a.magnitude();
          case ABOVE_MINUS_ONE -> a.hi + 1;
          case UNIT, OPEN_UNIT -> 1 - a.leastMagnitude();
          case FROM_ONE -> a.hi - 1;
          default -> Values.INFINITY;
        };
    return Math.min(margin, Math.max(0, own));
  }
}
