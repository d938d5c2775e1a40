package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.search.BoxSearch;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides one goal: by a glance if it can, and else by a race of the search and the reductions. */
final class Attempt extends Deferred {
  /** How many reductions may lead from a claim to a goal. */
  static final int MAX_DEPTH = 7;

  private static final int BITS_OF_CLAIMS = 1 << 14;

  private final Problem given;

  Attempt(Problem problem) {
    given = problem;
  }

  @Override
  @Nullable Task make() {
    Result glance = glance(given);
    if (glance != null) {
      return Deferred.done(glance);
    }
    Problem problem = given.rewritten(given.algebra().tidy(withoutFixedVariables(given)));
    glance = problem.term() == given.term() ? null : glance(problem);
    if (glance != null) {
      return Deferred.done(glance instanceof Result.Holds holds ? holds.and(rewriting()) : glance);
    }
    if (problem.term().isClosed()) {
      return closed(problem);
    }
    return switch (problem.goal().sign()) {
      case ZERO -> equality(problem);
      case NON_ZERO -> Crossing.of(problem);
      case POSITIVE, NON_NEGATIVE -> lowerBound(problem);
    };
  }

  private static Result.Holds rewriting() {
    return new Result.Holds(Double.POSITIVE_INFINITY, Set.of(Method.REWRITING), List.of());
  }

  /** Plain interval arithmetic, and a look at whether the goal is one of the hypotheses. */
  private static @Nullable Result glance(Problem problem) {
    FastEvaluator evaluator = new FastEvaluator(new Tape(problem.graph(), problem.term()));
    Result.Place hull = problem.region().hull();
    evaluator.run(hull.lo, hull.hi);
    Sign sign = problem.goal().sign();
    if (sign.holdsOn(evaluator.lower(0), evaluator.upper(0))) {
      boolean traced = problem.workspace().settings.trace() && problem.region().original();
      return new Result.Holds(
          Math.max(0, evaluator.lower(0)),
          Set.of(Method.INTERVALS),
          traced ? List.of(new Result.Tile(hull, Method.INTERVALS)) : List.of());
    }
    for (Inequality condition : problem.region().conditions()) {
      boolean implies = condition.sign() == sign || (condition.isStrict() && sign != Sign.ZERO);
      if (condition.term() == problem.term() && implies) {
        return Result.by(Method.EXCLUDED);
      }
    }
    return null;
  }

  private static Node withoutFixedVariables(Problem problem) {
    Node term = problem.term();
    for (int variable : problem.variables()) {
      Span span = problem.region().span(variable);
      Node only = span.lower().exact();
      if (only != null && span.order(problem.workspace()) == 0) {
        term = problem.graph().substitute(term, variable, only);
      }
    }
    return term;
  }

  /** A term without variables that has the wrong sign fails at any allowed point. */
  private static @Nullable Task closed(Problem problem) {
    Workspace workspace = problem.workspace();
    long patience = (long) BITS_OF_CLAIMS * Math.min(workspace.settings.effort(), 4);
    int sign =
        problem.depth() == 0
            ? workspace.sign(problem.term(), (int) patience)
            : workspace.sign(problem.term());
    if (sign == Constants.UNKNOWN || problem.goal().sign().admits(sign)) {
      return sign == Constants.UNKNOWN ? null : Deferred.done(Result.by(Method.EXACT));
    }
    List<Node> point =
        Points.near(workspace.graph, problem.region(), Points.middle(problem.region()));
    if (Points.allows(workspace, problem.region(), point)) {
      return Deferred.done(new Result.Fails(point));
    }
    Inequality never = new Inequality(workspace.graph.constant(-1), Sign.NON_NEGATIVE);
    return race(new Problem(workspace, never, problem.region(), problem.depth()));
  }

  private static Task equality(Problem problem) {
    if (mayVanishEverywhere(problem) && problem.algebra().isZero(problem.term())) {
      return Deferred.done(Result.by(Method.REWRITING));
    }
    return problem
        .reduce(Method.CASES)
        .show(problem.term(), Sign.NON_NEGATIVE)
        .show(problem.graph().negate(problem.term()), Sign.NON_NEGATIVE)
        .keepingMargin();
  }

  /** Spares the cost of expanding a term that a sample shows not to be zero. */
  static boolean mayVanishEverywhere(Problem problem) {
    return problem.likelySign(problem.term()) == 0;
  }

  private static Task lowerBound(Problem problem) {
    Task bothSides = problem.depth() < MAX_DEPTH ? Peeling.conjunction(problem) : null;
    return bothSides != null ? bothSides : race(problem);
  }

  private static Task race(Problem problem) {
    Workspace workspace = problem.workspace();
    Race race = new Race(workspace.budget);
    race.add(new BoxSearch(workspace, problem.goal(), problem.region()), 1);
    race.add(Deferred.of(() -> Tactics.all(problem)), 0.5);
    return race;
  }
}
