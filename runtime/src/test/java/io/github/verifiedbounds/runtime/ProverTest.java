package io.github.verifiedbounds.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.Verdict.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
  private static final Prover UNIT = Prover.create().where("x in [0, 1]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x*(1-x) <= 9/32 @ PROVED
          exp(x) in [1, 2.72] @ PROVED
          sqrt(x) @ PROVED
          0 <= x < 1 @ FALSE
          ln(x) <= 0 @ UNDEFINED
          x in [1, 0] @ VACUOUS
          x in [inf, 0] @ VACUOUS
          """)
  void verdicts(String claim, Kind kind) {
    Verdict verdict = UNIT.prove(claim);
    assertEquals(kind, verdict.kind(), verdict::message);
    assertEquals(kind == Kind.PROVED, verdict.isProved());
  }

  @Test
  void aConstantIsEnclosedByAdjacentDoubles() {
    Verdict verdict = Prover.create().prove("pi", "3.14 +- 1%");
    assertEquals(Math.PI, verdict.lower());
    assertEquals(Math.nextUp(Math.PI), verdict.upper());
    assertEquals(Map.of(), verdict.witness());
  }

  @Test
  void aWitnessRefutesTheClaimWhenItIsPastedBack() {
    Verdict verdict = UNIT.where("y in [0, pi]").prove("x*sin(y) < 0.99");
    assertEquals(List.of("x", "y"), List.copyOf(verdict.witness().keySet()));
    Prover atWitness = Prover.create();
    for (Map.Entry<String, String> value : verdict.witness().entrySet()) {
      atWitness = atWitness.let(value.getKey() + " = " + value.getValue());
    }
    assertTrue(atWitness.prove("x*sin(y) >= 0.99").isProved());
    assertTrue(verdict.toString().startsWith("[Bound.False] x*sin(y) < 0.99 does not hold\n"));
  }

  @Test
  void anUndefinedClaimHasAPointButNoEnclosure() {
    Verdict verdict = UNIT.prove("1/x > 0");
    assertEquals(Map.of("x", "0"), verdict.witness());
    assertEquals(Double.NEGATIVE_INFINITY, verdict.lower());
    assertEquals(Double.POSITIVE_INFINITY, verdict.upper());
  }

  @Test
  void addingAHypothesisLeavesTheOriginalAlone() {
    assertTrue(UNIT.where("x <= 1/2").prove("x < 1").isProved());
    assertFalse(UNIT.prove("x < 1").isProved());
  }

  @Test
  void badInputThrowsWithItsTag() {
    assertRefused("[Bound.Syntax]", () -> UNIT.prove("2x"));
    assertRefused("[Bound.Name]", () -> UNIT.let("f(t) = f(t)").prove("1 < 2"));
    assertRefused("[Bound.Usage]", () -> UNIT.prove("x < 2", "[0, 1]"));
    assertRefused("[Bound.Limit]", () -> UNIT.prove("9^9^9^9 > 1"));
    assertRefused("[Bound.Usage]", () -> UNIT.effort(0));
  }

  @Test
  void anInterruptEndsTheProof() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> UNIT.prove("sin(100*x)*cos(77*x) < 0.99999"));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static void assertRefused(String tag, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.startsWith(tag), message);
  }
}
