package io.github.verifiedbounds.runtime.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an outcome holds beside its verdict. */
class OutcomeTest {
  private static Claim claim(String expr, String... where) {
    return Formulas.claim(expr, null, List.of(where), List.of());
  }

  private static <T extends Outcome> T expect(Class<T> verdict, Claim claim) {
    return assertInstanceOf(verdict, RealProver.prove(claim, Settings.DEFAULT));
  }

  private static String firstCoordinate(List<Coordinate> point) {
    return TermPrinter.print(((Coordinate.Exact) point.get(0)).value());
  }

  private static String sum(int count, IntFunction<String> summand) {
    return IntStream.range(0, count).mapToObj(summand).collect(Collectors.joining(" + "));
  }

  @Test
  void aNumberIsEnclosedByAdjacentDoubles() {
    Outcome.Proved proved = expect(Outcome.Proved.class, claim("4*atan(1)"));
    assertEquals(Math.PI, proved.enclosure().lowerDouble());
    assertEquals(Math.nextUp(Math.PI), proved.enclosure().upperDouble());
    assertEquals(Math.PI, proved.nearest().orElseThrow());
  }

  @Test
  void tighteningFindsAttainedBounds() {
    Outcome outcome = RealProver.tighten(claim("x*(1 - x)", "x in [0, 1]"), Settings.DEFAULT);
    assertEquals(Enclosure.of(0, 0.25), ((Outcome.Proved) outcome).enclosure());
  }

  @Test
  void aRefutationHasShortDigitsAndARangeThatHolds() {
    Outcome.Refuted refuted =
        expect(Outcome.Refuted.class, claim("0 <= x*exp(-x/0.73) <= 0.2685", "x in [0, 9]"));
    assertTrue(firstCoordinate(refuted.point()).length() <= 4, firstCoordinate(refuted.point()));
    assertEquals(0.73 / Math.E, refuted.holding().upperDouble(), 2e-4);
  }

  @Test
  void anIrrationalPoleIsReportedAsANarrowRange() {
    Outcome.Undefined undefined =
        expect(Outcome.Undefined.class, claim("1/(cos(x) - x)", "x in [0, 1]"));
    Enclosure range = ((Coordinate.Between) undefined.point().get(0)).range();
    assertEquals(0.7390851332151607, range.lowerDouble(), 1e-15);
    assertEquals(0.7390851332151607, range.upperDouble(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "INTEGER, x^2 >= x, true", "REAL, x^2 >= x, false",
    "DOUBLE, x != 0.1, true", "REAL, x != 0.1, false",
    "FLOAT, x != 0.1d, true", "DOUBLE, x != 0.1d, false"
  })
  void onlyMembersOfTheGridCount(Grid grid, String expr, boolean holds) {
    Claim real = claim(expr, "x in [-3, 3]");
    Variable x = new Variable("x", real.variables().get(0).range(), grid);
    Class<? extends Outcome> verdict = holds ? Outcome.Proved.class : Outcome.Refuted.class;
    expect(verdict, new Claim(List.of(x), List.of(), real.statement()));
  }

  @Test
  void aStrategyTurnsTheSearchOff() {
    Claim claim = claim("x*(1 - x) <= 9/32", "x in [0, 1]");
    assertInstanceOf(
        Outcome.Undecided.class, RealProver.prove(claim, new Settings(8, 0, 0, 1, false)));
    assertInstanceOf(
        Outcome.Proved.class, RealProver.prove(claim, new Settings(16, 0, 0, 1, false)));
    assertInstanceOf(
        Outcome.Proved.class, RealProver.prove(claim, new Settings(0, 2, 0, 1, false)));
  }

  @Test
  void theSameClaimTakesTheSameSteps() {
    String[] where = {"x in [-1, 1]", "y in [-1, 1]", "x^2 + y^2 <= 1"};
    assertEquals(
        expect(Outcome.Proved.class, claim("sin(3*x) + x*y <= 1.47", where)).work(),
        expect(Outcome.Proved.class, claim("sin(3*x) + x*y <= 1.47", where)).work());
  }

  @Test
  void aLongSumIsRefutedEvenIfNoStepsAreLeftForARangeThatHolds() {
    String sum = sum(5_000, i -> "sin(" + i + "*x)/" + (i + 1) + "^2");
    expect(Outcome.Refuted.class, claim(sum + " < 0.1", "x in [0, 1]"));
  }

  @Test
  void aThousandVariablesAreRefutedAtACorner() {
    String[] where =
        IntStream.range(0, 1_000).mapToObj(i -> "x" + i + " in [-1, 1]").toArray(String[]::new);
    expect(Outcome.Refuted.class, claim(sum(999, i -> "x" + i + "*x" + (i + 1)) + " < 999", where));
  }

  @Test
  void aValueIsShownWithThePrecisionThatRefutedIt() {
    Enclosure value = expect(Outcome.Refuted.class, claim("sin(1e5000) == 0")).value();
    assertEquals(value.lowerDouble(), value.upperDouble(), 1e-15);
  }

  @Test
  void aValueIsShownBesideVariablesThatItLacks() {
    Enclosure value =
        expect(Outcome.Refuted.class, claim("sin(1e9999) == 0", "x in [0, 1]")).value();
    assertEquals(value.lowerDouble(), value.upperDouble(), 1e-15);
  }

  /** By Machin's formula the exponent is 1, so the term is -1 at the lower end. */
  @Test
  void anExponentThatMayBeAnIntegerLeavesNegativeBasesInTheEnclosure() {
    Claim claim = claim("x^((16*atan(1/5) - 4*atan(1/239))/pi)", "x in [-1, 1]");
    assertTrue(expect(Outcome.Undecided.class, claim).enclosure().lowerDouble() <= -1);
  }

  @Test
  void aNumberBeyondTheArithmeticIsPastALimit() {
    Claim tower = claim("exp(exp(exp(10)))");
    assertEquals(
        Tag.LIMIT,
        assertThrows(ClaimException.class, () -> RealProver.prove(tower, Settings.DEFAULT)).tag());
  }

  @Test
  void anInterruptEndsTheProof() {
    Claim claim = claim("sin(x) <= x", "x in [0, 1]");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> RealProver.prove(claim, Settings.DEFAULT));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
