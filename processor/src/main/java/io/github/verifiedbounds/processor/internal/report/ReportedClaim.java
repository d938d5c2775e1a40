package io.github.verifiedbounds.processor.internal.report;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim that has its verdict.
 *
 * @param owner the qualified name of its class
 * @param name its name
 * @param file its source file, or the empty string
 * @param line its line, or 0
 * @param text what its author wrote
 * @param assumptions what its proof takes on trust
 * @param claim what was put to the prover, if it got that far
 * @param outcome what the prover found, if it got that far
 * @param explanation the verdict in words
 */
public record ReportedClaim(
    String owner,
    String name,
    String file,
    long line,
    ClaimText text,
    List<String> assumptions,
    @Nullable Claim claim,
    @Nullable Outcome outcome,
    Explanation explanation) {
  /** Copies the list. */
  public ReportedClaim {
    assumptions = List.copyOf(assumptions);
  }
}
