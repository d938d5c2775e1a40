package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Taylor coefficients as terms: coefficient k of a term is its k-th derivative along a direction,
 * divided by k!. Where coefficients 0 to k all have values, the term is k times differentiable.
 * Over a box on which the term has a value everywhere, an enclosure of coefficient 1 holds every
 * slope, across kinks too; across a jump it is unbounded.
 */
public final class Series {
  private final Graph graph;
  private final Map<Integer, Node> direction;
  private final long moving;
  private final IdentityHashMap<Node, List<Node>> coefficients = new IdentityHashMap<>();
  private final IdentityHashMap<Node, List<Node>> partials = new IdentityHashMap<>();

  /** Differentiates by one variable. */
  public Series(Graph graph, int variable) {
    this(graph, Map.of(variable, graph.one()));
  }

  /** Differentiates along a direction, given by variable; its components count as constants. */
  public Series(Graph graph, Map<Integer, Node> direction) {
    this.graph = graph;
    this.direction = direction;
    long bits = 0;
    for (int variable : direction.keySet()) {
      bits |= Node.bit(variable);
    }
    moving = bits;
  }

  /** Returns coefficient k of the term. */
  public Node coefficient(Node term, int k) {
    Deque<Node> pending = new ArrayDeque<>();
    Deque<Integer> orders = new ArrayDeque<>();
    pending.push(term);
    orders.push(k);
    while (!pending.isEmpty()) {
      Node node = pending.getFirst();
      if (has(node, orders.getFirst())) {
        pending.pop();
        orders.pop();
        continue;
      }
      List<Node> known = known(node);
      int order = known.size();
      Node missing = null;
      int missingOrder = order;
      if (!node.isLeaf() && !(has(node.first(), order) && has(node.second(), order))) {
        missing = has(node.first(), order) ? node.second() : node.first();
      } else {
        missingOrder--;
        for (Node partial : partials(node)) {
          missing = has(partial, missingOrder) ? missing : partial;
        }
      }
      if (missing == null) {
        known.add(next(node, order));
      } else {
        pending.push(missing);
        orders.push(missingOrder);
      }
    }
    return at(term, k);
  }

  private boolean moves(Node node) {
    return (node.variables() & moving) != 0;
  }

  private boolean has(Node node, int k) {
    return k == 0 || !moves(node) || known(node).size() > k;
  }

  private Node at(Node node, int k) {
    return k == 0 ? node : moves(node) ? known(node).get(k) : graph.zero();
  }

  private List<Node> known(Node node) {
    List<Node> list = coefficients.get(node);
    if (list == null) {
      list = new ArrayList<>();
      list.add(node);
      coefficients.put(node, list);
    }
    return list;
  }

  private Node next(Node node, int k) {
    if (node.kind() == Node.Kind.VARIABLE) {
      return k == 1 ? direction.getOrDefault(node.number(), graph.zero()) : graph.zero();
    }
    Node a = node.first();
    Node b = node.second();
    if (node.is(Op.ADD) || node.is(Op.SUBTRACT) || node.is(Op.NEGATE)) {
      return graph.apply(node.op(), at(a, k), at(b, k));
    }
    if (node.is(Op.MULTIPLY)) {
      return convolution(a, b, 0, k, k);
    }
    if (node.is(Op.DIVIDE)) {
      return graph.divide(graph.subtract(at(a, k), convolution(b, node, 1, k, k)), b);
    }
    if (isSquare(node)) {
      Node twice = graph.multiply(graph.constant(2), convolution(a, a, 0, (k - 1) / 2, k));
      return k % 2 == 0 ? graph.add(twice, graph.power(at(a, k / 2), 2)) : twice;
    }
    // From f' = D*a' follows f_k = sum over j of (j/k) * a_j * D_(k-j).
    Node sum = graph.zero();
    List<Node> slopes = partials(node);
    for (int i = 0; i < slopes.size(); i++) {
      for (int j = 1; j <= k; j++) {
        Node inner = at(i == 0 ? a : b, j);
        if (!inner.isZero()) {
          Node weighted = j == k ? inner : graph.multiply(graph.constant(Rational.of(j, k)), inner);
          sum = graph.add(sum, graph.multiply(weighted, at(slopes.get(i), k - j)));
        }
      }
    }
    return sum;
  }

  private Node convolution(Node a, Node b, int from, int to, int k) {
    graph.budget().spend(to - from + 1L);
    Node sum = graph.zero();
    for (int j = from; j <= to; j++) {
      Node left = at(a, j);
      if (!left.isZero()) {
        sum = graph.add(sum, graph.multiply(left, at(b, k - j)));
      }
    }
    return sum;
  }

  private static boolean isSquare(Node node) {
    return node.kind() == Node.Kind.POWER && node.number() == 2;
  }

  private List<Node> partials(Node node) {
    List<Node> known = partials.get(node);
    if (known == null) {
      known = node.isLeaf() || isSquare(node) ? List.of() : Partials.of(graph, node);
      partials.put(node, known);
    }
    return known;
  }
}
