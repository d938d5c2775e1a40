package io.github.verifiedbounds.processor.internal.calculator;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Moves the ends of a proved enclosure inward, to the tightest short decimals that can be proved.
 * Each end is proved as a claim of its own on a part of the budget, so that javac can prove the
 * pasted range too.
 */
final class TightRange {
  /** Ends beyond 2 to this power, or nearer to 0 than its reciprocal, are left as they are. */
  private static final int LARGEST_MAGNITUDE = 4000;

  private static final int TRIALS_PER_DIGIT = 12;

  private static final int FIRST_DIGITS = 6;

  private final Claim claim;
  private final int wanted;
  private final Settings settings;
  private final boolean up;
  private final long stepsPerTrial;
  private long stepsLeft;
  private int trialsLeft;
  private int digits;

  private TightRange(Claim claim, int digits, Settings settings, boolean up) {
    this.claim = claim;
    this.wanted = digits;
    this.digits = Math.min(digits, FIRST_DIGITS);
    this.settings = new Settings(0, 0, 0, settings.effort(), false);
    this.up = up;
    this.stepsLeft = RealProver.DEFAULT_STEPS * settings.effort() / 2;
    this.stepsPerTrial = stepsLeft / 4;
    this.trialsLeft = TRIALS_PER_DIGIT * (digits + 4);
  }

  static Estimate of(Claim claim, Enclosure proved, int digits, Settings settings) {
    if (!isOrdinary(proved.lower()) || !isOrdinary(proved.upper())) {
      return new Estimate(null, Digits.range(proved, digits), proved);
    }
    Rational lower = new TightRange(claim, digits, settings, false).end(proved);
    Rational upper = new TightRange(claim, digits, settings, true).end(proved);
    int bits = 4 * digits + 64;
    return new Estimate(
        null,
        "["
            + Decimals.format(lower, digits, RoundingMode.FLOOR)
            + ", "
            + Decimals.format(upper, digits, RoundingMode.CEILING)
            + "]",
        Enclosure.of(lower, bits).hull(Enclosure.of(upper, bits)));
  }

  private static boolean isOrdinary(Dyadic end) {
    return end.isFinite() && (end.signum() == 0 || Math.abs(end.magnitude()) < LARGEST_MAGNITUDE);
  }

  /** Works on the upper end of the term or of its negation, so inward is always down. */
  private Rational end(Enclosure proved) {
    Enclosure facing = up ? proved : proved.negate();
    BigDecimal end = rounded(facing.upper().toRational());
    if (end.signum() > 0 && facing.containsZero() && holds(BigDecimal.ZERO)) {
      end = BigDecimal.ZERO;
    }
    end = settle(end);
    // Leading digits first: if the budget runs out, it is the last ones that are missing.
    while (digits < wanted) {
      digits = Math.min(wanted, 2 * digits);
      end = settle(end);
    }
    return Rational.of(up ? end : end.negate());
  }

  /** The unit of the last digit shrinks with the end, which may open new room. */
  private BigDecimal settle(BigDecimal start) {
    BigDecimal end = start;
    for (BigDecimal unit = BigDecimal.ZERO; end.signum() != 0 && unit.compareTo(unit(end)) != 0; ) {
      unit = unit(end);
      end = descend(end, unit);
    }
    return end;
  }

  /** Doubles the stride until a bound fails, and then halves it down to one unit. */
  private BigDecimal descend(BigDecimal start, BigDecimal unit) {
    BigDecimal end = start;
    int doublings = 0;
    boolean growing = true;
    while (doublings >= 0) {
      BigDecimal stride = unit.multiply(BigDecimal.valueOf(2).pow(doublings));
      BigDecimal trial = rounded(Rational.of(end.subtract(stride)));
      boolean holds = trial.compareTo(end) < 0 && holds(trial);
      end = holds ? trial : end;
      growing &= holds;
      doublings += growing ? 1 : -1;
    }
    return end;
  }

  private boolean holds(BigDecimal end) {
    if (stepsLeft <= 0 || trialsLeft-- <= 0) {
      return false;
    }
    Term bound = Term.of(Rational.of(up ? end : end.negate()));
    Range side = up ? new Range(null, true, bound, false) : new Range(bound, false, null, true);
    Statement statement = new Statement.Within(claim.statement().subject(), side);
    Outcome outcome =
        RealProver.prove(
            new Claim(claim.variables(), claim.conditions(), statement), settings, stepsPerTrial);
    stepsLeft -= outcome.work().steps();
    return outcome instanceof Outcome.Proved;
  }

  private BigDecimal rounded(Rational end) {
    return Decimals.round(end, digits, RoundingMode.CEILING);
  }

  private BigDecimal unit(BigDecimal end) {
    return BigDecimal.ONE.scaleByPowerOfTen(end.precision() - end.scale() - digits);
  }
}
