package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each abs, min, max, floor and ceil of a term by its branch, where a box settles that.
 */
public final class Kinks {
  private final Graph graph;
  private final Node term;
  private final List<Node> kinks = new ArrayList<>();
  private final FastEvaluator switches;
  private final Map<String, Node> branches = new HashMap<>();

  /** Prepares a term. */
  public Kinks(Graph graph, Node term) {
    this.graph = graph;
    this.term = term;
    List<Node> deciding = new ArrayList<>();
    for (Node node : graph.postOrder(term)) {
      if (node.isKink()) {
        kinks.add(node);
        deciding.add(node.isRounding() ? node : switchOf(graph, node));
      }
    }
    switches = new FastEvaluator(new Tape(graph, deciding.toArray(new Node[0])));
  }

  /** Returns the term whose sign picks the branch of an abs, a min or a max. */
  public static Node switchOf(Graph graph, Node kink) {
    return kink.is(Op.ABS) ? kink.first() : graph.subtract(kink.first(), kink.second());
  }

  /**
   * Returns what an abs, a min or a max equals where its switch is not negative, or not positive.
   */
  public static Node branch(Graph graph, Node kink, boolean positive) {
    if (kink.is(Op.ABS)) {
      return positive ? kink.first() : graph.negate(kink.first());
    }
    return positive == kink.is(Op.MAX) ? kink.first() : kink.second();
  }

  /** Returns a term that equals the original wherever that has a value in the box. */
  public Node within(double[] lo, double[] hi) {
    switches.run(lo, hi);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < kinks.size(); i++) {
      double choice = choice(i);
      if (!Double.isNaN(choice)) {
        key.append(i).append(':').append(Double.doubleToLongBits(choice)).append(' ');
      }
    }
    if (key.length() == 0) {
      return term;
    }
    graph.budget().spend(key.length());
    Node known = branches.get(key.toString());
    if (known == null) {
      known = rebuilt();
      branches.put(key.toString(), known);
    }
    return known;
  }

  /** Returns the integer of a rounding or the sign of a switch, and NaN if it is not settled. */
  private double choice(int i) {
    double lo = switches.lower(i);
    double hi = switches.upper(i);
    if (kinks.get(i).isRounding()) {
      return lo == hi && Double.isFinite(lo) ? lo : Double.NaN;
    }
    return lo >= 0 ? 1 : hi <= 0 ? -1 : Double.NaN;
  }

  private Node rebuilt() {
    IdentityHashMap<Node, Node> images = new IdentityHashMap<>();
    int next = 0;
    for (Node node : graph.postOrder(term)) {
      if (!node.hasKink()) {
        continue;
      }
      Node a = images.getOrDefault(node.first(), node.first());
      Node b = images.getOrDefault(node.second(), node.second());
      double choice = node.isKink() ? choice(next++) : Double.NaN;
      if (Double.isNaN(choice)) {
        images.put(node, graph.rebuild(node, a, b));
      } else if (node.isRounding()) {
        images.put(node, graph.constant(Rational.of(choice)));
      } else if (node.is(Op.ABS)) {
        images.put(node, choice > 0 ? a : graph.negate(a));
      } else {
        images.put(node, (choice > 0) == node.is(Op.MAX) ? a : b);
      }
    }
    return images.getOrDefault(term, term);
  }
}
