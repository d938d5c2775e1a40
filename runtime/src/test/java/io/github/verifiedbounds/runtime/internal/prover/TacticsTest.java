package io.github.verifiedbounds.runtime.internal.prover;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.search.BoxSearch;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** In a race a quick refutation hides a wrong proof, so here each method gets the goal alone. */
class TacticsTest {
  private static final long FIRST_SEED = Long.getLong("bounds.test.seed", 0);
  private static final long STEPS = 60_000;

  @Test
  void noTacticProvesAFalseGoal() {
    int proofs = 0;
    int refutations = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + 400L * RandomFormulas.ROUNDS; seed++) {
      RandomClaim random = RandomClaim.of(seed);
      String label = "seed " + seed + ": " + random;
      List<Result> results = assertDoesNotThrow(() -> resultOfEach(random.claim), label);
      boolean refuted = results.stream().anyMatch(TacticsTest::refutes);
      refutations += refuted ? 1 : 0;
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i) instanceof Result.Holds holds) {
          proofs++;
          assertFalse(refuted, "method " + i + ", " + label);
          checkSamples(random, holds.margin(), "method " + i + ", " + label);
        }
      }
    }
    assertTrue(proofs > 100 && refutations > 30, proofs + " proofs, " + refutations + " refuted");
  }

  /** The arcsine is its angle at the integers only; between them, the simpler term has a pole. */
  @Test
  void aRewritingThatHoldsAtAllowedPointsClaimsNoValueElsewhere() {
    String excess = "(asin(sin(-3*abs(sin(pi*x)))) + 3*abs(sin(pi*x)))";
    String angle = "pi/2 + x - 0.5 + " + excess + "*(floor(x - 0.5) + 0.5)/10";
    Claim claim = Formulas.claim("tan(" + angle + ") > 0", null, List.of("x in [0, 1]"), List.of());
    Workspace workspace = new Workspace(Settings.DEFAULT, RealProver.DEFAULT_STEPS);
    Translation translation = new Translation(workspace, claim.variables());
    Span integers =
        new Premises(workspace, translation, claim)
            .span(claim.variables().get(0).range(), Grid.INTEGER);
    Problem problem =
        new Problem(
            workspace,
            translation.inequality((Comparison) claim.statement()),
            new Region(List.of(integers), List.of(), true, true),
            0);
    assertInstanceOf(Result.Fails.class, Inverses.ofCompositions(problem).advance());
  }

  private static boolean refutes(Result result) {
    return result instanceof Result.Fails || result instanceof Result.Vanishes;
  }

  private static void checkSamples(RandomClaim random, double margin, String label) {
    Comparison comparison = (Comparison) random.claim.statement();
    for (Map<String, Enclosure> sample : random.samples) {
      Enclosure gap = Reference.value(comparison.subject(), sample);
      if (gap.defined() && Checks.surelyAllows(random.claim, sample)) {
        assertFalse(Checks.surely(false, comparison, sample), () -> label + " at " + sample);
        assertTrue(gap.abs().upperDouble() >= margin, () -> label + " at " + sample);
      }
    }
  }

  /** Returns nothing unless the claim is an inequality with variables. */
  private static List<Result> resultOfEach(Claim claim) {
    Workspace workspace = new Workspace(Settings.DEFAULT, Long.MAX_VALUE / 4);
    Translation translation = new Translation(workspace, claim.variables());
    Region region = new Premises(workspace, translation, claim).region();
    if (region == null || !(claim.statement() instanceof Comparison comparison)) {
      return List.of();
    }
    Inequality goal = translation.inequality(comparison);
    for (Duty duty : translation.takeDuties()) {
      Task attempt = new Attempt(new Problem(workspace, duty.inequality(), region, 0));
      if (!(attempt.advance(workspace.budget, STEPS) instanceof Result.Holds)) {
        List<Inequality> conditions = new ArrayList<>(region.conditions());
        conditions.add(duty.inequality());
        region = region.withConditions(conditions).withTotal(false);
      }
    }
    Problem problem =
        new Problem(workspace, goal.about(workspace.algebra.tidy(goal.term())), region, 0);
    if (!goal.sign().isOrder() || problem.term().isClosed()) {
      return List.of();
    }
    List<Task> methods = new ArrayList<>(List.of(new BoxSearch(workspace, problem.goal(), region)));
    Tactics.each(problem).forEach(entry -> methods.add(entry.task()));
    List<Result> results = new ArrayList<>();
    for (Task method : methods) {
      Result result = method.advance(workspace.budget, STEPS);
      results.add(result == null ? Result.STUCK : result);
    }
    return results;
  }
}
