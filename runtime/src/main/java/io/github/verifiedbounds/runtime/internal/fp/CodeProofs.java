package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.term.Term;

/** Unrolls a claim and proves it. It is apart so that plain formulas load none of this. */
final class CodeProofs {
  private CodeProofs() {}

  static Outcome prove(CodeClaim claim, Settings settings) {
    Budget budget = new Budget(settings);
    try {
      Problem problem = new Problem(claim, budget);
      if (claim.goal() instanceof CodeClaim.Roundoff roundoff) {
        return new RoundoffProof(problem).decide(roundoff.limit());
      }
      Outcome outcome = Substitution.decide(problem);
      return outcome == null ? new StatementProof(problem).decide() : outcome;
    } catch (Graph.TooLarge e) {
      throw new ClaimException(
          Tag.LIMIT,
          "the code is too large once its loops and calls are unrolled\nthe limits are "
              + Graph.MAX_NODES
              + " values, a nesting of "
              + Unroller.MAX_NESTING
              + ", and half of the work budget: put the claim on a smaller method");
    }
  }

  static double roundoffBound(CodeClaim claim, Settings settings) {
    try {
      return new RoundoffProof(new Problem(claim, new Budget(settings))).bestBound();
    } catch (Graph.TooLarge e) {
      return Values.INFINITY;
    }
  }

  /** Encloses a term without variables. */
  static Enclosure enclose(Term term) {
    try {
      Run run = new Run(new Graph(false), new Budget(Settings.DEFAULT));
      Node node = new Formulas(run).term(term);
      return node.values.isDefined() ? node.enclosure() : Enclosure.ENTIRE;
    } catch (Graph.TooLarge e) {
      return Enclosure.ENTIRE;
    }
  }
}
