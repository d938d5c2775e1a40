package io.github.verifiedbounds.processor.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Checks the parts of the benchmark that could be unfair to a peer without anyone noticing. */
class ProblemsTest {
  @Test
  void everyFormulaIsReadableCreditedAndNamedOnce() throws IOException {
    List<Problems.Formula> formulas = Problems.formulas();
    for (Problems.Formula formula : formulas) {
      assertFalse(formula.credit().isBlank(), formula.name());
      assertEquals(formula.where().isEmpty(), formula.claim().variables().isEmpty());
    }
    assertEquals(formulas.size(), formulas.stream().map(Problems.Formula::name).distinct().count());
  }

  @Test
  void coqGetsTheSameClaim() {
    assertEquals(
        "forall v_x, 0 <= v_x <= (1/2) -> ((sin v_x) - (v_x^2)) >= 0",
        CoqPeer.goal(Problems.Formula.of("sin(x) >= x^2", null, "x in [0, 0.5]").claim()));
  }

  @Test
  void coqIsCreditedWithSuccessesOnBrokenLines() {
    String output =
        """
        Tactic call
        long_name ran for 0.048 secs (0.041u,0.s)
        (success)
        Tactic call other ran for 30. secs (29.9u,0.1s) (failure)
        """;
    assertEquals(Map.of("long_name", 0.048), CoqPeer.successes(output));
  }
}
