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
      case AND -> isLowMask(node.second()) ? Tie.SAME : Tie.NONE;
      case SHIFT_RIGHT -> node.second().isConstant() ? Tie.FLOOR : Tie.NONE;
      default -> Tie.NONE;
    };
  }

  /** Whether a node is the constant 2^k - 1, which as a mask takes a number modulo 2^k. */
  private static boolean isLowMask(Node mask) {
    long bits = mask.values.least;
    return mask.isConstant() && bits > 0 && bits < 1L << 52 && (bits & (bits + 1)) == 0;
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
      case REMAINDER -> remainder(Kind.TRUNCATE, a, b, graph);
      case IEEE_REMAINDER -> remainder(Kind.RINT, a, b, graph);
      case AND -> remainder(Kind.FLOOR, a, graph.constant(Node.REAL, b.values.lo + 1), graph);
      case SHIFT_RIGHT -> graph.real(Op.DIVIDE, a, graph.constant(Node.REAL, shiftFactor(node)));
      case APPROXIMATE -> approximated(node, graph);
      default -> a;
    };
  }

  private static double shiftFactor(Node node) {
    long distance = node.second().values.least & (node.type == JavaType.LONG ? 63 : 31);
    return Math.scalb(1.0, (int) distance);
  }

  private static Node remainder(Kind rounding, Node a, Node b, Graph graph) {
    Node quotient = graph.apply(rounding, Node.REAL, null, graph.real(Op.DIVIDE, a, b));
    return graph.real(Op.SUBTRACT, a, graph.real(Op.MULTIPLY, b, quotient));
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
