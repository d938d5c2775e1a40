package io.github.verifiedbounds.processor.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.internal.report.ReportedClaim;
import io.github.verifiedbounds.processor.internal.report.SampleClaims;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          pi in [3, 4] @ @ claimed range
          sin(x) in [-1, 1] @ x in [0, 7] @ class="curve"
          x*(1-x) <= 0.3 @ x in [0, 1] @ class="tile
          0.2 > x*(1-x) @ x in [0, 1] @ right side
          x^2 <= x @ x in [0, 2] @ counterexample
          1/x @ x in [-1, 1] @ undefined here
          x*y*(1-x) < 0.3 @ x in [0, 1];y in [0, 1] @ class="frame"
          x*y < 0.5 @ x in [0, 1];y in [0, 1] @ class="fails"
          x + y + z < 4 @ x in [0, 1];y in [0, 1];z in [0, 1] @ enclosure of left side
          exp(-x) > 0 @ x >= 0 @ class="curve"
          x <= 1 @ x in [1, 1] @ class="curve"
          x*1e-320 < 1 @ x in [0, 1] @ claimed range
          x < 1e400 @ x in [-1e308, 1e308] @ class="curve"
          """)
  void eachKindOfClaimGetsAWellFormedPicture(String expr, String where, String part)
      throws Exception {
    ReportedClaim claim =
        SampleClaims.decided("K", expr, null, where == null ? new String[0] : where.split(";"));
    String svg =
        Plot.standalone(
            "a < b\0", claim.claim(), claim.outcome(), Band.of(claim.claim().statement()));
    assertTrue(svg.contains(part), svg);
    assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertTrue(parsed.getElementsByTagName("title").item(0).getTextContent().startsWith("a < b"));
  }

  @ParameterizedTest
  @CsvSource({"x^3, -8", "x^(1+1), 4", "x^-1, -0.5", "x^0.5, NaN", "x^x, NaN"})
  void aNegativeBaseTakesAConstantIntegerExponent(String power, double value) {
    Term term = Formulas.term(power, Map.of("x", Term.variable("x")));
    assertEquals(value, new Sampler(term, List.of("x"), 128).at(-2));
  }

  @Test
  void theMapOfAFalseClaimShowsNoProofOfItsOtherEnd() {
    ReportedClaim claim =
        SampleClaims.decided("K", "x*y + sin(x)", "[-1, 0.5]", "x in [0, 1]", "y in [0, 1]");
    String svg =
        Plot.inline("K", claim.claim(), claim.outcome(), Band.of(claim.claim().statement()));
    assertTrue(svg.contains("counterexample") && !svg.contains("tile"), svg);
  }

  @Test
  void textCannotTurnItsOwnDirection() {
    assertEquals("1 &lt; \uFFFD21", Markup.escape("1 < " + (char) 0x202E + "21"));
  }

  @Test
  void aCurveSurvivesCancellation() {
    Term term = Formulas.term("(1 + x) - 1", Map.of("x", Term.variable("x")));
    assertEquals(1e-25, new Sampler(term, List.of("x"), 128).at(1e-25), 1e-35);
  }
}
