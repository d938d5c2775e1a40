package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Relates each Java operation to the real number that it rounds. */
final class Ties {
  private Ties() {}

  static Tie of(Node node) {
    boolean whole = node.type.isIntegral();
    return switch (node.kind) {
      case ADD, SUBTRACT, MULTIPLY, SQRT, FMA, SCALB -> whole ? Tie.SAME : Tie.NEAREST;
      case DIVIDE -> whole ? Tie.TRUNCATE : Tie.NEAREST;
      case NEGATE, ABS, MIN, MAX, REMAINDER, IEEE_REMAINDER -> Tie.SAME;
      case FLOOR, ROUND -> Tie.FLOOR;
      case CEIL -> Tie.CEIL;
      case RINT -> Tie.RINT;
      case TRUNCATE -> Tie.TRUNCATE;
      case CONVERT -> ofConversion(node.first().type, node.type);
      case SHIFT_RIGHT -> node.second().isConstant() ? Tie.FLOOR : Tie.NONE;
      default -> Tie.NONE;
    };
  }

  private static Tie ofConversion(JavaType from, JavaType to) {
    if (to.isIntegral()) {
      return from.isIntegral() ? Tie.SAME : Tie.TRUNCATE;
    }
    boolean fits = from == JavaType.FLOAT || (from.isIntegral() && from != JavaType.LONG);
    return to == JavaType.DOUBLE && fits ? Tie.SAME : Tie.NEAREST;
  }

  /** Builds {@link Node#exact}. */
  static Node exact(Node node, Graph graph) {
    if (node.isComparison()) {
      return graph.real(Op.SUBTRACT, node.first(), node.second());
    }
    if (node.tie == Tie.NONE) {
      return node;
    }
    Node a = node.first();
    Node b = node.second();
    return switch (node.kind) {
      case ADD -> graph.real(Op.ADD, a, b);
      case SUBTRACT -> graph.real(Op.SUBTRACT, a, b);
      case MULTIPLY -> graph.real(Op.MULTIPLY, a, b);
      case DIVIDE -> graph.real(Op.DIVIDE, a, b);
      case MIN -> graph.real(Op.MIN, a, b);
      case MAX -> graph.real(Op.MAX, a, b);
      case NEGATE -> graph.real(Op.NEGATE, a);
      case ABS -> graph.real(Op.ABS, a);
      case SQRT -> graph.real(Op.SQRT, a);
      case FMA -> graph.real(Op.ADD, graph.real(Op.MULTIPLY, a, b), node.operands[2]);
      case SCALB -> graph.real(Op.MULTIPLY, a, graph.real(Op.POW, graph.constant(Node.REAL, 2), b));
      case ROUND -> graph.real(Op.ADD, a, graph.constant(Node.REAL, 0.5));
      case REMAINDER, IEEE_REMAINDER -> remainder(node, graph);
      case SHIFT_RIGHT -> graph.real(Op.DIVIDE, a, graph.constant(Node.REAL, shiftFactor(node)));
      case APPROXIMATE -> approximated(node, graph);
      default -> a;
    };
  }

  private static double shiftFactor(Node node) {
    long distance = node.second().values.least & (node.type == JavaType.LONG ? 63 : 31);
    return Math.scalb(1.0, (int) distance);
  }

  private static Node remainder(Node node, Graph graph) {
    Kind rounding = node.kind == Kind.REMAINDER ? Kind.TRUNCATE : Kind.RINT;
    Node ratio = graph.real(Op.DIVIDE, node.first(), node.second());
    Node quotient = graph.apply(rounding, Node.REAL, null, ratio);
    return graph.real(Op.SUBTRACT, node.first(), graph.real(Op.MULTIPLY, node.second(), quotient));
  }

  private static Node approximated(Node node, Graph graph) {
    Op op = node.function.approximates();
    if (op != null) {
      return graph.real(op, node.operands);
    }
    Node degree = graph.real(Op.DIVIDE, graph.real(Op.PI), graph.constant(Node.REAL, 180));
    Op conversion = node.function == Library.TO_RADIANS ? Op.MULTIPLY : Op.DIVIDE;
    return graph.real(conversion, node.first(), degree);
  }
}
