package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** The values that nodes can take in some part of the input space. */
class Valuation {
  /** The whole input space. */
  static final Valuation EVERYWHERE = new Valuation();

  Values of(Node node) {
    return node.values;
  }

  /** Encloses a node that has a finite value, as tightly as is known. */
  Enclosure enclosure(Node node) {
    return node.precise == null ? of(node).enclosure() : node.precise;
  }

  /** The working precision beyond doubles, or 0 if there is none. */
  int bits() {
    return 0;
  }

  /** Whether the node follows from {@link Node#exact} by its tie, at every point. */
  final boolean isTied(Node node) {
    if (node.tie == Tie.NONE) {
      return false;
    }
    Values exact = of(node.exact);
    if (!exact.isDefined()) {
      return false;
    }
    if (node.type.isIntegral()) {
      return exact.lo >= (double) node.type.min()
          && exact.hi <= (double) node.type.max()
          && exact.hi < 0x1p63;
    }
    return node.tie != Tie.APPROXIMATE || MathTable.followsExact(node, this);
  }

  /** Looks through decided choices: the result has the very same value, NaN and zeros included. */
  final Node chosen(Node start) {
    Node node = start;
    while (node.kind == Kind.CHOOSE && of(node.first()).isPoint()) {
      node = node.option(of(node.first()).least);
    }
    return node;
  }

  /** Returns the earliest node that is known to be the same real number. */
  final Node source(Node start) {
    Node node = start;
    for (Node next = copied(node); !next.is(node); next = copied(node)) {
      node = next;
    }
    return node;
  }

  /** Returns the operand whose number a node merely hands on, or else the node itself. */
  final Node copied(Node node) {
    if (node.kind == Kind.CHOOSE) {
      return chosen(node);
    }
    if (node.kind == Kind.REAL) {
      return node.operands.length == 3 && of(node).isDefined() ? extreme(node) : node;
    }
    if (node.kind == Kind.REMAINDER || node.kind == Kind.AND) {
      // More is known of a remainder than its formula shows.
      return node;
    }
    if (node.kind == Kind.OPAQUE) {
      return node.first();
    }
    boolean smallWhole =
        node.tie == Tie.NEAREST
            && of(node.exact).grid == Grid.INTEGER
            && of(node.exact).magnitude() <= (node.type == JavaType.FLOAT ? 0x1p24 : 0x1p53);
    return smallWhole || (node.tie == Tie.SAME && isTied(node)) ? node.exact : node;
  }

  private Node extreme(Node node) {
    Values firstIsLess = of(node.operands[2]);
    if (!firstIsLess.isPoint()) {
      return node;
    }
    return firstIsLess.isTrue() == (node.op == Op.MIN) ? node.first() : node.second();
  }
}
