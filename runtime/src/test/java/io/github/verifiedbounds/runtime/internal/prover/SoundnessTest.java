package io.github.verifiedbounds.runtime.internal.prover;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every verdict on a random claim must agree with plain evaluation at points. */
class SoundnessTest {
  private static final long FIRST_SEED = Long.getLong("bounds.test.seed", 0);
  private static final long STEPS = 400_000;

  @Test
  void theSearchGivesNoWrongVerdict() {
    Map<String, Integer> verdicts = check(1_500, Settings.DEFAULT);
    assertEquals(
        Set.of("Proved", "Refuted", "Undecided", "Undefined", "Vacuous"), verdicts.keySet());
    assertTrue(verdicts.get("Proved") > 3 * verdicts.get("Undecided"), verdicts::toString);
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "0, 1", "3, 2"})
  void evenTilesGiveNoWrongVerdict(int splitting, int taylor) {
    assertTrue(check(200, new Settings(splitting, taylor, 0, 1, false)).get("Proved") > 10);
  }

  private static Map<String, Integer> check(int count, Settings settings) {
    Map<String, Integer> verdicts = new TreeMap<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + (long) count * RandomFormulas.ROUNDS; seed++) {
      RandomClaim random = RandomClaim.of(seed);
      String label = "seed " + seed + ": " + random;
      Outcome outcome =
          assertDoesNotThrow(() -> RealProver.prove(random.claim, settings, STEPS), label);
      verdicts.merge(outcome.getClass().getSimpleName(), 1, Integer::sum);
      checkWitness(random.claim, outcome, label);
      for (Map<String, Enclosure> sample : random.samples) {
        if (Checks.surelyAllows(random.claim, sample)) {
          checkSample(random.claim.statement(), outcome, sample, label + " at " + sample);
        }
      }
    }
    return verdicts;
  }

  private static void checkSample(
      Statement statement, Outcome outcome, Map<String, Enclosure> point, String label) {
    assertFalse(outcome instanceof Outcome.Vacuous, label);
    Enclosure value = Reference.value(statement.subject(), point);
    if (outcome instanceof Outcome.Proved proved) {
      assertFalse(Checks.surelyLacksValue(statement, point), label);
      assertTrue(!value.defined() || Reference.meet(value, proved.enclosure()), label);
      for (Comparison comparison : statement.comparisons()) {
        assertFalse(Checks.surely(false, comparison, point), label);
      }
    } else if (outcome instanceof Outcome.Undecided undecided) {
      assertTrue(!value.defined() || Reference.meet(value, undecided.enclosure()), label);
    }
  }

  private static void checkWitness(Claim claim, Outcome outcome, String label) {
    if (outcome instanceof Outcome.Refuted refuted) {
      Map<String, Enclosure> point = allowed(claim, refuted.point(), label);
      assertFalse(Checks.surely(true, refuted.broken(), point), label);
      assertFalse(Checks.surelyLacksValue(claim.statement(), point), label);
    } else if (outcome instanceof Outcome.Undefined undefined && !undefined.point().isEmpty()) {
      assertFalse(
          Checks.surelyHasValue(claim.statement(), allowed(claim, undefined.point(), label)),
          label);
    }
  }

  private static Map<String, Enclosure> allowed(
      Claim claim, List<Coordinate> coordinates, String label) {
    Map<String, Enclosure> point = new HashMap<>();
    for (Coordinate coordinate : coordinates) {
      point.put(
          coordinate.name(),
          coordinate instanceof Coordinate.Exact exact
              ? Reference.value(exact.value(), Map.of())
              : ((Coordinate.Between) coordinate).range());
    }
    assertFalse(Checks.surelyExcludes(claim, point), label);
    return point;
  }
}
