package io.github.verifiedbounds.processor.internal.prove;

import io.github.verifiedbounds.processor.internal.bind.Obligation;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.generate.Entry;
import io.github.verifiedbounds.processor.internal.message.Finding;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one annotation.
 *
 * @param entry its entry, if it is a proved claim
 * @param findings what to tell the user
 * @param attempts its proofs, kept only when a report is wanted
 * @param failed whether it fails the build, by a finding here or on an annotation that it uses
 */
public record Result(
    @Nullable Entry entry, List<Finding> findings, List<Attempt> attempts, boolean failed) {
  /** Copies the lists. */
  public Result {
    findings = List.copyOf(findings);
    attempts = List.copyOf(attempts);
  }

  /** Returns the result of an annotation that never reached a verdict. */
  public static Result error(Site site, Explanation explanation) {
    return new Result(null, List.of(Finding.error(site, explanation)), List.of(), true);
  }

  /**
   * One run of the prover.
   *
   * @param obligation what was to be proved
   * @param outcome the verdict; null if the prover refused the claim
   * @param explanation the verdict or the refusal, in words
   */
  public record Attempt(
      Obligation obligation, @Nullable Outcome outcome, Explanation explanation) {}
}
