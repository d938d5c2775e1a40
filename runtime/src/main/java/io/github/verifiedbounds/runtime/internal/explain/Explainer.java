package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.explain.Explanation.Attribute;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Words the outcome of a claim. */
public final class Explainer {
  private static final int CONSTANTS_SHOWN = 12;

  private final Wording wording;
  private final ClaimText text;
  private final @Nullable Claim claim;
  private final List<String> details = new ArrayList<>();

  private Explainer(ClaimText text, @Nullable Claim claim) {
    this.text = text;
    this.claim = claim;
    this.wording = new Wording(text, claim == null ? null : claim.statement());
  }

  /** Words an outcome. Without the claim itself, some details are left out. */
  public static Explanation explain(ClaimText text, @Nullable Claim claim, Outcome outcome) {
    Explainer explainer = new Explainer(text, claim);
    if (outcome instanceof Outcome.Proved proved) {
      return explainer.proved(proved);
    }
    if (outcome instanceof Outcome.Refuted refuted) {
      return explainer.refuted(refuted);
    }
    if (outcome instanceof Outcome.Undefined undefined) {
      return explainer.undefined(undefined);
    }
    if (outcome instanceof Outcome.Undecided undecided) {
      return explainer.undecided(undecided);
    }
    return explainer.vacuous((Outcome.Vacuous) outcome);
  }

  private Explanation proved(Outcome.Proved proved) {
    Enclosure enclosure = proved.enclosure();
    String name = text.form() == Form.ROUNDOFF ? "the Java value" : wording.enclosed();
    Statement statement = wording.statement();
    String decimal =
        statement == null || text.form() != Form.FORMULA
            ? null
            : Values.shortDecimal(statement.subject(), List.of());
    details.add(
        decimal != null
            ? name + " is " + decimal
            : name
                + " is "
                + (proved.nearest().isPresent()
                    ? Digits.value(enclosure)
                    : "in " + Digits.range(enclosure)));
    addConstants();
    return new Explanation(null, claimed(), wording.assertion(), details);
  }

  private Explanation refuted(Outcome.Refuted refuted) {
    Refutation refutation = new Refutation(wording, refuted);
    details.add(refutation.evidence());
    addConstants();
    details.addAll(refutation.advice());
    return new Explanation(Tag.FALSE, claimed(), wording.denial(), details);
  }

  private Explanation undefined(Outcome.Undefined undefined) {
    Term operation = undefined.operation();
    details.add(
        operation == null
            ? undefined.reason()
            : TermPrinter.print(operation, text.constants())
                + " has no value: "
                + undefined.reason());
    addConstants();
    String place = Wording.place(undefined.point());
    if (operation == null) {
      details.add(
          place.isEmpty()
              ? "mend that operation"
              : "guard that operation, or rule the input out with @Given or 'where'");
    } else {
      details.add(
          place.isEmpty()
              ? "mend that part of the formula"
              : "a claim needs a value at every point that it covers: leave this one out with 'where'");
    }
    Attribute attribute = text.form() == Form.FORMULA ? Attribute.EXPR : claimed();
    String summary = wording.subject() + " is undefined" + (place.isEmpty() ? "" : " " + place);
    return new Explanation(Tag.UNDEFINED, attribute, summary, details);
  }

  private Explanation undecided(Outcome.Undecided undecided) {
    details.add(undecided.reason());
    details.add(
        "the best enclosure of "
            + wording.enclosed()
            + " is "
            + Digits.range(undecided.enclosure()));
    if (!undecided.stuckAt().isEmpty()) {
      details.add("the search is stuck at " + Digits.point(undecided.stuckAt()));
    }
    addConstants();
    details.add("try: " + remedy(undecided));
    return new Explanation(
        Tag.UNDECIDED,
        claimed(),
        "could neither prove nor refute that " + wording.assertion(),
        details);
  }

  private String remedy(Outcome.Undecided undecided) {
    if (undecided.reason().equals(Outcome.Undecided.BY_STRATEGY)) {
      return "remove splitting and taylor from the strategy, or raise them";
    }
    if (wording.statement() instanceof Statement.Bounded && !undecided.enclosure().isBounded()) {
      return "if the term has no bound, narrow the ranges or claim a range with an infinite end";
    }
    return (undecided.stuckAt().isEmpty()
            ? "leave some slack, as exact equality is often out of reach;"
            : "leave more slack in the bound, narrow or split the ranges,")
        + " or allow more work with strategy = @Strategy(effort = 10)";
  }

  private Explanation vacuous(Outcome.Vacuous vacuous) {
    boolean reversed = wording.hasEmptyRange();
    if (reversed) {
      details.add("the claimed range is " + wording.range());
    } else {
      addHypotheses(vacuous.conditions());
    }
    addConstants();
    details.add(
        reversed
            ? "write the lower end first"
            : "a claim about no point at all says nothing: mend the ranges or the conditions");
    Attribute attribute = reversed || text.where().isEmpty() ? claimed() : Attribute.WHERE;
    return new Explanation(Tag.VACUOUS, attribute, vacuous.reason(), details);
  }

  private void addHypotheses(List<Integer> conditions) {
    StringJoiner written = new StringJoiner("; ");
    for (String hypothesis : text.where()) {
      written.add(ClaimText.oneLine(hypothesis));
    }
    if (!text.where().isEmpty()) {
      details.add("the hypotheses are: " + Wording.brief(written.toString()));
    }
    for (int index : conditions) {
      if (claim != null && index < claim.conditions().size()) {
        details.add(
            "in conflict: " + TermPrinter.print(claim.conditions().get(index), text.constants()));
      }
    }
  }

  private void addConstants() {
    List<String> shown = new ArrayList<>();
    for (NamedValue constant : text.distinctConstants()) {
      if (constant.value() instanceof Term.Constant && shown.size() <= CONSTANTS_SHOWN) {
        shown.add(shown.size() < CONSTANTS_SHOWN ? Digits.constant(constant) : "...");
      }
    }
    if (!shown.isEmpty()) {
      details.add("with " + String.join(", ", shown));
    }
  }

  /** Returns the attribute that holds the claimed bound. */
  private Attribute claimed() {
    if (text.form() == Form.ROUNDOFF) {
      return Attribute.ROUNDOFF;
    }
    return text.range() == null ? Attribute.EXPR : Attribute.IN;
  }
}
