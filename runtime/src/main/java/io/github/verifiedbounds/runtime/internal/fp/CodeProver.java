package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The entry for every claim, whether or not it speaks of Java code. Like {@link RealProver}, it
 * throws {@link ClaimException} past a limit, and {@link CancellationException} when interrupted.
 */
public final class CodeProver {
  private CodeProver() {}

  /** Decides a claim. */
  public static Outcome prove(CodeClaim claim, Settings settings) {
    Claim formula = PlainClaims.asFormula(claim);
    if (formula != null) {
      return RealProver.prove(formula, settings);
    }
    Outcome literal = PlainClaims.provedLiteral(claim);
    return literal == null ? CodeProofs.prove(claim, settings) : literal;
  }

  /** Returns the least round-off that can be proved for a round-off claim's code, or infinity. */
  public static double roundoffBound(CodeClaim claim, Settings settings) {
    if (!(claim.goal() instanceof CodeClaim.Roundoff)) {
      throw new IllegalArgumentException("not a claim about round-off");
    }
    return CodeProofs.roundoffBound(claim, settings);
  }

  /** Returns the finite doubles that certainly lie in a range on a Java value of the given type. */
  public static JavaRange certainRange(Range range, JavaType type) {
    return new JavaRange(
        certainEnd(range.lower(), range.lowerOpen(), false, type),
        certainEnd(range.upper(), range.upperOpen(), true, type));
  }

  private static double certainEnd(@Nullable Term end, boolean open, boolean up, JavaType type) {
    Dyadic inner = Dyadic.infinity(up);
    if (end != null) {
      Enclosure value = JavaRanges.plainEnd(end);
      inner = (value.defined() ? value : CodeProofs.enclose(end)).end(!up);
    }
    return JavaRanges.last(inner, open, up, type).toDouble(!up);
  }
}
