package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reductions that undo an inverse function. */
final class Inverses {
  private static final int MAX_DEPTH = 2;

  private Inverses() {}

  /** asin(sin(u)) and its kin are u, if u lies in the inverse's range. */
  static @Nullable Task ofCompositions(Problem problem) {
    Graph graph = problem.graph();
    for (Node node : graph.postOrder(problem.term())) {
      Node angle = node.isClosed() ? null : angleUndoneBy(problem, node);
      if (angle == null) {
        continue;
      }
      Node top =
          node.is(Op.ACOS) || node.is(Op.ATAN2)
              ? graph.pi()
              : graph.divide(graph.pi(), graph.constant(2));
      Reduction reduction = problem.reduce(Method.REWRITING);
      if (node.is(Op.ATAN2)) {
        reduction.show(radius(problem, node.first(), Op.SIN, angle), Sign.POSITIVE);
      }
      // A tangent has no value at the ends, so they may be let in.
      return reduction
          .show(node.is(Op.ACOS) ? angle : graph.add(top, angle), Sign.of(node.is(Op.ATAN2)))
          .show(graph.subtract(top, angle), Sign.NON_NEGATIVE)
          .showReplaced(node, angle);
    }
    return null;
  }

  private static @Nullable Node angleUndoneBy(Problem problem, Node node) {
    Node inner = node.first();
    if ((node.is(Op.ASIN) && inner.is(Op.SIN))
        || (node.is(Op.ACOS) && inner.is(Op.COS))
        || (node.is(Op.ATAN) && inner.is(Op.TAN))) {
      return inner.first();
    }
    for (Node part : node.is(Op.ATAN2) ? problem.graph().postOrder(inner) : List.<Node>of()) {
      Node angle = part.first();
      if (part.is(Op.SIN)) {
        Node radius = radius(problem, inner, Op.SIN, angle);
        if (!radius.isZero() && radius == radius(problem, node.second(), Op.COS, angle)) {
          return angle;
        }
      }
    }
    return null;
  }

  /** Returns r if the term is r times this wave, and else 0. */
  private static Node radius(Problem problem, Node term, Op wave, Node angle) {
    Algebra.Linear form = problem.algebra().linearIn(term, problem.graph().apply(wave, angle));
    return form != null && form.rest().isZero() ? form.coefficient() : problem.graph().zero();
  }

  /**
   * Makes the value of an arcsine, an arccosine or a root the new variable. Each has an infinite
   * slope at the end of its domain, and its inverse has none.
   */
  static @Nullable Task asVariable(Problem problem) {
    if (problem.depth() > MAX_DEPTH) {
      return null;
    }
    Race race = new Race(problem.workspace().budget);
    int count = 0;
    for (Node node : problem.graph().postOrder(problem.term())) {
      int[] variables = problem.region().variablesOf(node);
      boolean steep = node.is(Op.ASIN) || node.is(Op.ACOS) || node.is(Op.SQRT);
      if (steep && variables.length == 1 && count++ < MAX_DEPTH) {
        race.add(Deferred.of(() -> asVariable(problem, node, variables[0])), 1);
      }
    }
    return race;
  }

  private static @Nullable Task asVariable(Problem problem, Node function, int variable) {
    Graph graph = problem.graph();
    Workspace workspace = problem.workspace();
    Algebra.Linear line = problem.algebra().linearIn(function.first(), variable);
    int slope = line == null ? 0 : workspace.sign(line.coefficient());
    if (line == null || Math.abs(slope) != 1) {
      return null;
    }
    boolean rising = (slope > 0) != function.is(Op.ACOS);
    Span image = Span.ALL;
    boolean reachesSteepEnd = false;
    for (int side = 0; side < 2; side++) {
      End end = problem.region().span(variable).end(side == 1);
      Node exact = end.exact();
      boolean top = rising == (side == 1);
      if (exact == null && function.is(Op.SQRT) && top) {
        continue;
      }
      Node argument =
          exact == null ? null : graph.add(line.rest(), graph.multiply(line.coefficient(), exact));
      int room =
          argument == null
              ? -1
              : workspace.sign(
                  function.is(Op.SQRT)
                      ? argument
                      : graph.subtract(graph.one(), graph.apply(Op.ABS, argument)));
      if (argument == null || !Sign.NON_NEGATIVE.admits(room)) {
        return null;
      }
      reachesSteepEnd |= room == 0;
      image =
          image.with(
              workspace,
              top,
              problem.algebra().tidy(graph.apply(function.op(), argument)),
              end.open());
    }
    if (!reachesSteepEnd) {
      return null;
    }
    Node t = graph.variable(variable);
    Node argument =
        function.is(Op.SQRT)
            ? graph.power(t, 2)
            : graph.apply(function.is(Op.ASIN) ? Op.SIN : Op.COS, t);
    Node meaning = graph.divide(graph.subtract(argument, line.rest()), line.coefficient());
    Node term = graph.replace(problem.term(), Map.of(function, t, t, meaning));
    return Substitutions.substitute(
        problem, problem.reduce(Method.SUBSTITUTION), term, variable, meaning, image);
  }
}
