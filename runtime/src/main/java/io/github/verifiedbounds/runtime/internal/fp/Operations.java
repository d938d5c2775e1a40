package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Java's operators and casts as nodes, with the faults that they can have (JLS 5.1, 15). */
final class Operations {
  private final Run run;
  private final Graph graph;

  Operations(Run run) {
    this.run = run;
    graph = run.graph;
  }

  /** Applies an operator; a unary one ignores {@code b}. */
  Node apply(Operator operator, Site site, Node a, Node b) {
    if (a.type == JavaType.BOOLEAN) {
      return logical(operator, a, b);
    }
    return switch (operator) {
      case NEGATE -> checked(Kind.NEGATE, site, a);
      case NOT -> graph.apply(Kind.SUBTRACT, a.type, site, graph.whole(a.type, -1), a);
      case ADD -> checked(Kind.ADD, site, a, b);
      case SUBTRACT -> checked(Kind.SUBTRACT, site, a, b);
      case MULTIPLY -> checked(Kind.MULTIPLY, site, a, b);
      case DIVIDE -> divide(Kind.DIVIDE, site, a, b);
      case REMAINDER -> divide(Kind.REMAINDER, site, a, b);
      case AND -> graph.apply(Kind.AND, a.type, site, a, b);
      case OR -> graph.apply(Kind.OR, a.type, site, a, b);
      case XOR -> graph.apply(Kind.XOR, a.type, site, a, b);
      case SHIFT_LEFT -> graph.apply(Kind.SHIFT_LEFT, a.type, site, a, b);
      case SHIFT_RIGHT -> graph.apply(Kind.SHIFT_RIGHT, a.type, site, a, b);
      case SHIFT_RIGHT_UNSIGNED -> graph.apply(Kind.SHIFT_RIGHT_UNSIGNED, a.type, site, a, b);
      case LESS -> graph.less(a, b);
      case AT_MOST -> graph.atMost(a, b);
      case GREATER -> graph.less(b, a);
      case AT_LEAST -> graph.atMost(b, a);
      case EQUAL -> graph.equal(a, b);
      case UNEQUAL -> graph.not(graph.equal(a, b));
    };
  }

  private Node logical(Operator operator, Node a, Node b) {
    return switch (operator) {
      case NOT -> graph.not(a);
      case AND -> graph.and(a, b);
      case OR -> graph.or(a, b);
      case EQUAL -> graph.not(graph.differ(a, b));
      default -> graph.differ(a, b);
    };
  }

  /** Applies arithmetic whose overflow, in an integer type, is a fault. */
  Node checked(Kind kind, Site site, Node... operands) {
    JavaType type = operands[0].type;
    if (type.isIntegral()) {
      Node overflows = overflows(kind, operands);
      if (!overflows.is(Node.FALSE)) {
        run.errorIf(overflows, site, "overflows " + type.keyword());
      }
    }
    return graph.apply(kind, type, site, operands);
  }

  /** Whether the true result of an integer operation lies outside its type. */
  Node overflows(Kind kind, Node... operands) {
    Node a = operands[0];
    Node b = operands[operands.length - 1];
    if (a.drift.isNone()
        && b.drift.isNone()
        && WholeRanges.fits(kind, a.type, a.values, b.values)) {
      return Node.FALSE;
    }
    Node least = graph.whole(a.type, a.type.min());
    return switch (kind) {
      case NEGATE, ABS -> graph.atMost(a, least);
      case DIVIDE -> graph.and(graph.atMost(a, least), graph.equal(b, graph.whole(a.type, -1)));
      case ADD -> isOutside(a.type, graph.real(Op.ADD, a, b));
      case SUBTRACT -> isOutside(a.type, graph.real(Op.SUBTRACT, a, b));
      default -> isOutside(a.type, graph.real(Op.MULTIPLY, a, b));
    };
  }

  /** Whether a whole number lies outside an integral type. */
  Node isOutside(JavaType type, Node whole) {
    return graph.or(
        graph.less(whole, graph.whole(JavaType.LONG, type.min())),
        graph.less(graph.whole(JavaType.LONG, type.max()), whole));
  }

  Node divide(Kind kind, Site site, Node a, Node b) {
    if (a.type.isIntegral()) {
      run.errorIf(graph.equal(b, graph.whole(a.type, 0)), site, "divides by zero");
    }
    return kind == Kind.DIVIDE ? checked(kind, site, a, b) : graph.apply(kind, a.type, site, a, b);
  }

  /** Applies a cast, for which wrapping, saturating and meeting NaN are faults. */
  Node convert(JavaType type, Site site, Node a) {
    if (type.isIntegral() && a.type != type) {
      String outside = "casts a value that does not fit in " + type.keyword();
      if (a.type.isIntegral()) {
        run.errorIf(isOutside(type, a), site, outside);
      } else {
        run.errorIf(graph.test(Kind.IS_NAN, a), site, "casts NaN to " + type.keyword());
        // No double lies between -2^63 - 1 and -2^63.
        double below = type == JavaType.LONG ? Math.nextDown(-0x1p63) : (double) (type.min() - 1);
        double above = (double) type.max() + 1;
        run.errorIf(
            graph.or(
                graph.atMost(a, graph.constant(JavaType.DOUBLE, below)),
                graph.atMost(graph.constant(JavaType.DOUBLE, above), a)),
            site,
            outside);
      }
    }
    return graph.convert(type, site, a);
  }
}
