package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads nodes as polynomials: collects like terms and applies the known identities. The result
 * equals the original wherever the original has a value, and has a value there.
 */
final class Rewriter {
  final Ring ring;
  private final Identities identities;
  private final IdentityHashMap<Node, Polynomial> known = new IdentityHashMap<>();

  Rewriter(Graph graph, boolean expands) {
    ring = new Ring(graph, expands);
    identities = new Identities(ring);
  }

  Polynomial polynomial(Node root) {
    Polynomial cached = known.get(root);
    if (cached != null) {
      return cached;
    }
    List<Node> order = ring.graph.postOrder(root);
    IdentityHashMap<Node, Boolean> insideSum = new IdentityHashMap<>();
    for (Node node : order) {
      if (!node.isLeaf()) {
        noteUse(insideSum, node.first(), node);
        if (node.kind() == Node.Kind.APPLY && node.op().arity() == 2) {
          noteUse(insideSum, node.second(), node);
        }
      }
    }
    for (Node node : order) {
      // A partial sum with one use gets no polynomial of its own, so a long sum takes linear time.
      if (!insideSum.getOrDefault(node, false) && !known.containsKey(node)) {
        known.put(node, isAdditive(node) ? sum(node) : rewrite(node));
      }
    }
    return done(root);
  }

  private static void noteUse(Map<Node, Boolean> insideSum, Node argument, Node user) {
    boolean firstUse = !insideSum.containsKey(argument);
    insideSum.put(argument, firstUse && isAdditive(argument) && isAdditive(user));
  }

  private static boolean isAdditive(Node node) {
    return node.is(Op.ADD) || node.is(Op.SUBTRACT) || node.is(Op.NEGATE);
  }

  private Polynomial sum(Node root) {
    Polynomial.Sum sum = new Polynomial.Sum();
    Deque<Node> added = new ArrayDeque<>();
    Deque<Node> subtracted = new ArrayDeque<>();
    added.push(root);
    while (!added.isEmpty() || !subtracted.isEmpty()) {
      boolean positive = !added.isEmpty();
      Deque<Node> same = positive ? added : subtracted;
      Deque<Node> opposite = positive ? subtracted : added;
      Node node = same.pop();
      Polynomial part = known.get(node);
      if (part != null) {
        ring.charge(part.size(), part.largestCoefficientBits() + sum.bitsOf(Monomial.ONE) / 8);
        sum.add(positive ? Rational.ONE : Rational.ONE.negate(), part);
      } else if (node.is(Op.NEGATE)) {
        opposite.push(node.first());
      } else {
        same.push(node.first());
        (node.is(Op.ADD) ? same : opposite).push(node.second());
      }
    }
    return sum.result();
  }

  private Polynomial rewrite(Node node) {
    if (node.isLeaf()) {
      return Ring.opaque(node);
    }
    Polynomial a = done(node.first());
    Polynomial b = done(node.second());
    if (node.kind() == Node.Kind.POWER) {
      return ring.power(a, node.number());
    }
    if (node.kind() != Node.Kind.APPLY) {
      return Polynomial.of(node);
    }
    return switch (node.op()) {
      case MULTIPLY -> ring.multiply(a, b);
      case DIVIDE -> ring.multiply(a, ring.power(b, -1));
      default -> identities.apply(node.op(), a, b);
    };
  }

  private Polynomial done(Node node) {
    return Objects.requireNonNull(known.get(node));
  }
}
