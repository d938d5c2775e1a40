package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.search.Sampler;

/** The list of all that is tried beside the search, with each one's share of the steps. */
final class Tactics {
  private Tactics() {}

  static Task all(Problem problem, boolean mayReduce) {
    Workspace workspace = problem.workspace();
    Race race = new Race(workspace.budget);
    race.add(Deferred.of(() -> ExactTests.vanishing(problem)), 1);
    if (mayReduce) {
      // Without its denominators a term in one variable has far better Taylor remainders.
      race.add(Deferred.of(() -> Factors.of(problem)), problem.variables().length == 1 ? 8 : 1);
    }
    race.add(Deferred.of(() -> ExactTests.polynomial(problem)), 1);
    race.add(Deferred.of(() -> ExactTests.precisely(problem)), 1);
    race.add(Deferred.of(() -> Sampler.hunt(workspace, problem.goal(), problem.region())), 0.5);
    if (mayReduce) {
      race.add(Deferred.of(() -> Hypotheses.of(problem)), 2);
      race.add(Deferred.of(() -> Peeling.functions(problem)), 1);
      race.add(Deferred.of(() -> Cases.ofKinks(problem)), 1);
      race.add(Deferred.of(() -> Substitutions.ofSubterms(problem)), 1);
      race.add(Deferred.of(() -> Substitutions.ofRanges(problem)), 1);
      race.add(Deferred.of(() -> Trigonometry.of(problem)), 1);
      race.add(Deferred.of(() -> Rewrites.expanded(problem)), 0.5);
      race.add(Deferred.of(() -> Rewrites.powers(problem)), 1);
      race.add(Deferred.of(() -> Rewrites.wholeMultiples(problem)), 0.5);
      race.add(Deferred.of(() -> Cases.ofSummands(problem)), 0.5);
      race.add(Deferred.of(() -> Cases.ofSlopes(problem)), 0.25);
    }
    return race;
  }
}
