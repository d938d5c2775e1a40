package io.github.verifiedbounds.processor.internal.calculator;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the digits of a term without variables. They are cut off, never rounded up. */
final class Value {
  /** How far the precision may rise beyond what the digits need, for each unit of effort. */
  private static final int SPARE_BITS = 8192;

  private Value() {}

  static boolean isConstant(Term term) {
    return Terms.postOrder(List.of(term)).stream().noneMatch(Term.Symbol.class::isInstance);
  }

  static Estimate of(Term term, Enclosure proved, int digits, Settings settings) {
    int needed = digits * 10 / 3 + 32;
    long most = Math.min(Limits.PRECISION, needed + (long) SPARE_BITS * settings.effort());
    String tried = null;
    Enclosure enclosure = proved;
    for (int bits = needed; ; bits = (int) Math.min(most, 2L * bits)) {
      Enclosure refined = RealProver.value(term, bits);
      enclosure = enclosure.intersect(refined);
      String exact = Digits.exact(enclosure, digits);
      String leading = Digits.leading(enclosure, digits);
      if (exact == null && leading == null) {
        // No precision tells a short decimal, such as 0.1 + 0.2, from its neighbours.
        String candidate = shortDecimal(enclosure, digits);
        if (candidate != null && !candidate.equals(tried) && equal(term, candidate, settings)) {
          exact = candidate;
        }
        tried = candidate;
      }
      if (exact != null) {
        return new Estimate(exact, "[" + exact + ", " + exact + "]", enclosure);
      }
      if (leading != null || bits == most || !refined.isBounded()) {
        return new Estimate(leading, Digits.range(enclosure, digits), enclosure);
      }
    }
  }

  private static @Nullable String shortDecimal(Enclosure enclosure, int digits) {
    if (enclosure.containsZero()) {
      return "0";
    }
    boolean writable = Math.abs(enclosure.lower().magnitude()) < Limits.EXPONENT;
    return writable ? Digits.agreed(enclosure, digits, RoundingMode.HALF_EVEN) : null;
  }

  private static boolean equal(Term term, String decimal, Settings settings) {
    Term number = Term.of(Rational.of(new BigDecimal(decimal)));
    Claim claim =
        new Claim(List.of(), List.of(), new Statement.Comparison(term, Relation.EQUAL, number));
    return RealProver.prove(claim, settings, RealProver.DEFAULT_STEPS / 10)
        instanceof Outcome.Proved;
  }
}
