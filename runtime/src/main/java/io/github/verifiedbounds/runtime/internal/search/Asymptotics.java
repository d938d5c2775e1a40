package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.IdentityHashMap;

/**
 * Encloses a term on a half line |x| >= a >= 1 as |x|^k times an interval. That keeps the ratio of
 * two parts that both grow without bound, which plain intervals lose.
 */
final class Asymptotics {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Orders stay small multiples of a power of two, so their sums are exact. */
  private static final double MAX_ORDER = 1024;

  private static final double ORDER_OF_EXP = 16;
  private static final double ORDER_OF_LN = 0.25;
  private static final int STEPS_PER_NODE = 60;

  private final Box box;
  private final int variable;
  private final Range size;
  private final Cell cell = new Cell();

  private record Range(double lo, double hi) {
    static Range of(double point) {
      return new Range(point, point);
    }
  }

  /** A value that lies in the plain range, and also in |x|^order times the scaled one. */
  private record Growth(Range plain, double order, Range scaled) {}

  private Asymptotics(Box box, int variable) {
    this.box = box;
    this.variable = variable;
    size = new Range(Math.max(box.lo[variable], -box.hi[variable]), INFINITY);
  }

  /** Returns a lower bound on the target, wherever it has a value in the box. */
  static double lowerBound(Graph graph, Box box) {
    double best = -INFINITY;
    for (int variable : box.target.variables) {
      if (box.hi[variable] - box.lo[variable] == INFINITY
          && (box.lo[variable] >= 1 || box.hi[variable] <= -1)) {
        best = Math.max(best, new Asymptotics(box, variable).enclose(graph).lo);
      }
    }
    return best;
  }

  private Range enclose(Graph graph) {
    IdentityHashMap<Node, Growth> values = new IdentityHashMap<>();
    Growth value = plain(size);
    for (Node node : graph.postOrder(box.target.term)) {
      graph.budget().spend(STEPS_PER_NODE);
      value =
          node.isLeaf()
              ? leaf(node)
              : apply(
                  node,
                  values.getOrDefault(node.first(), value),
                  values.getOrDefault(node.second(), value));
      values.put(node, value);
    }
    return value.plain;
  }

  private Growth leaf(Node node) {
    if (node.kind() == Node.Kind.VARIABLE) {
      Range range = new Range(box.lo[node.number()], box.hi[node.number()]);
      return node.number() == variable
          ? new Growth(range, 1, Range.of(Math.signum(range.lo)))
          : plain(range);
    }
    if (node.isConstant()) {
      Enclosure value = Enclosure.of(node.value(), Workspace.DOUBLE_BITS);
      return plain(new Range(value.lowerDouble(), value.upperDouble()));
    }
    return plain(apply(Op.PI, size, size));
  }

  private Growth apply(Node node, Growth a, Growth b) {
    if (node.kind() == Node.Kind.POWER) {
      return growth(
          power(a.plain, node.number()), a.order * node.number(), power(a.scaled, node.number()));
    }
    if (node.kind() != Node.Kind.APPLY) {
      return plain(new Range(-INFINITY, INFINITY));
    }
    Op op = node.op();
    Range plain = apply(op, a.plain, b.plain);
    double larger = Math.max(a.order, b.order);
    return switch (op) {
      // These commute with a positive factor.
      case ADD, SUBTRACT, NEGATE, ABS, MIN, MAX, HYPOT ->
          growth(plain, larger, apply(op, scaledTo(a, larger), scaledTo(b, larger)));
      case MULTIPLY -> growth(plain, a.order + b.order, apply(op, a.scaled, b.scaled));
      case DIVIDE -> growth(plain, a.order - b.order, apply(op, a.scaled, b.scaled));
      case SQRT -> growth(plain, a.order / 2, apply(op, a.scaled, a.scaled));
      case POW ->
          b.plain.lo == b.plain.hi && isTame(b.plain.lo)
              ? growth(plain, a.order * b.plain.lo, apply(op, a.scaled, b.plain))
              : plain(plain);
      case EXP -> exponential(plain, a);
      case LN -> logarithm(plain, a);
      default -> plain(plain);
    };
  }

  /** exp(c |x|^k) / |x|^m rises from where c k |x|^k reaches m. */
  private Growth exponential(Range plain, Growth a) {
    boolean rising = a.scaled.lo > 0;
    Range rate = Range.of(rising ? a.scaled.lo : -a.scaled.hi);
    Range start = Range.of(size.lo);
    Range exponent = apply(Op.MULTIPLY, rate, apply(Op.POW, start, Range.of(a.order)));
    if (!(a.order > 0 && rate.lo > 0 && Outward.mulDown(a.order, exponent.lo) >= ORDER_OF_EXP)) {
      return plain(plain);
    }
    Range logarithm = apply(Op.MULTIPLY, Range.of(ORDER_OF_EXP), apply(Op.LN, start, start));
    Range difference = Range.of(apply(Op.SUBTRACT, exponent, logarithm).lo);
    if (!Double.isFinite(difference.lo)) {
      return plain(plain);
    }
    double least = apply(Op.EXP, difference, difference).lo;
    return rising
        ? growth(plain, ORDER_OF_EXP, new Range(least, INFINITY))
        : growth(plain, -ORDER_OF_EXP, new Range(0, Outward.divUp(1, least)));
  }

  /** ln(|x|^k s) is k ln |x| + ln s, and ln |x| / |x|^(1/4) falls from e^4 on. */
  private Growth logarithm(Range plain, Growth a) {
    if (a.order == 0 || size.lo < 55 || !(a.scaled.lo > 0 && a.scaled.hi < INFINITY)) {
      return plain(plain);
    }
    Range start = Range.of(size.lo);
    Range shrinking = apply(Op.POW, size, Range.of(-ORDER_OF_LN));
    Range ratio = apply(Op.MULTIPLY, apply(Op.LN, start, start), shrinking);
    Range rest = apply(Op.MULTIPLY, apply(Op.LN, a.scaled, a.scaled), shrinking);
    return growth(
        plain, ORDER_OF_LN, apply(Op.ADD, apply(Op.MULTIPLY, Range.of(a.order), ratio), rest));
  }

  private Growth growth(Range plain, double order, Range scaled) {
    if (!isTame(order)) {
      return plain(plain);
    }
    Range other = scaledTo(new Growth(plain, order, scaled), 0);
    boolean meet = other.lo <= plain.hi && plain.lo <= other.hi;
    Range both =
        meet ? new Range(Math.max(plain.lo, other.lo), Math.min(plain.hi, other.hi)) : plain;
    return order == 0 ? plain(both) : new Growth(both, order, scaled);
  }

  private static boolean isTame(double order) {
    return Math.abs(order) <= MAX_ORDER && order * MAX_ORDER == Math.rint(order * MAX_ORDER);
  }

  private static Growth plain(Range range) {
    return new Growth(range, 0, range);
  }

  private Range scaledTo(Growth value, double order) {
    return order == value.order
        ? value.scaled
        : apply(Op.MULTIPLY, value.scaled, apply(Op.POW, size, Range.of(value.order - order)));
  }

  private Range power(Range base, int exponent) {
    FastOps.pow(cell, base.lo, base.hi, exponent);
    return new Range(cell.lo, cell.hi);
  }

  private Range apply(Op op, Range a, Range b) {
    op.kernel().fast(cell, a.lo, a.hi, b.lo, b.hi);
    return new Range(cell.lo, cell.hi);
  }
}
