package io.github.verifiedbounds.runtime.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ParserTest {
  private static final Map<String, Term> NAMES =
      Map.of("x", Term.variable("x"), "y", Term.variable("y"));

  private static String reprint(String text) {
    return TermPrinter.print(Formulas.term(text, NAMES));
  }

  private static ClaimException refusal(String expr, String in) {
    return assertThrows(
        ClaimException.class, () -> Formulas.claim(expr, in, List.of("x in [0, 1]"), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.1; 1/10
          .5; 1/2
          3.; 3
          1_000; 1000
          2E-1; 1/5
          1e+3; 1000
          1e−3; 1/1000
          10L; 10
          0xFF; 255
          0x1f; 31
          0b101; 5
          0x1.8p-3; 3/16
          0x.8p1; 1
          0x1p3f; 8
          9007199254740993; 9007199254740993
          9007199254740993d; 9007199254740992
          0.1f; 13421773/134217728
          0.1d; 3602879701896397/36028797018963968
          1.00000005960464477539062500001f; 8388609/8388608
          0x1.000001000000001p0f; 8388609/8388608
          """)
  void numbersAreExact(String text, String value) {
    assertEquals(value, ((Term.Constant) Formulas.term(text, NAMES)).value().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -(x^2); -x^2
          (-2)^2; (-2)^2
          -2^2; -2^2
          2^(3^x); 2^3^x
          (2^3)^x; (2^3)^x
          2**-8*x; 2^-8*x
          (8/4)/2 - (1 - x); 8/4/2 - (1 - x)
          x+-1; x + -1
          ||-3| - |2*|x|||; abs(abs(-3) - abs(2*abs(x)))
          35°; 35*pi/180
          toDegrees(x) + toRadians(y); x*180/pi + y*pi/180
          log(x) + SIN(x) + arctan(x) + arcsinh(x); ln(x) + sin(x) + atan(x) + asinh(x)
          max(1, x, y); max(max(1, x), y)
          pow(x, y); x^y
          2 × π · x ÷ 3 − x² + y⁻¹; 2*pi*x/3 - x^2 + y^-1
          （x＋1）－2 — 𝜋·30˚; x + 1 - 2 - pi*(30*pi/180)
          0.1d + 1e-30; 0.1d + 1e-30
          """)
  void termsReadAsUsual(String text, String printed) {
    assertEquals(printed, reprint(text));
    assertEquals(printed, reprint(printed));
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void everyOperationReadsBackAsItPrints(Op op) {
    Term[] arguments = Arrays.copyOf(new Term[] {NAMES.get("x"), NAMES.get("y")}, op.arity());
    Term.Apply read =
        (Term.Apply) Formulas.term(TermPrinter.print(Term.apply(op, arguments)), NAMES);
    assertEquals(op, read.op());
    assertEquals(List.of(arguments), read.arguments());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (0,1] @ (0, 1]
          [-inf, +∞] @ (-inf, inf)
          [0, Infinity) @ [0, inf)
          [| 3, 3.2 |] @ [3, 3.2]
          [|-3|, |4|] @ [abs(-3), abs(4)]
          [||-3|, |4||] @ [abs(-3), abs(4)]
          [min(0, 1); max(2, 3)] @ [min(0, 1), max(2, 3)]
          3+-0.5 @ [3 - 0.5, 3 + 0.5]
          (1+-2) +/- 1 @ [1 + -2 - 1, 1 + -2 + 1]
          -3 ± 1% @ [-3 - abs(-3)*1/100, -3 + abs(-3)*1/100]
          """)
  void ranges(String text, String printed) {
    assertEquals(
        printed,
        TermPrinter.print(
            new ClaimReader(Definitions.NONE, JavaScope.none()).range(text), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          2x @ @ SYNTAX @ 2*x
          2deg @ @ SYNTAX @ before 'deg'
          2(x+1) @ @ SYNTAX @ product
          3,5*x @ @ SYNTAX @ decimal comma
          x @ [3,0, 3,1] @ SYNTAX @ decimal comma
          x @ [0; 3,1] @ SYNTAX @ decimal comma
          x @ 3,06 +- 0,01 @ SYNTAX @ decimal comma
          x @ [1,000] @ SYNTAX @ thousands comma
          x == 3 +- 0.1 @ @ SYNTAX @ makes a range
          sin x @ @ SYNTAX @ write sin(x)
          2*cos^2(x) @ @ SYNTAX @ cos(x)^2
          sin²(x) @ @ SYNTAX @ sin(x)^2
          x @ [0..1] @ SYNTAX @ dots make no range
          3.14... @ @ SYNTAX @ dots
          x @ [3 ± 1] @ SYNTAX @ without brackets
          x, y in [0, 1] @ @ SYNTAX @ a string of its own
          x > 0 AND x < 1 @ @ SYNTAX @ one comparison
          \\sqrt{x} @ @ SYNTAX @ LaTeX
          x = 1 @ @ SYNTAX @ ==
          0 < x > 1 @ @ SYNTAX @ one way
          0 < x < 1 < 2 @ @ SYNTAX @ three terms
          x > 0 && x < 1 @ @ SYNTAX @ one comparison
          sin(1 @ @ SYNTAX @ the text ends
          1e400d @ @ SYNTAX @ too large
          sin(35┬░) @ @ SYNTAX @ -encoding
          sin(35В°) @ @ SYNTAX @ -encoding
          sin(35掳) @ @ SYNTAX @ -encoding
          2*蟺 @ @ NAME @ -encoding
          35Â° @ @ SYNTAX @ -encoding
          2*Ï€ @ @ SYNTAX @ -encoding
          x < 1 @ [0, 1] @ USAGE @ takes no range
          x @ [0, x] @ USAGE @ must be constant
          x @ [inf, 0] @ VACUOUS @ lower end
          sqr(2) @ @ NAME @ did you mean sqrt?
          e^x @ @ NAME @ exp(1)
          atan2(1) @ @ NAME @ takes 2 arguments, not 1
          x(1 - x) @ @ NAME @ not a function
          y @ @ NAME @ y in [0, 1]
          9^9^9^9 @ @ LIMIT @ 2^16777216
          1e999999999 @ @ LIMIT @ 100000
          """)
  void badTextNamesItsCause(String expr, String in, Tag tag, String cause) {
    ClaimException error = refusal(expr, in);
    assertEquals(tag, error.tag(), error.getMessage());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void caretStandsUnderTheFaultOfItsOwnLine() {
    assertEquals(
        List.of("  + 2x", "     ^"),
        refusal("1\r\n\t + 2x\n + 3", null).getMessage().lines().skip(1).toList());
  }

  @Test
  void ordinaryLargeTextsFitASmallStack() throws InterruptedException {
    List<Integer> sizes = new ArrayList<>();
    List<String> texts =
        List.of(
            "x" + "+x".repeat(5000),
            "1+x*(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING),
            "0." + "123".repeat(100));
    Runnable read =
        () ->
            texts.forEach(
                text -> sizes.add(Terms.postOrder(List.of(Formulas.term(text, NAMES))).size()));
    Thread thread = new Thread(null, read, "small stack", 400_000);
    thread.start();
    thread.join();
    assertEquals(List.of(5001, 2 * Limits.NESTING + 2, 1), sizes);
    assertTrue(reprint(texts.get(0)).length() < 200);
  }

  @Test
  void hugeTextsAreLimits() {
    for (String text :
        List.of(
            "(".repeat(20_000) + "1" + ")".repeat(20_000),
            "-".repeat(20_000) + "1",
            "2^".repeat(20_000) + "1",
            "1".repeat(Limits.DIGITS + 1),
            "1+".repeat(Limits.LENGTH) + "1",
            "1e9999+".repeat(200) + "1")) {
      assertEquals(Tag.LIMIT, refusal(text, null).tag());
    }
  }

  @Test
  void settingsAreChecked() {
    assertEquals(
        Tag.USAGE,
        assertThrows(ClaimException.class, () -> Limits.check(new Settings(-1, 0, 0, 1, false)))
            .tag());
    assertEquals(
        Tag.LIMIT,
        assertThrows(
                ClaimException.class, () -> Limits.check(new Settings(0, 0, 1 << 20, 1, false)))
            .tag());
  }
}
