package io.github.verifiedbounds.processor.internal.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.internal.report.ReportedClaim;
import io.github.verifiedbounds.processor.internal.report.SampleClaims;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoqTheoremTest {
  private final CoqFolder folder = new CoqFolder();

  private CoqExport add(String name, String expr, String in, String... where) {
    ReportedClaim claim = SampleClaims.decided(name, expr, in, where);
    return folder.add(claim.owner(), name, claim.text(), claim.claim(), claim.outcome());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x @ (0, 2] @ 0 < v_x /\\ v_x <= 2
          x > -0.1 @ @ ((-1) / 10) < v_x
          0*ln(x) == 0 @ @ (0 * (ln v_x)) = 0 /\\ 0 < v_x
          x/x != 2 @ @ (v_x / v_x) <> 2 /\\ v_x <> 0
          x^-2 >= 1 @ @ 1 <= (/ v_x ^ 2) /\\ v_x <> 0
          x^0.5 < 2 @ @ (exp ((1 / 2) * ln v_x)) < 2 /\\ 0 < v_x
          """)
  void theStatementIsTheClaimAndItsDefinedness(String expr, String in, String goal) {
    String path = add("K", expr, in, "0 < x <= 1").path();
    String file = folder.files().get(path);
    String statement = file.substring(file.indexOf("Theorem claim"), file.indexOf(".\nProof.\n"));
    assertEquals(
        "Theorem claim : forall v_x : R, 0 < v_x <= 1 -> " + goal,
        statement.replaceAll("\\s+", " "));
  }

  @Test
  void anExponentThatWeWorkedOutInAHypothesisIsChecked() {
    String path = add("K", "x < 2", null, "x in [0, 3]", "x^(1+1) < 1").path();
    String file = folder.files().get(path);
    assertTrue(file.contains("(v_x ^ 2) < 1 ->\n  v_x < 2 /\\\n  (1 + 1) = 2."), file);
  }

  @Test
  void whatCannotBeStatedIsListed() {
    assertNull(add("ROOT", "x < 2", null, "x in [-1, 1]", "cbrt(x) <= 0").path());
    assertEquals("it is not proved", add("WRONG", "pi < 3", null).reason());
    String listed = folder.files().get("coq/not-exported.txt");
    assertTrue(listed.matches("p.A.ROOT: a hypothesis uses [^\n]*\n"), listed);
  }

  @Test
  void aNameCannotLeaveItsCommentOrItsFolder() {
    String path = add("../*) Axiom a : False. (*\"", "pi > 3", null).path();
    assertTrue(path.matches("coq/\\w+\\.v"), path);
    assertTrue(folder.files().get(path).contains("(* p.A.../* ) Axiom a : False. ( *': pi > 3 *)"));
  }

  @Test
  void namesThatDifferInCaseGetFilesThatDifferInMore() {
    assertNotEquals(
        add("k", "pi > 3", null).path().toLowerCase(Locale.ROOT),
        add("K", "pi > 3", null).path().toLowerCase(Locale.ROOT));
  }
}
