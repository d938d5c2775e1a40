package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the reference evaluation says of a claim at one point. */
final class Checks {
  private Checks() {}

  static boolean surelyAllows(Claim claim, Map<String, Enclosure> point) {
    for (Variable variable : claim.variables()) {
      if (!isSurelyOnGrid(point.get(variable.name()), variable.grid())) {
        return false;
      }
    }
    return hypotheses(claim).stream().allMatch(hypothesis -> surely(true, hypothesis, point));
  }

  static boolean surelyExcludes(Claim claim, Map<String, Enclosure> point) {
    for (Variable variable : claim.variables()) {
      Enclosure value = point.get(variable.name());
      if (value.isPoint() && !isSurelyOnGrid(value, variable.grid())) {
        return true;
      }
    }
    return hypotheses(claim).stream().anyMatch(hypothesis -> surely(false, hypothesis, point));
  }

  /** Tells whether the comparison certainly has a value, and this one. */
  static boolean surely(boolean truth, Comparison comparison, Map<String, Enclosure> point) {
    Enclosure gap = Reference.value(comparison.subject(), point);
    for (int sign = gap.lower().signum(); sign <= gap.upper().signum(); sign++) {
      if (comparison.relation().holds(sign) != truth) {
        return false;
      }
    }
    return gap.defined();
  }

  static boolean surelyHasValue(Statement statement, Map<String, Enclosure> point) {
    return terms(statement).stream().allMatch(term -> Reference.value(term, point).defined());
  }

  static boolean surelyLacksValue(Statement statement, Map<String, Enclosure> point) {
    for (Term term : Terms.postOrder(terms(statement))) {
      if (term instanceof Term.Apply apply && apply.op().domain() != Op.Domain.ALL) {
        Enclosure a = Reference.value(term.arguments().get(0), point);
        Enclosure b = Reference.value(term.arguments().get(apply.op().arity() - 1), point);
        if (a.defined() && b.defined() && isOutside(apply.op().domain(), a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOutside(Op.Domain domain, Enclosure a, Enclosure b) {
    double highest = a.upperDouble();
    boolean zero = a.isPoint() && a.containsZero();
    return switch (domain) {
      case ALL, NONZERO_COSINE -> false;
      case NONZERO_DIVISOR -> b.isPoint() && b.containsZero();
      case POWER ->
          (zero && b.upperDouble() < 0)
              || (highest < 0 && Math.ceil(b.lowerDouble()) > b.upperDouble());
      case NOT_ORIGIN -> zero && b.isPoint() && b.containsZero();
      case NON_NEGATIVE -> highest < 0;
      case POSITIVE -> highest <= 0;
      case ABOVE_MINUS_ONE -> highest <= -1;
      case UNIT -> a.abs().lowerDouble() > 1;
      case OPEN_UNIT -> a.abs().lowerDouble() >= 1;
      case FROM_ONE -> highest < 1;
    };
  }

  private static List<Term> terms(Statement statement) {
    List<Term> terms = new ArrayList<>(List.of(statement.subject()));
    statement.comparisons().forEach(comparison -> terms.add(comparison.subject()));
    return terms;
  }

  private static List<Comparison> hypotheses(Claim claim) {
    List<Comparison> all = new ArrayList<>(claim.conditions());
    for (Variable variable : claim.variables()) {
      all.addAll(
          new Statement.Within(Term.variable(variable.name()), variable.range()).comparisons());
    }
    return all;
  }

  private static boolean isSurelyOnGrid(Enclosure value, Grid grid) {
    double x = value.lowerDouble();
    return switch (grid) {
      case REAL -> true;
      case DOUBLE -> x == value.upperDouble();
      case FLOAT -> x == value.upperDouble() && x == (float) x;
      case INTEGER -> value.isPoint() && value.lower().toRational().isInteger();
    };
  }
}
