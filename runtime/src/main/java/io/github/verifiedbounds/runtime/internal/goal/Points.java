package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Exact checks at single points. Every counterexample passes through here. */
public final class Points {
  private static final int BITS = 128;

  private Points() {}

  /** Returns an exact point near the doubles that is likely to lie in the spans. */
  public static List<Node> near(Graph graph, Region region, double[] coordinates) {
    List<Node> point = new ArrayList<>();
    for (int i = 0; i < region.size(); i++) {
      point.add(region.span(i).exactNear(graph, coordinates[i]));
    }
    return point;
  }

  /** Returns doubles in the middle of the spans. */
  public static double[] middle(Region region) {
    double[] middle = new double[region.size()];
    for (int i = 0; i < middle.length; i++) {
      middle[i] = region.span(i).middle();
    }
    return middle;
  }

  /** Returns finite doubles near an exact point. */
  public static double[] approximate(Graph graph, List<Node> point) {
    double[] coordinates = new double[point.size()];
    for (int i = 0; i < coordinates.length; i++) {
      double near = Constants.enclose(graph, point.get(i), BITS).lower().doubleValue();
      coordinates[i] = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, near));
    }
    return coordinates;
  }

  /** Tells whether the point is certainly allowed, and the goal's term has no right sign there. */
  public static boolean refutes(
      Workspace workspace, Inequality goal, Region region, List<Node> point) {
    return goal.sign().rejects(sign(workspace, goal.term(), point))
        && allows(workspace, region, point);
  }

  /** Tells whether the point is certainly allowed. */
  public static boolean allows(Workspace workspace, Region region, List<Node> point) {
    for (int i = 0; i < region.size(); i++) {
      if (!region.span(i).contains(workspace, point.get(i))) {
        return false;
      }
    }
    for (Inequality condition : region.conditions()) {
      if (!condition.sign().admits(sign(workspace, condition.term(), point))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sign of a term that has a value at the point, or {@link Constants#UNKNOWN}. */
  public static int sign(Workspace workspace, Node term, List<Node> point) {
    Enclosure[] box = new Enclosure[point.size()];
    double[] lo = new double[box.length];
    double[] hi = new double[box.length];
    for (int i = 0; i < box.length; i++) {
      box[i] =
          term.mentions(i)
              ? Constants.enclose(workspace.graph, point.get(i), BITS)
              : Enclosure.ZERO;
      lo[i] = box[i].lowerDouble();
      hi[i] = box[i].upperDouble();
    }
    Tape tape = new Tape(workspace.graph, term);
    FastEvaluator fast = new FastEvaluator(tape);
    fast.run(lo, hi);
    if (fast.lower(0) > 0 || fast.upper(0) < 0) {
      return fast.lower(0) > 0 ? 1 : -1;
    }
    PreciseEvaluator evaluator = new PreciseEvaluator(tape);
    evaluator.run(box, BITS);
    int sign = Constants.sign(evaluator.value(0));
    return sign != Constants.UNKNOWN ? sign : workspace.sign(at(workspace.graph, term, point));
  }

  /** Puts the point's coordinates in the place of the variables. */
  public static Node at(Graph graph, Node term, List<Node> point) {
    IdentityHashMap<Node, Node> values = new IdentityHashMap<>();
    for (int i = 0; i < point.size(); i++) {
      if (term.mentions(i)) {
        values.put(graph.variable(i), point.get(i));
      }
    }
    return values.isEmpty() ? term : graph.replace(term, values);
  }
}
