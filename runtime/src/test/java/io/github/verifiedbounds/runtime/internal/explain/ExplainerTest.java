package io.github.verifiedbounds.runtime.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.explain.Explanation.Attribute;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainerTest {
  private static final Pattern REPAIR =
      Pattern.compile("this holds: (?:expr = \"(.*?)\"(?:, )?)?(?:in = \"(.*?)\")?$");

  private static Explanation explain(String expr, String in, String... where) {
    Claim claim = Formulas.claim(expr, in, List.of(where), List.of());
    ClaimText text = new ClaimText(Form.FORMULA, expr, in, List.of(where), List.of());
    return Explainer.explain(text, claim, RealProver.prove(claim, Settings.DEFAULT));
  }

  @Test
  void aTouchingBoundIsRepairedWithFewDigits() {
    String message = explain("sin(x) < x", null, "x in [0, 1]").message("");
    assertTrue(
        message.endsWith("this holds: expr = \"sin(x) - x\", in = \"[-0.1587, 0]\""), message);
  }

  @Test
  void aFalseValueShowsItsDigitsItsConstantsAndARangeThatHolds() {
    String expr = "g*tan(35*pi/180)/v*180/pi";
    Claim claim = Formulas.claim(expr, "[3,3.05]", List.of(), List.of("g = 9.8d", "v = 128.5"));
    List<NamedValue> constants =
        List.of(
            new NamedValue("g", Term.of(Rational.of(9.8))),
            new NamedValue("g", Term.of(Rational.of(9.8))),
            new NamedValue("v", Term.of(Rational.of(128.5))));
    ClaimText text = new ClaimText(Form.FORMULA, expr, "[3,3.05]", List.of(), constants);
    Explanation words = Explainer.explain(text, claim, RealProver.prove(claim, Settings.DEFAULT));
    assertEquals(
        """
        [Bound.False] TURN_RATE: g*tan(35*pi/180)/v*180/pi is not in [3, 3.05]
          its value is 3.0596543..., above 3.05 by 0.0097
          with g = 9.8, v = 128.5
          this holds: in = "[3, 3.06]"\
        """,
        words.message("TURN_RATE"));
    assertEquals(Attribute.IN, words.attribute());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1/2 + 1/2 @ [0, 1) @ x in [0, 1] @ IN @ is 1, which is not below 1
          x^2 @ (0, 1] @ x in [0, 1] @ IN @ at x = 0, its value is 0, which is not above 0
          pi @ 3.14 +- 0.001 @ x in [0, 1] @ IN @ above 3.141 by 0.00059
          pi @ 3.14 +/- 0.001 @ x in [0, 1] @ IN @ this holds: in = "3.14 +- 0.0016"
          0.1 + 0.2 @ [0, 0.25] @ x in [0, 1] @ IN @ its value is 0.3, above 0.25 by 0.05
          0.1d <= 0.1 @ @ x in [0, 1] @ EXPR @ write 0.1d
          0.1f @ [0, 0.1] @ x in [0, 1] @ IN @ write 0.1f
          x < 1 @ @ x in [0, 1] @ EXPR @ at x = 1, both sides are 1
          1 <= 2*x <= 3 @ @ x in [0, 1] @ EXPR @ below 1 by
          x^3 > x^2 - 1 @ @ x in [-1, -1] @ EXPR @ the left side is -1, below the right side (0)
          x*x != 2 @ @ x in [0, 2] @ EXPR @ both sides are 2
          1 + x/x @ @ x in [-1, 1] @ EXPR @ is undefined at x = 0
          1 + sqrt(x) @ @ x in [-1, 1] @ EXPR @ sqrt(x) has no value
          x @ [2, 1] @ x in [0, 1] @ IN @ lower end first
          x > 0 @ @ x in [2, 1] @ WHERE @ x in [2, 1]
          """)
  void aFailureNamesItsCauseInAscii(
      String expr, String in, String where, Attribute attribute, String cause) {
    Explanation words = explain(expr, in, where);
    String message = words.message("");
    assertTrue(message.contains(cause), message);
    assertTrue(message.chars().allMatch(c -> c < 0x7F), message);
    assertEquals(attribute, words.attribute());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x*(1-x) @ [0, 0.2499]
          sin(x) @ (0, pi/4)
          -exp(x) @ -2 +- 10%
          x*1e-30 @ [1e-31, inf)
          x^2 + 1 < 2 @
          1.5 >= exp(x) @
          -0.5 <= -x @
          sin(x) <= x - 1/10 @
          x == 0.5 @
          0 < 3*x <= 2 @
          2 > cosh(x) > 1.1 @
          exp(x) in [0, 2] @
          """)
  void theRangeThatIsOfferedIsProved(String expr, String in) {
    String message = explain(expr, in, "x in [0, 1]").message("");
    Matcher repair = REPAIR.matcher(message);
    assertTrue(repair.find(), message);
    String term = Objects.requireNonNullElse(repair.group(1), expr);
    Claim mended = Formulas.claim(term, repair.group(2), List.of("x in [0, 1]"), List.of());
    assertInstanceOf(Outcome.Proved.class, RealProver.prove(mended, Settings.DEFAULT), message);
  }

  @Test
  void anUndecidedClaimShowsItsEnclosureWhereItIsStuckAndWhatToTry() {
    Claim claim = Formulas.claim("sin(x) <= x", null, List.of("x in [0, 1]"), List.of());
    ClaimText text = new ClaimText(Form.FORMULA, "sin(x) <= x", null, List.of(), List.of());
    List<Coordinate> stuck = List.of(new Coordinate.Between("x", Enclosure.of(0, 0.125)));
    Outcome outcome = new Outcome.Undecided(Enclosure.of(-1, 0.5), "no luck", stuck, Work.NONE);
    String message = Explainer.explain(text, claim, outcome).message("");
    for (String part : List.of("left minus right is [-1, 0.5]", "x in [0, 0.125]", "effort")) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void aStrategyThatFailsIsNotToldToTryHarder() {
    String expr = "x*(1-x) < 0.3";
    Claim claim = Formulas.claim(expr, null, List.of("x in [0, 1]"), List.of());
    ClaimText text = new ClaimText(Form.FORMULA, expr, null, List.of(), List.of());
    Outcome outcome = RealProver.prove(claim, new Settings(1, 0, 0, 1, false));
    String message = Explainer.explain(text, claim, outcome).message("");
    assertTrue(message.contains("remove splitting") && !message.contains("effort"), message);
  }

  @Test
  void aSideThatNeedsManyBitsIsShownFromTheGap() {
    String message = explain("sin(1e9999) > 0", null).message("");
    assertTrue(message.contains("the left side is -0.77562188..."), message);
  }

  @Test
  void aLongClaimIsQuotedBriefly() {
    String message = explain("1" + "+1".repeat(3000), "[0, 1]").message("");
    assertTrue(message.contains("its value is 3001") && message.length() < 400, message);
  }
}
