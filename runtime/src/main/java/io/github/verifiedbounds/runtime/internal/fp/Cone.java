package io.github.verifiedbounds.runtime.internal.fp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The nodes that some targets depend on, operands first. */
final class Cone {
  /** One more than the greatest id. */
  final int size;

  final Node[] all;

  /** Those that are not {@link Node#fixed}. */
  final Node[] moving;

  /** The inputs and unknowns. */
  final Node[] leaves;

  /** Whether any value depends on a comparison. */
  final boolean branches;

  Cone(Graph graph, Node... targets) {
    BitSet needed = new BitSet();
    for (Node target : targets) {
      mark(needed, target);
    }
    size = needed.length();
    for (int id = size - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
      Node node = graph.node(id);
      mark(needed, node.exact);
      for (Node operand : node.operands) {
        mark(needed, operand);
      }
    }
    List<Node> nodes = new ArrayList<>();
    List<Node> unfixed = new ArrayList<>();
    List<Node> free = new ArrayList<>();
    boolean compares = false;
    for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
      Node node = graph.node(id);
      nodes.add(node);
      compares |= node.isComparison();
      if (!node.fixed) {
        unfixed.add(node);
      }
      if (node.isLeaf()) {
        free.add(node);
      }
    }
    all = nodes.toArray(new Node[0]);
    moving = unfixed.toArray(new Node[0]);
    leaves = free.toArray(new Node[0]);
    branches = compares;
  }

  private static void mark(BitSet needed, Node node) {
    if (!node.isConstant()) {
      needed.set(node.id);
    }
  }
}
