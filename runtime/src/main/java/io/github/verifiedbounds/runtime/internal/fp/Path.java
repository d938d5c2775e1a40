package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/** The conditions under which a run gets to some place in the code, innermost last. */
final class Path {
  static final Path START = new Path(null, Node.TRUE, Node.TRUE);
  static final Path NOWHERE = new Path(START, Node.FALSE, Node.FALSE);

  /** All the conditions together. */
  final Node reach;

  private final Path parent;
  private final Node condition;
  private final int depth;

  /** Two paths as one; on it, {@code isFirst} tells which of them a run has taken. */
  record Junction(Path path, Node isFirst) {}

  private Path(@Nullable Path parent, Node condition, Node reach) {
    this.parent = parent == null ? this : parent;
    this.condition = condition;
    this.reach = reach;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  boolean isDead() {
    return reach.is(Node.FALSE);
  }

  Path and(Graph graph, Node next) {
    return next.is(Node.TRUE) ? this : new Path(this, next, graph.and(reach, next));
  }

  /**
   * Joins two paths that no run takes both of. They are told apart by the very test at which they
   * forked where possible, since a choice by a plain comparison keeps its options to their sides.
   */
  Junction join(Graph graph, Path other) {
    Path a = this;
    Path b = other;
    Node forkOfA = Node.TRUE;
    Node forkOfB = Node.TRUE;
    Node restOfA = Node.TRUE;
    Node restOfB = Node.TRUE;
    while (a != b) {
      if (a.depth >= b.depth) {
        restOfA = graph.and(forkOfA, restOfA);
        forkOfA = a.condition;
        a = a.parent;
      } else {
        restOfB = graph.and(forkOfB, restOfB);
        forkOfB = b.condition;
        b = b.parent;
      }
    }
    if (graph.not(forkOfA).is(forkOfB)) {
      return new Junction(a.and(graph, graph.choose(forkOfA, restOfA, restOfB)), forkOfA);
    }
    Node first = graph.and(forkOfA, restOfA);
    return new Junction(a.and(graph, graph.or(first, graph.and(forkOfB, restOfB))), first);
  }
}
