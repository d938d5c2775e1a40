package io.github.verifiedbounds.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.Verdict.Kind;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Within the limits a large claim gets its verdict, and past them a tagged error. */
class LargeClaimsTest {
  private static final Prover UNIT = Prover.create().where("x in [0, 1]");

  private static String[] texts(int count, IntFunction<String> text) {
    return IntStream.rangeClosed(1, count).mapToObj(text).toArray(String[]::new);
  }

  private static void assertPastALimit(Prover prover, String claim) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> prover.prove(claim)).getMessage();
    assertTrue(message.startsWith("[Bound.Limit]") && message.length() < 400, message);
  }

  @Test
  void aSumOfFiveThousandTermsIsOrdinary() {
    String harmonic = String.join(" + ", texts(5000, i -> "1/" + i));
    assertTrue(UNIT.prove(harmonic, "[9.0945088, 9.0945089]").isProved());
    assertEquals(Kind.FALSE, UNIT.prove(harmonic + " < 9.0945088").kind());
    String series = String.join(" + ", texts(5000, i -> "x^" + i + "/" + i));
    assertTrue(UNIT.prove(series, "[0, 9.1]").isProved());
    String message = UNIT.prove(String.join(" + ", texts(5000, i -> "x/" + i)) + " < 9").message();
    assertTrue(message.contains("at x = 1, the left side is 9.0945088..., above 9"), message);
  }

  @Test
  void aBoundOfThreeHundredDigitsIsOrdinary() {
    String third = "0." + "3".repeat(300);
    assertTrue(UNIT.prove("exp(-ln(3))", "[" + third + ", " + third + "4]").isProved());
    assertEquals(Kind.FALSE, UNIT.prove("exp(-ln(3)) <= " + third).kind());
  }

  @ParameterizedTest
  @CsvSource({"(, )", "-, ''", "sin(, )", "|, |", "(2+x)^-(, )"})
  void nestingNeverOverflowsTheStack(String open, String close) {
    assertTrue(UNIT.prove(open.repeat(160) + "x" + close.repeat(160) + " <= 1").isProved());
    assertPastALimit(UNIT, open.repeat(20_000) + "x" + close.repeat(20_000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"9^9^9", "2^2^2^2^2^2", "0.5^-(10^5000)", "1e100001", "0x1p-99999999999999999999"})
  void hugeExponentsAreRefused(String number) {
    assertPastALimit(UNIT, number + " > 0");
  }

  @Test
  void definitionsThatDoubleAreSharedOrRefused() {
    Prover first = UNIT.let("f0(t) = sin(t)");
    Prover shared = first.let(texts(60, i -> "f%s(t) = f%s(t)*f%2$s(t)".formatted(i, i - 1)));
    assertTrue(shared.prove("f60(x) <= 1").isProved());
    Prover nested = first.let(texts(60, i -> "f%s(t) = f%s(f%2$s(t))".formatted(i, i - 1)));
    assertPastALimit(nested, "f60(x) <= 1");
  }

  @Test
  void aMessageShowsOnlyTheFirstOfManyVariables() {
    Prover many = Prover.create().where(texts(70, i -> "x" + i + " in [0, 1]"));
    Verdict verdict = many.prove(String.join(" + ", texts(70, i -> "x" + i)) + " < 70");
    assertEquals(70, verdict.witness().size());
    assertTrue(verdict.message().contains("x64 = 1 and 6 more"), verdict::message);
  }
}
