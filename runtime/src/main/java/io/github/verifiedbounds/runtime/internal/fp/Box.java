package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/** A part of the input space: ranges of a cone's leaves, and restrictions on other nodes. */
final class Box {
  final Values[] leaves;
  final @Nullable Restriction restrictions;
  final int depth;

  /** A list of nodes with the values that they are assumed to take. */
  record Restriction(Node node, Values values, @Nullable Restriction next) {}

  Box(Values[] leaves, @Nullable Restriction restrictions, int depth) {
    this.leaves = leaves;
    this.restrictions = restrictions;
    this.depth = depth;
  }

  static Box of(Values[] leaves) {
    return new Box(leaves, null, 0);
  }

  int restrictionCount() {
    int count = 0;
    for (Restriction next = restrictions; next != null; next = next.next()) {
      count++;
    }
    return count;
  }

  /** All inputs for which a condition holds. */
  static Box where(Cone cone, Node condition) {
    Values[] leaves = new Values[cone.leaves.length];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = cone.leaves[i].values;
    }
    return new Box(leaves, new Restriction(condition, Values.TRUE, null), 0);
  }

  /** The part of this box in which a node takes the given values. */
  Box part(Cone cone, Node node, Values values) {
    for (int i = 0; i < leaves.length; i++) {
      if (cone.leaves[i].is(node)) {
        Values[] narrowed = leaves.clone();
        narrowed[i] = values;
        return new Box(narrowed, restrictions, depth + 1);
      }
    }
    // The new values lie within those of any earlier restriction on the node.
    boolean again = restrictions != null && restrictions.node().is(node);
    Restriction rest = restrictions != null && again ? restrictions.next() : restrictions;
    return new Box(leaves, new Restriction(node, values, rest), depth + 1);
  }
}
