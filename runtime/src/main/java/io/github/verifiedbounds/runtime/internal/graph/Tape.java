package io.github.verifiedbounds.runtime.internal.graph;

/** Terms in flat form: every distinct subterm has a slot, after the slots of its arguments. */
public final class Tape {
  final Budget budget;
  final Node[] nodes;
  final int[] first;
  final int[] second;
  final int[] outputs;

  /** Flattens the terms, which become the outputs in this order. */
  public Tape(Graph graph, Node... terms) {
    budget = graph.budget();
    nodes = graph.postOrder(terms).toArray(new Node[0]);
    first = new int[nodes.length];
    second = new int[nodes.length];
    for (int slot = 0; slot < nodes.length; slot++) {
      Node node = nodes[slot];
      node.slot = slot;
      first[slot] = node.first.slot;
      second[slot] = node.second.slot;
    }
    outputs = new int[terms.length];
    for (int i = 0; i < terms.length; i++) {
      outputs[i] = terms[i].slot;
    }
  }

  /** Returns the number of slots. */
  public int size() {
    return nodes.length;
  }
}
