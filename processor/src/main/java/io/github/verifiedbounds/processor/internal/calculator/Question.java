package io.github.verifiedbounds.processor.internal.calculator;

import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the calculator is asked.
 *
 * @param expr the term or comparison
 * @param in the claimed range, if any
 * @param where the hypotheses
 * @param lets the definitions
 * @param digits the significant digits wanted, if the user said
 * @param settings how proofs are sought
 */
record Question(
    String expr,
    @Nullable String in,
    List<String> where,
    List<String> lets,
    @Nullable Integer digits,
    Settings settings) {

  ClaimText text() {
    return new ClaimText(ClaimText.Form.FORMULA, expr, in, where, List.of(), lets);
  }

  /** Returns the annotations which claim that the term lies in a range. */
  String annotations(String range) {
    int effort = settings.effort();
    return (lets.isEmpty() ? "" : "@Let(" + literals(lets) + ")\n")
        + ("@Bound(expr = " + literal(expr) + ", in = " + literal(range))
        + (where.isEmpty() ? "" : ", where = " + literals(where))
        + (effort == 1 ? "" : ", strategy = @Strategy(effort = " + effort + ")")
        + ")";
  }

  private static String literals(List<String> texts) {
    String joined = texts.stream().map(Question::literal).collect(Collectors.joining(", "));
    return texts.size() == 1 ? joined : "{" + joined + "}";
  }

  /** A text that parsed holds no quote and no backslash, so only its line breaks need care. */
  private static String literal(String text) {
    return '"' + ClaimText.oneLine(text) + '"';
  }
}
