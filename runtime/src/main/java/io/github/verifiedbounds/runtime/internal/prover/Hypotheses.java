package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reductions that put the conditions to work. */
final class Hypotheses {
  private static final int MAX_CONDITIONS = 8;
  private static final int MAX_MULTIPLES = 3;

  private Hypotheses() {}

  static @Nullable Task of(Problem problem) {
    List<Inequality> conditions = problem.region().conditions();
    if (conditions.isEmpty()) {
      return null;
    }
    Race race = new Race(problem.workspace().budget);
    Region unconditional = problem.region().withConditions(List.of());
    if (!problem.term().isClosed()) {
      race.add(problem.reduce(Method.REWRITING).show(problem.goal(), unconditional), 1);
      race.add(Deferred.of(() -> squared(problem)), 1);
      race.add(Deferred.of(() -> meanOfAll(problem)), 1);
    }
    for (int i = Math.max(0, conditions.size() - MAX_CONDITIONS); i < conditions.size(); i++) {
      int index = i;
      if (problem.term().isClosed() && conditions.get(i).sign().isOrder()) {
        race.add(contradicted(problem, index), 1);
      }
      if (conditions.get(i).sign() == Sign.NON_ZERO) {
        race.add(Deferred.of(() -> eitherSide(problem, index)), 1);
      } else {
        race.add(Deferred.of(() -> multiples(problem, conditions.get(index))), 1);
        race.add(Deferred.of(() -> parametrised(problem, index)), 1);
        race.add(Deferred.of(() -> Boundary.of(problem, index)), 1);
      }
    }
    return race;
  }

  private static List<Inequality> without(List<Inequality> conditions, int index) {
    List<Inequality> others = new ArrayList<>(conditions);
    others.remove(index);
    return others;
  }

  /** No point is allowed if the earlier conditions imply the opposite of this one. */
  private static Task contradicted(Problem problem, int index) {
    List<Inequality> conditions = problem.region().conditions();
    Inequality condition = conditions.get(index);
    Inequality opposite =
        new Inequality(problem.graph().negate(condition.term()), Sign.of(!condition.isStrict()));
    Region others = problem.region().withConditions(conditions.subList(0, index)).withTotal(false);
    return problem.reduce(Method.EXCLUDED).show(opposite, others);
  }

  /**
   * A linear term is bounded by k if its square is by k^2, which a quadratic condition can cancel.
   */
  private static @Nullable Task squared(Problem problem) {
    Graph graph = problem.graph();
    Node constant = problem.term();
    for (int variable : problem.variables()) {
      Algebra.Linear line = problem.algebra().linearIn(constant, variable);
      if (line == null || !line.coefficient().isClosed()) {
        return null;
      }
      constant = line.rest();
    }
    if (!problem.goal().sign().isOrder() || problem.workspace().sign(constant) != 1) {
      return null;
    }
    Node room =
        graph.subtract(
            graph.power(constant, 2), graph.power(graph.subtract(problem.term(), constant), 2));
    return problem.reduce(Method.REWRITING).show(room, problem.goal().sign());
  }

  private static Task eitherSide(Problem problem, int index) {
    Region region = problem.region();
    Region others = region.withConditions(without(region.conditions(), index));
    Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
    for (int sign = -1; sign <= 1; sign += 2) {
      Node side = problem.signed(region.conditions().get(index).term(), sign);
      reduction.show(
          problem.goal(),
          others.assuming(problem.workspace(), new Inequality(side, Sign.POSITIVE)));
    }
    return reduction;
  }

  /** It is enough to bound the goal's term minus a positive multiple of a condition's. */
  private static @Nullable Task multiples(Problem problem, Inequality condition) {
    if (!problem.goal().sign().isOrder()) {
      return null;
    }
    Graph graph = problem.graph();
    Race race = new Race(problem.workspace().budget);
    int count = 0;
    for (Rational ratio : problem.algebra().cancellingRatios(problem.term(), condition.term())) {
      if ((ratio.signum() > 0 || condition.sign() == Sign.ZERO) && count++ < MAX_MULTIPLES) {
        Node rest =
            graph.subtract(problem.term(), graph.multiply(graph.constant(ratio), condition.term()));
        Sign sign = condition.isStrict() ? Sign.NON_NEGATIVE : problem.goal().sign();
        Inequality goal = new Inequality(problem.algebra().simplest(rest), sign);
        race.add(problem.reduce(Method.REWRITING).show(goal, problem.region().withTotal(false)), 1);
      }
    }
    return race;
  }

  /** Lets every condition cancel an equal share of the goal's term, as two unit vectors do. */
  private static @Nullable Task meanOfAll(Problem problem) {
    Graph graph = problem.graph();
    List<Node> multiples = new ArrayList<>();
    for (Inequality condition : problem.region().conditions()) {
      Iterator<Rational> ratios =
          problem.algebra().cancellingRatios(problem.term(), condition.term()).iterator();
      Rational ratio = ratios.hasNext() ? ratios.next() : Rational.ZERO;
      if (condition.sign() == Sign.ZERO
          ? ratio.signum() != 0
          : condition.sign().isOrder() && ratio.signum() > 0) {
        multiples.add(graph.multiply(graph.constant(ratio), condition.term()));
      }
    }
    if (multiples.size() < 2 || problem.depth() > 1 || !problem.goal().sign().isOrder()) {
      return null;
    }
    Node rest = problem.term();
    for (Node multiple : multiples) {
      rest = graph.subtract(rest, graph.divide(multiple, graph.constant(multiples.size())));
    }
    return problem
        .reduce(Method.REWRITING)
        .show(
            problem.goal().about(problem.algebra().simplest(rest)),
            problem.region().withTotal(false));
  }

  /** Solves a condition for a variable, which then runs from its other end up to that bound. */
  private static Task parametrised(Problem problem, int index) {
    Race race = new Race(problem.workspace().budget);
    Inequality condition = problem.region().conditions().get(index);
    int count = 0;
    for (int variable : problem.region().variablesOf(condition.term())) {
      Algebra.Linear line = problem.algebra().linearIn(condition.term(), variable);
      int slope = line == null ? 0 : problem.likelySign(line.coefficient());
      if (line != null && Math.abs(slope) == 1 && count++ < MAX_MULTIPLES) {
        race.add(Deferred.of(() -> parametrised(problem, index, line, slope)), 1);
      }
    }
    return race;
  }

  private static Task parametrised(Problem problem, int index, Algebra.Linear line, int slope) {
    Workspace workspace = problem.workspace();
    Graph graph = problem.graph();
    Region region = problem.region();
    Inequality condition = region.conditions().get(index);
    Node t = line.atom();
    int variable = t.number();
    Span span = region.span(variable);
    Node bound = graph.divide(graph.negate(line.rest()), line.coefficient());
    End far = span.end(slope > 0);
    Node farEnd = far.exact();
    End start = End.of(workspace, graph.zero(), condition.isStrict());
    Node meaning = bound;
    Span steps = new Span(start, start, Grid.REAL);
    if (condition.sign() != Sign.ZERO) {
      Node stride = farEnd == null ? graph.constant(slope) : graph.subtract(farEnd, bound);
      meaning = graph.add(bound, graph.multiply(t, stride));
      steps =
          new Span(
              start,
              farEnd == null ? End.TOP : End.of(workspace, graph.one(), far.open()),
              Grid.REAL);
    }
    List<Inequality> kept = new ArrayList<>();
    for (Inequality other : without(region.conditions(), index)) {
      kept.add(other.about(graph.substitute(other.term(), variable, meaning)));
    }
    for (int side = 0; side < 2; side++) {
      End end = span.end(side == 1);
      Node exact = end.exact();
      if (exact != null) {
        // Between the bound and the far end there is room only if they are in that order.
        boolean isFar = (side == 1) == (slope > 0) && condition.sign() != Sign.ZERO;
        Node room =
            problem.signed(graph.subtract(isFar ? bound : meaning, exact), side == 1 ? -1 : 1);
        kept.add(new Inequality(room, Sign.of(end.open() || (isFar && condition.isStrict()))));
      }
    }
    Region image = region.redefined(variable, steps).withConditions(List.of());
    for (int i = 0; image != null && i < kept.size(); i++) {
      image = image.assuming(workspace, kept.get(i));
    }
    Inequality goal = problem.goal().about(graph.substitute(problem.term(), variable, meaning));
    return problem
        .reduce(Method.SUBSTITUTION)
        .show(
            new Inequality(problem.signed(line.coefficient(), slope), Sign.POSITIVE),
            region.withTotal(false))
        .show(goal, image, Map.of(variable, meaning));
  }
}
