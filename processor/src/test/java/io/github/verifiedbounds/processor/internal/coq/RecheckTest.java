package io.github.verifiedbounds.processor.internal.coq;

import static io.github.verifiedbounds.processor.internal.report.SampleClaims.decided;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.processor.internal.report.Report;
import io.github.verifiedbounds.processor.internal.report.ReportedClaim;
import io.github.verifiedbounds.processor.internal.report.SampleClaims;
import io.github.verifiedbounds.processor.testing.Workspace;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the report's own recheck command, which needs Coq and its Interval library. */
@Tag("slow")
class RecheckTest {
  @TempDir private Path folder;

  private Workspace.Run recheck() throws Exception {
    return new Workspace(folder).run(List.of("sh", "coq/recheck.sh"));
  }

  @Test
  void trueClaimsCheck() throws Exception {
    String error = "atan(x) - (x - 11184811/33554432*x^3 - 13421773/67108864*x^5)";
    Report.write(
        folder,
        List.of(
            decided("TURN_RATE", "9.8d*tan(35°)/128.5*180/pi", "[3, 3.1]"),
            decided("NOTABLE", "sin(-7*pi/6) + tan(225°) - cos(3*pi)", "[2.5, 2.5]"),
            decided("ATTAINED", "x*(1-x)", "[0, 1/4]", "x in [0, 1]"),
            decided("ATAN_ERROR", error, "[-2^-20, 2^-20]", "|x| <= 1/30"),
            decided("GUARDED", "1/(b-a) < 2.1", null, "0 < a < 5", "0 < b < 5", "b - a >= 0.5"),
            decided("BOUNDED", "hypot(x, y)", null, "x in [1, 2]", "y in [-1, 1]"),
            decided("FAR_TANGENT", "tan(x)", "[-2.2, 1.2]", "x in [2, 4]"),
            decided("FUNCTIONS", everyFunctionMinusOurValue() + " < 1e-12", null)));
    recheck().passes("8 of 8 theorems checked");
  }

  /** Holds each identity that stands in for a function against our own kernel. */
  private static String everyFunctionMinusOurValue() {
    StringJoiner sum = new StringJoiner(" + ");
    for (Op op : Op.values()) {
      for (String a : List.of("-0.3", "0.6", "1.7")) {
        if (op.arity() > 0 && Character.isLetter(op.symbol().charAt(0))) {
          String call = op.symbol() + "(" + a + (op.arity() == 2 ? ", -1.25)" : ")");
          Enclosure value = Values.of(Formulas.term(call, Map.of()), 64);
          if (value != null) {
            sum.add("abs(" + call + " - " + value.lowerDouble() + ")");
          }
        }
      }
    }
    return sum.toString();
  }

  @Test
  void falseClaimsForcedThroughTheExporterAreRejected() throws Exception {
    Report.write(
        folder,
        List.of(
            forced("TOO_TIGHT", "9.8d*tan(35°)/128.5*180/pi", "[3, 3.05]"),
            forced("OPEN_END", "x*(1-x)", "[0, 1/4)", "x in [0, 1]"),
            forced("DECIMAL", "0.1d <= 0.1", null),
            // Both are true of Coq's total functions.
            forced("NO_LOGARITHM", "0*ln(x) == 0", null, "x in [-1, 1]"),
            forced("NO_ROOT", "sqrt(x) >= 0", null, "x in [-1, 1]")));
    Workspace.Run coq = recheck().fails("0 of 5 theorems checked");
    assertEquals(5, coq.output().split("No applicable tactic", -1).length - 1, coq.output());
    assertEquals(1, coq.status());
  }

  private static ReportedClaim forced(String name, String expr, String in, String... where) {
    Outcome lie = new Outcome.Proved(Enclosure.ZERO, OptionalDouble.empty(), Work.NONE);
    return SampleClaims.with(lie, name, expr, in, where);
  }

  @Test
  void anAdmittedTheoremDoesNotCount() throws Exception {
    Report.write(folder, List.of());
    Files.writeString(folder.resolve("coq/C_edited.v"), "Theorem claim : False.\nAdmitted.\n");
    recheck().fails("0 of 1 theorems checked");
  }
}
