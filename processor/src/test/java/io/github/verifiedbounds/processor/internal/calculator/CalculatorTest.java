package io.github.verifiedbounds.processor.internal.calculator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.verifiedbounds.processor.testing.Build;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  private record Run(int status, String out, String err) {
    String firstLine() {
      assertEquals(0, status, out + err);
      return out.lines().findFirst().orElseThrow();
    }
  }

  private static Run run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Calculator.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(status, out.toString(), err.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          exp(pi) - pi @ 40 @ 19.99909997918947576726644298466904449606...
          -pi @ 5 @ -3.1415...
          -hypot(3, 4) @ 5 @ -5
          2/3 @ 1 @ 0.6...
          0.1 + 0.2 @ 30 @ 0.3
          sin(pi) @ 10 @ 0
          1 - 1e-60 @ 5 @ 0.99999...
          exp(pi*sqrt(163)) @ 31 @ 262537412640768743.9999999999992...
          exp(1e-100) - 1 - 1e-100 @ 3 @ 5.00...e-201
          exp(1000000) @ 6 @ 3.03321...e434294
          """)
  void everyDigitIsRight(String term, String digits, String value) {
    assertEquals(value, run(term, "--digits", digits).firstLine());
  }

  @Test
  void digitsThatCannotBeDecidedGiveARange() {
    String line = run("exp(1/3)^3 - exp(1) + cbrt(sin(1))^3/sin(1)", "--digits", "4").firstLine();
    assertTrue(List.of("[0.9999, 1.001]", "1").contains(line), line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x*(1-x) @ x in [0,1] @ [0, 0.25]
          -x^2 @ x in [-1,3] @ [-9, 0]
          sin(x) + cos(x) @ x in [0,2] @ [0.49315, 1.41422]
          exp(x) @ x in [-100,0] @ [3.72007e-44, 1]
          x^3 - x @ x in [-1,1] @ [-0.384901, 0.384901]
          """)
  void aRangeIsTightToItsLastDigit(String term, String where, String range) {
    assertEquals(range, run(term, "--where", where).firstLine());
  }

  @Test
  void aRangeGetsItsLeadingDigitsBeforeTheBudgetRunsOut() {
    String line = run("sqrt(x)", "--where", "x in [0,2]", "--digits", "3000").firstLine();
    assertTrue(line.startsWith("[0, 1.41421356237309504880168872420969807856967"), line);
  }

  @Test
  void theAnnotationsCanBePasted() {
    Run run = run("r(x)\n*y", "--let", "r(t) = t - t^3/3", "--where=x in [0,2]", "--where=0<y<1");
    String annotations = run.out().lines().skip(1).collect(Collectors.joining("\n"));
    String source = "import io.github.verifiedbounds.*;\n" + annotations + "\nclass Pasted {}";
    assertEquals(1, Build.of(source).check().entries("").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          pi > 3 @ 0 @ Proved: pi > 3
          -pi;--in;-3.14 +- 1% @ 0 @ Proved:
          pi;--in;[3,3.1] @ 1 @ [Bound.False] pi is not in [3, 3.1]
          1/x;--where;x in [-1,1] @ 1 @ [Bound.Undefined]
          exp(x);--where;x > 0 @ 3 @ if the term has no bound
          2x @ 2 @ [Bound.Syntax]
          y + 1 @ 2 @ [Bound.Name]
          x;--where;x in [1,0] @ 2 @ [Bound.Vacuous]
          pi;--digits;0 @ 2 @ from 1 to 10000
          pi;--digits;many @ 2 @ --digits
          pi;--effort;0 @ 2 @ [Bound.Usage]
          pi;--digts;5 @ 2 @ did you mean --digits?
          1;+;2 @ 2 @ quotes
          --json @ 2 @ give a term
          pi;--in @ 2 @ --in
          -h @ 0 @ Exit status
          --help @ 0 @ Exit status
          """)
  void exitStatus(String arguments, int status, String words) {
    Run run = run(arguments.split(";"));
    assertEquals(status, run.status(), run.toString());
    assertTrue((status == 2 ? run.err() : run.out()).contains(words), run.toString());
    assertEquals("", status == 2 ? run.out() : run.err());
  }

  @Test
  void anUndecidedClaimExitsWithThree() {
    Run run = run("atan(exp(1)) + atan(exp(-1)) + 1e-99999 > pi/2");
    assertEquals(3, run.status(), run.out());
    assertTrue(run.out().startsWith("[Bound.Undecided]") && run.out().contains("--effort"));
  }

  @Test
  void jsonCarriesAnswersAndErrorsAlike() {
    JsonObject value = JsonParser.parseString(run("1/8", "--json").out()).getAsJsonObject();
    assertEquals(1, value.get("formatVersion").getAsInt());
    assertEquals("0.125", value.get("value").getAsString());
    assertEquals("[0.125, 0.125]", value.get("provedRange").getAsString());
    JsonObject error = JsonParser.parseString(run("1/", "--json").out()).getAsJsonObject();
    assertEquals("syntax", error.get("verdict").getAsString());
    assertTrue(error.get("annotation").isJsonNull());
  }

  @Test
  void aPlotIsWrittenEvenForAFalseClaim(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plots/sine.svg");
    assertEquals(1, run("sin(x) < 0.9", "--where", "x in [0,3]", "--plot=" + file).status());
    assertTrue(Files.readString(file).contains("counterexample"));

    Run blocked = run("pi", "--plot", file.resolve("below.svg").toString());
    assertEquals(2, blocked.status());
    assertTrue(blocked.err().contains("cannot write the plot"), blocked.err());

    Path none = folder.resolve("none.svg");
    assertEquals(2, run("2x", "--plot", none.toString()).status());
    assertFalse(Files.exists(none));
  }
}
