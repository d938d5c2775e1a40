package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a value by substituting each node's {@link Plane} for it, from the result back to the
 * inputs, so that what two operands share cancels. Comparisons that are assumed join in with
 * multipliers; those are chosen roughly, since any choice gives a true bound.
 */
final class Relaxation {
  private static final int MAX_CONSTRAINTS = 6;
  private static final int MAX_TARGETS = 8;
  private static final double INFINITY = Values.INFINITY;

  private final Propagation state;
  private final Node[] nodes;
  private final @Nullable Plane[] planes;
  private final boolean[] planned;
  private final double[] weights;
  private final List<Node> constraints = new ArrayList<>();
  private final List<Form> constraintForms = new ArrayList<>();
  private Plane.Anchor anchor = Plane.Anchor.MIDDLE;

  /** The running bound is {@code sum + carry}, which keeps what lies below the last bit. */
  private double sum;

  private double carry;
  private double constantTerms;

  Relaxation(Propagation state) {
    this.state = state;
    nodes = state.cone.all;
    planes = new Plane[state.cone.size];
    planned = new boolean[state.cone.size];
    weights = new double[state.cone.size];
  }

  /** Starts on the box that the propagation has just solved. */
  void prepare(Box box, Plane.Anchor touching) {
    anchor = touching;
    Arrays.fill(planned, false);
    constraints.clear();
    constraintForms.clear();
    for (Node fact : state.facts) {
      constrain(fact.exact);
    }
    for (Box.Restriction next = box.restrictions; next != null; next = next.next()) {
      if (next.node().type != JavaType.BOOLEAN) {
        constrain(next.node().tie.roundsToInteger() ? next.node().exact : next.node());
      }
    }
  }

  private void constrain(Node node) {
    if (constraints.size() < MAX_CONSTRAINTS
        && !node.fixed
        && state.of(node).isBounded()
        && !constraints.contains(node)
        && !isOfInputAlone(node)) {
      constraints.add(node);
    }
  }

  /** An input's own range already says all that its difference from a constant does. */
  static boolean isOfInputAlone(Node node) {
    return node.is(Op.SUBTRACT)
        && ((node.first().isLeaf() && node.second().isConstant())
            || (node.second().isLeaf() && node.first().isConstant()));
  }

  /** Narrows the operands of open and assumed comparisons, partial functions and integer parts. */
  void narrowCritical(boolean[] live) {
    int targets = 0;
    Node[] moving = state.cone.moving;
    for (int i = moving.length - 1; i >= 0 && targets < MAX_TARGETS; i--) {
      Node node = moving[i];
      if (!live[node.id]) {
        continue;
      }
      if (node.isComparison() && (!state.of(node).isPoint() || state.isAssumed(node))) {
        boolean left = state.of(node.second()).isNumber();
        boolean right = state.of(node.first()).isNumber();
        targets += narrow(left ? node.first() : right ? node.second() : node.exact, node.exact);
      } else if (node.kind == Kind.REAL && state.of(node).nan) {
        Node operand = node.op == Op.DIVIDE ? node.second() : node.first();
        targets += narrow(operand, operand);
      } else if (node.tie.roundsToInteger() && !state.of(node).isNumber()) {
        targets += narrow(node.exact, node.exact);
      }
    }
  }

  /** Narrows the first few sums and differences, in which hypotheses may stop a cancellation. */
  void narrowSums(Cone part) {
    int targets = 0;
    for (int i = part.moving.length - 1; i >= 0 && targets < MAX_TARGETS; i--) {
      Node node = part.moving[i];
      Values values = state.of(node);
      boolean sum = node.kind == Kind.ADD || node.kind == Kind.SUBTRACT;
      if (sum && !constraints.isEmpty() && values.width() > values.leastMagnitude()) {
        targets += narrow(node, Node.TRUE);
      }
    }
  }

  /** Narrows a node without the help of one constraint, and returns 1 if that took any work. */
  int narrow(Node start, Node without) {
    Node node = state.source(start);
    if (node.isLeaf() || node.fixed || !state.of(node).isDefined()) {
      return 0;
    }
    // Rounding the bound on the real number is sharper than adding the rounding error to it.
    boolean rounded = node.tie == Tie.NEAREST && state.isTied(node);
    Node target = rounded ? node.exact : node;
    double[] ends = new double[2];
    for (int side = 0; side < 2; side++) {
      double bound = upper(target, side == 0 ? -1 : 1, target, 0, without);
      if (rounded && bound < INFINITY) {
        bound = node.type == JavaType.FLOAT ? (float) bound : sum + carry;
      }
      ends[side] = bound;
    }
    state.narrow(start, -ends[0], ends[1]);
    state.narrow(node, -ends[0], ends[1]);
    return 1;
  }

  /** Encloses the difference of two nodes. */
  Values difference(Node a, Node b) {
    return Values.real(-upper(a, -1, b, 1, Node.TRUE), upper(a, 1, b, -1, Node.TRUE));
  }

  /** An upper bound on {@code p * a + q * b}. */
  private double upper(Node a, double p, Node b, double q, Node without) {
    double[] multipliers = multipliers(a, p, b, q, without);
    sum = 0;
    carry = 0;
    push(a, p, 1);
    push(b, q, 1);
    for (int i = 0; i < multipliers.length; i++) {
      push(constraints.get(i), multipliers[i], -1);
      add(multipliers[i], state.of(constraints.get(i)));
    }
    substitute(null);
    double bound = Outward.addUp(sum, carry);
    return Double.isFinite(sum) && Double.isFinite(carry) ? bound : INFINITY;
  }

  private double[] multipliers(Node a, double p, Node b, double q, Node without) {
    double[] multipliers = new double[constraints.size()];
    if (constraints.isEmpty() || (constraints.size() == 1 && constraints.get(0).is(without))) {
      return multipliers;
    }
    while (constraintForms.size() < constraints.size()) {
      Node constraint = constraints.get(constraintForms.size());
      constraintForms.add(form(constraint, 1, constraint, 0));
    }
    Form goal = form(a, p, b, q);
    for (int round = 0; round < Math.min(2, multipliers.length); round++) {
      for (int i = 0; i < multipliers.length; i++) {
        if (!constraints.get(i).is(without)) {
          Values range = state.of(constraints.get(i));
          multipliers[i] = goal.adjust(constraintForms.get(i), range, multipliers[i]);
          state.budget.spend(1 + nodes.length / 3);
        }
      }
    }
    return multipliers;
  }

  private Form form(Node a, double p, Node b, double q) {
    Form form = new Form(nodes.length);
    constantTerms = 0;
    push(a, p, 1);
    push(b, q, 1);
    substitute(form);
    form.shift(constantTerms);
    return form;
  }

  private void substitute(@Nullable Form form) {
    long steps = nodes.length / 16;
    for (int i = nodes.length - 1; i >= 0; i--) {
      Node node = nodes[i];
      double weight = weights[node.id];
      if (weight == 0) {
        continue;
      }
      weights[node.id] = 0;
      steps++;
      if (!planned[node.id]) {
        planned[node.id] = true;
        planes[node.id] = Plane.of(node, state, anchor);
        steps += 3;
      }
      Plane plane = planes[node.id];
      Values rest = plane == null ? state.of(node) : plane.rest();
      add(weight, rest);
      if (form != null) {
        form.set(i, weight, rest);
      }
      if (plane != null) {
        push(plane.first(), weight, plane.firstSlope());
        push(plane.second(), weight, plane.secondSlope());
      }
    }
    state.budget.spend(steps);
  }

  /** Adds {@code weight * slope} to a node's weight; what rounding loses goes to the bound. */
  private void push(Node node, double weight, double slope) {
    if (weight == 0 || slope == 0) {
      return;
    }
    double before = node.isConstant() ? 0 : weights[node.id];
    double low = Outward.addDown(before, Outward.mulDown(weight, slope));
    double high = Outward.addUp(before, Outward.mulUp(weight, slope));
    if (!Double.isFinite(low) || !Double.isFinite(high)) {
      carry = INFINITY;
      return;
    }
    if (low < high) {
      double lost = Outward.mulUp(Outward.subUp(high, low), state.of(node).magnitude());
      carry = Outward.addUp(carry, lost);
    }
    if (node.isConstant()) {
      add(high, node.values);
      constantTerms += high * node.values.lo;
    } else {
      weights[node.id] = high;
    }
  }

  private void add(double weight, Values values) {
    if (weight == 0) {
      return;
    }
    double term =
        values.isBounded() ? Outward.mulUp(weight, weight > 0 ? values.hi : values.lo) : INFINITY;
    double next = sum + term;
    double lost = Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    carry = Double.isFinite(next) ? Outward.addUp(carry, lost) : INFINITY;
    sum = next;
  }
}
