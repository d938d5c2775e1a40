package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Narrows one box at a time by every method short of cutting it, the cheapest first. */
final class Pruner {
  /** Planes through corners cost four more passes, and pay while a box has the claim's ends. */
  private static final int CORNER_DEPTH = 6;

  final Cone cone;
  final Propagation state;
  final Splitter splitter;

  private final Relaxation relaxation;
  private final boolean multiplies;
  private final boolean exceedsDoubles;

  Pruner(Cone cone, Budget budget) {
    this.cone = cone;
    state = new Propagation(cone, budget);
    splitter = new Splitter(state);
    relaxation = new Relaxation(state);
    boolean product = false;
    boolean large = false;
    for (Node node : cone.moving) {
      product |= node.is(Op.MULTIPLY) && !node.first().fixed && !node.second().fixed;
      large |= node.type == JavaType.LONG && !Narrowing.isDoubles(node.values);
    }
    multiplies = product;
    exceedsDoubles = large;
  }

  /**
   * Returns false if the box has no point that meets its restrictions. Otherwise the state and the
   * splitter describe the box.
   *
   * @param subject a node whose values are wanted, or any constant
   * @param sharply whether to use high precision
   */
  boolean survives(Box box, Node subject, boolean sharply) {
    state.budget.countBox(box.depth);
    boolean shallow = box.depth <= CORNER_DEPTH;
    if (!state.solve(box, sharply || (exceedsDoubles && shallow))) {
      return false;
    }
    splitter.analyse(box, subject);
    boolean corners = multiplies && (shallow || box.depth % 8 == 0);
    for (Plane.Anchor anchor : Plane.Anchor.values()) {
      if (corners || anchor == Plane.Anchor.MIDDLE) {
        relaxation.prepare(box, anchor);
        relaxation.narrowCritical(splitter.live);
        relaxation.narrow(subject, Node.TRUE);
        if (!state.settle()) {
          state.budget.credit("linear relaxation", 53, 1);
          return false;
        }
      }
    }
    splitter.analyse(box, subject);
    return true;
  }
}
