package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * All first derivatives in one backward pass. They enclose slopes as those of {@link Series} do,
 * less sharply, but their size does not grow with the number of variables.
 */
public final class Gradient {
  private Gradient() {}

  /** Returns the term's derivative by each of the variables. */
  public static Node[] of(Graph graph, Node term, int[] variables) {
    IdentityHashMap<Node, Node> weights = new IdentityHashMap<>();
    weights.put(term, graph.one());
    List<Node> order = graph.postOrder(term);
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      Node weight = weights.get(node);
      if (weight == null || node.isLeaf()) {
        continue;
      }
      List<Node> partials = Partials.ofAny(graph, node);
      for (int k = 0; k < partials.size(); k++) {
        Node argument = k == 0 ? node.first() : node.second();
        if (!argument.isClosed()) {
          Node share = graph.multiply(weight, partials.get(k));
          weights.put(argument, graph.add(weights.getOrDefault(argument, graph.zero()), share));
        }
      }
    }
    Node[] slopes = new Node[variables.length];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = weights.getOrDefault(graph.variable(variables[i]), graph.zero());
    }
    return slopes;
  }
}
