package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One claim as a Coq file: its statement over the reals, and a proof script. */
final class CoqTheorem {
  /** How each of our files begins. */
  static final String MARK = "(* Written by Verified Bounds. *)\n";

  private static final int LONGEST_COMMENT = 1000;

  private final Map<String, String> variables = new LinkedHashMap<>();
  private final List<String> hypotheses = new ArrayList<>();
  private final List<String> goals = new ArrayList<>();
  private final List<String> splittable = new ArrayList<>();

  private CoqTheorem() {}

  static String source(String title, ClaimText text, Claim claim, Outcome.Proved proof)
      throws Unexportable {
    CoqTheorem theorem = new CoqTheorem();
    List<String> rewrites = theorem.state(claim, proof.enclosure());
    CoqProof script =
        new CoqProof(theorem.splittable, !claim.conditions().isEmpty(), rewrites, proof.work());
    StringBuilder file = new StringBuilder(MARK);
    file.append(comment(title + ": " + text.statement()));
    for (String hypothesis : text.where()) {
      file.append(comment("where " + hypothesis));
    }
    for (NamedValue constant : text.distinctConstants()) {
      if (constant.value() instanceof Term.Constant number) {
        file.append(comment("with " + Digits.constant(constant) + ", exactly " + number.value()));
      }
    }
    return file.append(
            "\nFrom Coq Require Import Reals Lra Psatz.\nFrom Interval Require Import Tactic.\n")
        .append("Open Scope R_scope.\n\n" + script.preamble() + "\nTheorem claim :\n")
        .append(theorem.statement())
        .append(".\n")
        .append(script.script())
        .toString();
  }

  /** Collects the parts of the statement, and returns the rewrites that may help to prove it. */
  private List<String> state(Claim claim, Enclosure enclosure) throws Unexportable {
    for (Variable variable : claim.variables()) {
      String name = "v_" + CoqTerms.identifier(variable.name());
      while (variables.containsValue(name)) {
        name += "'";
      }
      variables.put(variable.name(), name);
    }
    CoqTerms assumed = new CoqTerms(variables);
    for (Variable variable : claim.variables()) {
      assumeRange(variable, assumed);
    }
    for (Statement.Comparison condition : claim.conditions()) {
      hypotheses.add(comparison(condition, assumed));
    }
    if (assumed.isNarrowed()) {
      // Where such an identity fails, the hypothesis could shut out points that ours allows.
      throw new Unexportable(
          "a hypothesis uses atan2, cbrt or a real power, which Coq's Interval library lacks");
    }
    CoqTerms terms = new CoqTerms(variables);
    Statement statement = claim.statement();
    terms.write(statement.subject());
    for (Statement.Comparison comparison : statement.comparisons()) {
      goals.add(comparison(comparison, terms));
    }
    if (statement instanceof Statement.Bounded) {
      stateEnclosure(terms.write(statement.subject()), enclosure);
    }
    goals.addAll(terms.duties());
    // Coq checks our arithmetic on exponents, in the hypotheses too.
    goals.addAll(terms.exponents());
    goals.addAll(assumed.exponents());
    // Splitting a variable that the goal lacks would only multiply the work.
    splittable.retainAll(List.of(String.join(" ", goals).split("[ ()]+")));
    return terms.rewrites();
  }

  private void assumeRange(Variable variable, CoqTerms terms) throws Unexportable {
    Term symbol = Term.variable(variable.name());
    String name = terms.write(symbol);
    Range range = variable.range();
    Term lower = range.lower();
    Term upper = range.upper();
    String below = lower == null ? "" : terms.write(lower) + (range.lowerOpen() ? " < " : " <= ");
    String above = upper == null ? "" : (range.upperOpen() ? " < " : " <= ") + terms.write(upper);
    if (lower != null || upper != null) {
      hypotheses.add(below + name + above);
    }
    if (lower != null && upper != null) {
      splittable.add(name);
    }
  }

  /** A term with no claimed range is bounded: Coq checks a range a little wider than ours. */
  private void stateEnclosure(String subject, Enclosure enclosure) throws Unexportable {
    Dyadic size = enclosure.abs().upper();
    if (!size.isFinite() || (size.signum() != 0 && Math.abs(size.magnitude()) > 10_000)) {
      throw new Unexportable("its enclosure is too large to write out");
    }
    Dyadic slack =
        enclosure
            .width()
            .scale(-4)
            .max(size.signum() == 0 ? Dyadic.ONE.scale(-40) : size.scale(-40));
    Rational lower = enclosure.lower().subtract(slack, 53, false).toRational();
    Rational upper = enclosure.upper().add(slack, 53, true).toRational();
    goals.add(CoqTerms.number(lower) + " <= " + subject);
    goals.add(subject + " <= " + CoqTerms.number(upper));
  }

  private static String comparison(Statement.Comparison comparison, CoqTerms terms)
      throws Unexportable {
    String left = terms.write(comparison.left());
    String right = terms.write(comparison.right());
    return switch (comparison.relation()) {
      case LESS -> left + " < " + right;
      case AT_MOST -> left + " <= " + right;
      case GREATER -> right + " < " + left;
      case AT_LEAST -> right + " <= " + left;
      case EQUAL -> left + " = " + right;
      case UNEQUAL -> left + " <> " + right;
    };
  }

  private String statement() {
    StringBuilder text = new StringBuilder();
    if (!variables.isEmpty()) {
      text.append("  forall ").append(String.join(" ", variables.values())).append(" : R,\n");
    }
    for (String hypothesis : hypotheses) {
      text.append("  ").append(hypothesis).append(" ->\n");
    }
    return text.append("  ")
        .append(goals.isEmpty() ? "True" : String.join(" /\\\n  ", goals))
        .toString();
  }

  /** Coq reads brackets with stars, and quotes, even inside a comment. */
  private static String comment(String text) {
    String line = ClaimText.oneLine(text);
    String brief =
        line.length() > LONGEST_COMMENT ? line.substring(0, LONGEST_COMMENT) + "..." : line;
    return "(* " + brief.replace("(*", "( *").replace("*)", "* )").replace('"', '\'') + " *)\n";
  }
}
