package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reductions that rest on how sines and cosines behave. */
final class Trigonometry {
  private static final int MAX_ANGLES = 3;
  private static final int[] MULTIPLES_OF_PERIOD = {1, 2, 6, 60};

  private Trigonometry() {}

  static @Nullable Task of(Problem problem) {
    Graph graph = problem.graph();
    Set<Node> angles = new LinkedHashSet<>();
    IdentityHashMap<Node, Node> lowered = new IdentityHashMap<>();
    for (Node node : graph.postOrder(problem.term())) {
      if (isWave(node)) {
        angles.add(node.first());
      } else if (node.kind() == Node.Kind.POWER && node.number() == 2 && isWave(node.first())) {
        Node doubled = graph.apply(Op.COS, graph.multiply(graph.constant(2), node.first().first()));
        Node twice =
            graph.add(graph.one(), problem.signed(doubled, node.first().is(Op.SIN) ? -1 : 1));
        lowered.put(node, graph.divide(twice, graph.constant(2)));
      }
    }
    if (angles.isEmpty()) {
      return null;
    }
    Race race = new Race(problem.workspace().budget);
    List<Node> some = new ArrayList<>(angles).subList(0, Math.min(MAX_ANGLES, angles.size()));
    for (Node angle : some) {
      race.add(Deferred.of(() -> amplitude(problem, angle)), 1);
    }
    race.add(Deferred.of(() -> onePeriod(problem, some)), 2);
    if (!lowered.isEmpty() && problem.depth() < 2) {
      Node term = graph.replace(problem.term(), lowered);
      race.add(
          Deferred.of(
              () ->
                  problem
                      .reduce(Method.REWRITING)
                      .show(problem.algebra().expand(term), problem.goal().sign())),
          1);
    }
    return race;
  }

  private static boolean isWave(Node node) {
    return !node.isClosed() && (node.is(Op.SIN) || node.is(Op.COS));
  }

  /** a sin(u) + b cos(u) is never below minus the root of a^2 + b^2. */
  private static @Nullable Task amplitude(Problem problem, Node angle) {
    Graph graph = problem.graph();
    Node rest = problem.term();
    List<Node> weights = new ArrayList<>();
    for (Op op : List.of(Op.SIN, Op.COS)) {
      Algebra.Linear form = problem.algebra().linearIn(rest, graph.apply(op, angle));
      if (form == null) {
        return null;
      }
      rest = form.rest();
      if (!form.coefficient().isZero()) {
        weights.add(form.coefficient());
      }
    }
    Sign sign = problem.goal().sign();
    Reduction reduction = problem.reduce(Method.REWRITING);
    if (weights.size() < 2) {
      return weights.isEmpty()
          ? null
          : reduction
              .show(graph.add(rest, weights.get(0)), sign)
              .show(graph.subtract(rest, weights.get(0)), sign);
    }
    Node squares = graph.add(graph.power(weights.get(0), 2), graph.power(weights.get(1), 2));
    return reduction
        .show(rest, Sign.NON_NEGATIVE)
        .show(graph.subtract(graph.power(rest, 2), squares), sign);
  }

  /** A term that repeats itself in a variable needs to be shown on one period only. */
  private static @Nullable Task onePeriod(Problem problem, List<Node> angles) {
    Graph graph = problem.graph();
    for (Node angle : angles) {
      for (int variable : problem.region().variablesOf(angle)) {
        Algebra.Linear line = problem.algebra().linearIn(angle, variable);
        if (line == null
            || !line.coefficient().isClosed()
            || Math.abs(problem.workspace().sign(line.coefficient())) != 1) {
          continue;
        }
        Node half = graph.divide(graph.pi(), graph.apply(Op.ABS, line.coefficient()));
        for (int multiple : MULTIPLES_OF_PERIOD) {
          Task task =
              onePeriod(
                  problem,
                  variable,
                  problem.algebra().tidy(graph.multiply(graph.constant(multiple), half)));
          if (task != null) {
            return task;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Task onePeriod(Problem problem, int variable, Node halfPeriod) {
    Graph graph = problem.graph();
    Workspace workspace = problem.workspace();
    Span span = problem.region().span(variable);
    End upper = End.of(workspace, halfPeriod, false);
    if (!(span.upper().lo() - span.lower().hi() > 8 * upper.hi())) {
      return null;
    }
    Node term = problem.algebra().tidy(problem.term());
    for (int direction = -2; direction <= 2; direction += 4) {
      Node moved =
          graph.add(
              graph.variable(variable), graph.multiply(graph.constant(direction), halfPeriod));
      if (problem.algebra().tidy(graph.substitute(term, variable, moved)) != term) {
        return null;
      }
    }
    Span period = new Span(End.of(workspace, graph.negate(halfPeriod), false), upper, Grid.REAL);
    Region region = problem.region().redefined(variable, period).withConditions(List.of());
    return problem.reduce(Method.SUBSTITUTION).show(problem.goal().about(term), region);
  }
}
