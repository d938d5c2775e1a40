package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.fp.Order.Signed;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;

/** Narrows the range of an operation by the {@link Order} of its operands. */
final class OrderNarrowing {
  private static final double INFINITY = Values.INFINITY;

  private final Propagation state;
  private final Order order;

  OrderNarrowing(Propagation state, List<Node> facts) {
    this.state = state;
    this.order = new Order(state, facts);
  }

  /** Narrows a real difference, product or quotient, and returns the steps that it took. */
  int narrow(Node node) {
    Values values = state.of(node);
    if (values.isDefined() && !values.isPoint()) {
      switch (node.op) {
        case ADD, SUBTRACT -> difference(node, values);
        case MULTIPLY -> product(node, values);
        case DIVIDE -> quotient(node, values);
        default -> {}
      }
    }
    return order.takeSpent();
  }

  private void difference(Node node, Values values) {
    if (node.first().isConstant() || node.second().isConstant()) {
      return;
    }
    Signed a = order.signed(node.first(), false);
    Signed b = order.signed(node.second(), node.op == Op.ADD);
    if (b.node().exact.is(a.node()) || state.source(b.node().exact).is(a.node())) {
      fraction(node, a, b);
    }
    double step = step(a.node(), b.node());
    if (values.leastMagnitude() > step) {
      return;
    }
    cancel(node, a, b, false);
    cancel(node, b, a, true);
    // A strict order that is assumed may yet be contradicted.
    if (order.isKnownLess(a, b)) {
      state.narrow(node, order.atMost(b, a) ? 0 : -INFINITY, -step);
    } else if (order.isKnownLess(b, a)) {
      state.narrow(node, step, order.atMost(a, b) ? 0 : INFINITY);
    } else {
      double lo = values.lo < 0 && order.atMost(b, a) ? 0 : -INFINITY;
      state.narrow(node, lo, values.hi > 0 && order.atMost(a, b) ? 0 : INFINITY);
    }
  }

  /** An exact sum less one of its terms is the other term. */
  private void cancel(Node difference, Signed sum, Signed part, boolean negated) {
    for (int i = 0; i < 2 && Order.isSum(sum.node()); i++) {
      if (order.term(sum, i).is(part)) {
        Signed rest = negated ? order.term(sum, 1 - i).negate() : order.term(sum, 1 - i);
        state.narrow(difference, order.lower(rest), order.upper(rest));
      }
    }
  }

  /** A number less its integer part; for a floating number of one sign, that is exact. */
  private void fraction(Node node, Signed a, Signed b) {
    if (a.negated() || b.negated() || !b.node().tie.roundsToInteger() || !state.isTied(b.node())) {
      return;
    }
    Values whole = state.of(a.node());
    Values offset = b.node().tie.offset(whole);
    double belowOne = whole.grid == Grid.FLOAT ? Math.nextDown(1f) : Math.nextDown(1.0);
    boolean exact = whole.grid != Grid.REAL;
    boolean truncates = b.node().tie == Tie.TRUNCATE;
    state.narrow(
        node,
        exact && (truncates || whole.hi <= 0) ? -Math.min(offset.hi, belowOne) : -offset.hi,
        exact && (truncates || whole.lo >= 0) ? Math.min(-offset.lo, belowOne) : -offset.lo);
  }

  /** The least distance between two different values of these nodes. */
  private static double step(Node a, Node b) {
    return Math.min(step(a.type), step(b.type));
  }

  private static double step(JavaType type) {
    return switch (Values.gridOf(type)) {
      case REAL -> 0;
      case DOUBLE -> Double.MIN_VALUE;
      case FLOAT -> Float.MIN_VALUE;
      case INTEGER -> 1;
    };
  }

  /** Two calls with one argument may differ, but not in sign. */
  private void product(Node node, Values values) {
    Node a = state.source(node.first());
    Node b = state.source(node.second());
    boolean twins = a.tie == Tie.APPROXIMATE && b.tie == Tie.APPROXIMATE && a.exact.is(b.exact);
    if (values.lo < 0 && twins && state.isTied(a) && state.isTied(b)) {
      state.narrow(node, 0, INFINITY);
    }
  }

  private void quotient(Node node, Values values) {
    Values divisor = state.of(node.second());
    if (divisor.contains(0) || node.first().isConstant() || node.second().isConstant()) {
      return;
    }
    Signed a = order.signed(node.first(), divisor.hi < 0);
    Signed size = order.signed(node.second(), divisor.hi < 0);
    if (values.hi > 1 && values.lo <= 1 && order.atMost(a, size)) {
      state.narrow(node, -INFINITY, 1);
    }
    if (values.lo < 1 && values.hi >= 1 && order.atMost(size, a)) {
      state.narrow(node, 1, INFINITY);
    }
    if (values.lo < -1 && values.hi >= -1 && order.atMost(a.negate(), size)) {
      state.narrow(node, -1, INFINITY);
    }
  }
}
