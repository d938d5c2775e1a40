package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the results that {@code Math} may return at one input case by case. Each may be far from
 * the exact value, though the interval around them all holds it.
 */
final class Cases {
  private static final int MAX_CALLS = 4;
  private static final int MAX_DEPTH = 5;

  private final Propagation state;
  private final List<Node> calls = new ArrayList<>();

  Cases(Propagation state) {
    this.state = state;
    for (Node node : state.cone.all) {
      if (node.kind == Kind.APPROXIMATE) {
        calls.add(node);
      }
    }
  }

  /** Whether a condition holds in each case of the box that the state has just evaluated. */
  boolean allMeet(Box box, Node condition) {
    if (state.of(condition).isPoint()) {
      return state.of(condition).isTrue();
    }
    Halves halves = cut(box);
    return halves != null
        && holds(halves.part(state.cone, box, false), condition)
        && holds(halves.part(state.cone, box, true), condition);
  }

  /** Encloses a node that is finite in each case of a box. */
  Enclosure enclose(Box box, Node node) {
    state.evaluate(box, true);
    Halves halves = cut(box);
    return halves == null
        ? state.enclosure(node)
        : enclose(halves.part(state.cone, box, false), node)
            .hull(enclose(halves.part(state.cone, box, true), node));
  }

  private boolean holds(Box box, Node condition) {
    return state.evaluate(box, true) && allMeet(box, condition);
  }

  private @Nullable Halves cut(Box box) {
    if (calls.size() <= MAX_CALLS && box.depth < MAX_DEPTH) {
      for (Node call : calls) {
        Halves halves = Halves.of(call, state.of(call));
        if (halves != null) {
          return halves;
        }
      }
    }
    return null;
  }
}
