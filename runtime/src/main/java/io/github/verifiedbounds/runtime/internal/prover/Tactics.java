package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.search.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The list of all that is tried beside the search, with each one's share of the steps. */
final class Tactics {
  private static final int MAX_SIZE_TO_REWRITE = 4_000;

  private final Problem problem;
  private final List<Turns.Entry> entries = new ArrayList<>();

  private Tactics(Problem problem) {
    this.problem = problem;
  }

  static Task all(Problem problem) {
    Race race = new Race(problem.workspace().budget);
    for (Turns.Entry entry : each(problem)) {
      race.add(entry.task(), entry.share());
    }
    return race;
  }

  static List<Turns.Entry> each(Problem problem) {
    Tactics tactics = new Tactics(problem);
    boolean mayReduce = problem.depth() < Attempt.MAX_DEPTH;
    boolean mayRewrite =
        mayReduce && problem.graph().postOrder(problem.term()).size() <= MAX_SIZE_TO_REWRITE;
    tactics.add(ExactTests::vanishing, 1);
    if (mayRewrite) {
      // Without its denominators a term in one variable has far better Taylor remainders.
      tactics.add(Factors::of, problem.variables().length == 1 ? 8 : 1);
    }
    tactics.add(ExactTests::polynomial, 1);
    tactics.add(ExactTests::precisely, 1);
    Task hunt =
        Deferred.of(() -> Sampler.hunt(problem.workspace(), problem.goal(), problem.region()));
    tactics.entries.add(new Turns.Entry(hunt, 0.5));
    if (mayReduce) {
      tactics.add(Separation::of, 2);
      tactics.add(Hypotheses::of, 2);
    }
    if (mayRewrite) {
      tactics.addRewrites();
    }
    return tactics.entries;
  }

  private void addRewrites() {
    add(Peeling::functions, 1);
    add(Cases::ofKinks, 1);
    add(Inverses::ofCompositions, 2);
    add(Substitutions::ofSubterms, 1);
    add(Substitutions::ofRanges, 1);
    add(Trigonometry::of, 2);
    add(Inverses::asVariable, 1);
    add(Factors::ofHiddenDenominators, 0.5);
    add(Rewrites::expanded, 0.5);
    add(Rewrites::powers, 1);
    add(Rewrites::angles, 1);
    add(Rewrites::wholeMultiples, 0.5);
    add(Cases::ofSummands, 0.5);
    add(Cases::ofEnds, 0.5);
    add(Cases::ofSlopes, 0.25);
  }

  /** No new tactic starts in a crowded graph, so that the search keeps room for its own terms. */
  private void add(Function<Problem, @Nullable Task> tactic, double share) {
    Task task = Deferred.of(() -> problem.graph().isCrowded() ? null : tactic.apply(problem));
    entries.add(new Turns.Entry(task, share));
  }
}
