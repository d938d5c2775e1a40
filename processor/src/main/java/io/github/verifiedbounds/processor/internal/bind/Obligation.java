package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import java.util.List;

/**
 * One thing to prove. It holds nothing of the compiler, so any thread may work on it.
 *
 * @param kind why it must be proved
 * @param site the attribute at fault if it is false
 * @param text how messages spell it, with the constants that it uses
 * @param claim what the prover takes
 * @param assumptions what its proof takes on trust, in words
 */
public record Obligation(
    Kind kind, Site site, ClaimText text, CodeClaim claim, List<String> assumptions) {
  /** Copies the list. */
  public Obligation {
    assumptions = List.copyOf(assumptions);
  }

  /** Why something must be proved. */
  public enum Kind {
    /** What {@code expr} and {@code in} say. */
    CLAIM,
    /** What {@code roundoff} says. */
    ROUNDOFF,
    /** The member that stands for a formula is in the formula's range too. */
    DRIFT,
    /** A final field's initialiser is in its {@code @Given} range. */
    GIVEN
  }
}
