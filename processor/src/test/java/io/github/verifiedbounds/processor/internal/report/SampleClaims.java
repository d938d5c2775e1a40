package io.github.verifiedbounds.processor.internal.report;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explainer;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import java.util.List;

/** Claims with their verdicts, made without a compiler. */
public final class SampleClaims {
  private SampleClaims() {}

  /** Puts a formula to the prover. */
  public static ReportedClaim decided(String name, String expr, String in, String... where) {
    Claim claim = Formulas.claim(expr, in, List.of(where), List.of());
    return with(RealProver.prove(claim, new Settings(0, 0, 0, 1, true)), name, expr, in, where);
  }

  /** Gives a formula any outcome, true or not. */
  public static ReportedClaim with(
      Outcome outcome, String name, String expr, String in, String... where) {
    Claim claim = Formulas.claim(expr, in, List.of(where), List.of());
    ClaimText text = new ClaimText(ClaimText.Form.FORMULA, expr, in, List.of(where), List.of());
    return new ReportedClaim(
        "p.A",
        name,
        "p/A.java",
        1,
        text,
        List.of(),
        claim,
        outcome,
        Explainer.explain(text, claim, outcome));
  }
}
