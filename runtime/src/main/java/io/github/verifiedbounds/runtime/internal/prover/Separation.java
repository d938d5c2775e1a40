package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.search.Landmark;
import io.github.verifiedbounds.runtime.internal.search.Sampler;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bounds each part of a sum by itself, where the parts share no variable. */
final class Separation {
  private static final int SAMPLES = 160;
  private static final double NEARLY = 1e-9;

  private final Problem problem;
  private final Graph graph;
  private final List<Node> parts = new ArrayList<>();
  private Node rest;

  private Separation(Problem problem) {
    this.problem = problem;
    graph = problem.graph();
    rest = graph.zero();
  }

  static @Nullable Task of(Problem problem) {
    if (problem.variables().length < 2 || !problem.region().conditions().isEmpty()) {
      return null;
    }
    Separation separation = new Separation(problem);
    separation.group(problem.algebra().summands(problem.term()));
    return separation.parts.size() < 2 ? null : separation.reduce();
  }

  private void group(List<Node> summands) {
    int[] leaders = new int[problem.region().size()];
    for (int i = 0; i < leaders.length; i++) {
      leaders[i] = i;
    }
    for (Node summand : summands) {
      int[] variables = problem.region().variablesOf(summand);
      for (int variable : variables) {
        leaders[leader(leaders, variable)] = leader(leaders, variables[0]);
      }
    }
    Map<Integer, Node> sums = new LinkedHashMap<>();
    for (Node summand : summands) {
      if (summand.isClosed()) {
        rest = graph.add(rest, summand);
      } else {
        int leader = leader(leaders, problem.region().variablesOf(summand)[0]);
        sums.put(leader, graph.add(sums.getOrDefault(leader, graph.zero()), summand));
      }
    }
    parts.addAll(sums.values());
  }

  private static int leader(int[] leaders, int variable) {
    int leader = variable;
    while (leaders[leader] != leader) {
      leader = leaders[leader];
    }
    return leader;
  }

  /** Samples guess the least value of each part, and the parts share the slack that is left. */
  private @Nullable Task reduce() {
    Region region = problem.region();
    double[] lowest = Points.middle(region);
    double[] least = new double[parts.size()];
    double slack = region.enclose(graph, rest, Workspace.DOUBLE_BITS).lowerDouble();
    double size = Math.abs(slack);
    for (int i = 0; i < least.length; i++) {
      Sampler sampler = new Sampler(problem.workspace(), parts.get(i), region);
      double[] point = sampler.descend(sampler.bestOf(SAMPLES));
      least[i] = sampler.value(point);
      slack += least[i];
      size += Math.abs(least[i]);
      for (int variable : region.variablesOf(parts.get(i))) {
        lowest[variable] = point[variable];
      }
    }
    List<Node> suspect = Points.near(graph, region, lowest);
    if (Points.refutes(problem.workspace(), problem.goal(), region, suspect)) {
      return Deferred.done(new Result.Fails(suspect));
    }
    if (!Double.isFinite(2 * size)) {
      return null;
    }
    Reduction reduction = problem.reduce(Method.CASES);
    Node total = rest;
    boolean attained = slack <= NEARLY * (1 + size);
    for (int i = 0; i < least.length; i++) {
      Node bound =
          attained
              ? simpleNumberNear(least[i])
              : graph.constant(Rational.of(least[i] - slack / least.length / 2));
      reduction.show(graph.subtract(parts.get(i), bound), Sign.NON_NEGATIVE);
      total = graph.add(total, bound);
    }
    return problem.goal().sign().admits(problem.workspace().sign(total)) ? reduction : null;
  }

  private Node simpleNumberNear(double value) {
    double reach = NEARLY * (1 + Math.abs(value));
    List<Landmark> landmarks = Landmark.within(value - reach, value + reach, true);
    return landmarks.isEmpty()
        ? graph.constant(Rational.of(value - reach))
        : landmarks.get(0).exact(graph);
  }
}
