package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reductions to the same goal, written in another way. */
final class Rewrites {
  private static final int MAX_SCALE = 12;

  private Rewrites() {}

  static @Nullable Task expanded(Problem problem) {
    Node expanded = problem.algebra().expand(problem.term());
    Graph graph = problem.graph();
    if (problem.algebra().tidy(expanded) == problem.term()
        || graph.postOrder(expanded).size() > 2 * graph.postOrder(problem.term()).size() + 20) {
      return null;
    }
    return problem.reduce(Method.REWRITING).show(expanded, problem.goal().sign()).keepingMargin();
  }

  /** Writes a power with a positive base and a varying exponent as an exponential. */
  static @Nullable Task powers(Problem problem) {
    Graph graph = problem.graph();
    for (Node node : graph.postOrder(problem.term())) {
      if (node.is(Op.POW) && !node.first().isClosed() && !node.second().isClosed()) {
        Node exponent = graph.multiply(node.second(), graph.apply(Op.LN, node.first()));
        return problem
            .reduce(Method.REWRITING)
            .show(node.first(), Sign.POSITIVE)
            .showReplaced(node, graph.apply(Op.EXP, exponent));
      }
    }
    return null;
  }

  /** On one side of the x axis, atan2(y, x) is a quarter turn minus atan(x/y), and has no jump. */
  static @Nullable Task angles(Problem problem) {
    Graph graph = problem.graph();
    for (Node node : graph.postOrder(problem.term())) {
      int side = node.is(Op.ATAN2) && !node.isClosed() ? problem.likelySign(node.first()) : 0;
      if (Math.abs(side) == 1) {
        Node quarterTurn = graph.divide(graph.pi(), graph.constant(2L * side));
        Node rest = graph.apply(Op.ATAN, graph.divide(node.second(), node.first()));
        return problem
            .reduce(Method.REWRITING)
            .show(problem.signed(node.first(), side), Sign.POSITIVE)
            .showReplaced(node, graph.subtract(quarterTurn, rest));
      }
    }
    return null;
  }

  /**
   * Scales the variables so that exp(x/2) and exp(x) become powers of one atom, and likewise sines.
   */
  static @Nullable Task wholeMultiples(Problem problem) {
    Graph graph = problem.graph();
    BigInteger scale = BigInteger.ONE;
    for (Node node : graph.postOrder(problem.term())) {
      boolean splits =
          node.is(Op.EXP)
              || node.is(Op.SIN)
              || node.is(Op.COS)
              || node.is(Op.SINH)
              || node.is(Op.COSH);
      for (int variable : splits ? problem.region().variablesOf(node) : new int[0]) {
        Algebra.Linear line = problem.algebra().linearIn(node.first(), variable);
        if (line != null && line.coefficient().isConstant()) {
          BigInteger denominator = line.coefficient().value().denominator();
          scale = scale.multiply(denominator.divide(scale.gcd(denominator)));
        }
      }
      if (scale.compareTo(BigInteger.valueOf(MAX_SCALE)) > 0) {
        return null;
      }
    }
    return scale.equals(BigInteger.ONE)
        ? null
        : scaled(problem, graph.constant(Rational.of(scale)));
  }

  private static Task scaled(Problem problem, Node scale) {
    Graph graph = problem.graph();
    Region region = problem.region().withConditions(List.of());
    Map<Integer, Node> meanings = new HashMap<>();
    IdentityHashMap<Node, Node> images = new IdentityHashMap<>();
    for (int variable : problem.variables()) {
      Span span = Span.ALL;
      for (int side = 0; side < 2; side++) {
        End end = problem.region().span(variable).end(side == 1);
        Node exact = end.exact();
        span =
            exact == null
                ? span
                : span.with(problem.workspace(), side == 1, graph.divide(exact, scale), end.open());
      }
      region = region.redefined(variable, span);
      Node meaning = graph.multiply(scale, graph.variable(variable));
      meanings.put(variable, meaning);
      images.put(graph.variable(variable), meaning);
    }
    Node term = problem.algebra().expand(graph.replace(problem.term(), images));
    return problem.reduce(Method.SUBSTITUTION).show(problem.goal().about(term), region, meanings);
  }
}
