package io.github.verifiedbounds.processor.internal.calculator;

import com.google.gson.JsonObject;
import io.github.verifiedbounds.processor.internal.plot.Band;
import io.github.verifiedbounds.processor.internal.plot.Plot;
import io.github.verifiedbounds.processor.internal.report.ClaimJson;
import io.github.verifiedbounds.processor.internal.report.ReportedClaim;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.Explainer;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the calculator found.
 *
 * @param question what it was asked
 * @param facts the claim and its verdict
 * @param estimate the value or range of a plain term that is defined and bounded
 */
record Answer(Question question, ReportedClaim facts, @Nullable Estimate estimate) {
  static final int PROVED = 0;
  static final int REFUTED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private static final int VALUE_DIGITS = 20;
  private static final int RANGE_DIGITS = 6;

  static Answer to(Question question) {
    try {
      Limits.check(question.settings());
      return to(
          question,
          Formulas.claim(question.expr(), question.in(), question.where(), question.lets()));
    } catch (ClaimException e) {
      return new Answer(question, facts(question, null, null, Explanation.of(e)), null);
    }
  }

  private static Answer to(Question question, Claim claim) {
    boolean plain = claim.statement() instanceof Statement.Bounded;
    Outcome outcome =
        plain
            ? RealProver.tighten(claim, question.settings())
            : RealProver.prove(claim, question.settings());
    Estimate estimate = null;
    if (plain && outcome instanceof Outcome.Proved proved) {
      if (Value.isConstant(claim.statement().subject())) {
        int digits = Objects.requireNonNullElse(question.digits(), VALUE_DIGITS);
        estimate =
            Value.of(claim.statement().subject(), proved.enclosure(), digits, question.settings());
      } else {
        int digits = Objects.requireNonNullElse(question.digits(), RANGE_DIGITS);
        estimate = TightRange.of(claim, proved.enclosure(), digits, question.settings());
      }
      outcome =
          new Outcome.Proved(
              proved.enclosure().intersect(estimate.enclosure()), proved.nearest(), proved.work());
    }
    Explanation words = Explainer.explain(question.text(), claim, outcome);
    return new Answer(question, facts(question, claim, outcome, words), estimate);
  }

  private static ReportedClaim facts(
      Question question, @Nullable Claim claim, @Nullable Outcome outcome, Explanation words) {
    return new ReportedClaim("", "", "", 0, question.text(), List.of(), claim, outcome, words);
  }

  int exitStatus() {
    Tag tag = facts.explanation().tag();
    if (tag == null) {
      return PROVED;
    }
    return switch (tag) {
      case FALSE, UNDEFINED -> REFUTED;
      case UNDECIDED -> UNDECIDED;
      default -> BAD_INPUT;
    };
  }

  String text() {
    if (estimate != null) {
      return Objects.requireNonNullElse(estimate.value(), estimate.range())
          + "\n"
          + question.annotations(estimate.range());
    }
    return facts.explanation().message("")
        + (exitStatus() == UNDECIDED ? "\n  on this command line, --effort sets the effort" : "");
  }

  String json() {
    JsonObject document = ClaimJson.document();
    ClaimJson.addFacts(document, facts);
    document.addProperty("value", estimate == null ? null : estimate.value());
    document.addProperty("provedRange", estimate == null ? null : estimate.range());
    document.addProperty(
        "annotation", estimate == null ? null : question.annotations(estimate.range()));
    return ClaimJson.text(document).stripTrailing();
  }

  /** Returns an SVG file, or null if there is nothing to draw. */
  @Nullable String plot() {
    Claim claim = facts.claim();
    Outcome outcome = facts.outcome();
    return claim == null || outcome == null
        ? null
        : Plot.standalone(facts.text().statement(), claim, outcome, Band.of(claim.statement()));
  }
}
