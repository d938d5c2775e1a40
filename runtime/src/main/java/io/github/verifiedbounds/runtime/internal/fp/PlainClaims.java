package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The claims that need no code to be unrolled. They are most claims, so little is loaded here. */
final class PlainClaims {
  private PlainClaims() {}

  static boolean hasCode(List<Term> roots) {
    for (Term term : Terms.postOrder(roots)) {
      if (term instanceof Term.Computed) {
        return true;
      }
    }
    return false;
  }

  /** Lists the terms of a claim, with the ends of its variables' ranges. */
  static List<Term> terms(CodeClaim claim, Statement statement) {
    List<Term> terms = new ArrayList<>();
    List<Statement.Comparison> comparisons = new ArrayList<>(claim.conditions());
    comparisons.addAll(statement.comparisons());
    for (Variable variable : claim.variables()) {
      comparisons.addAll(new Statement.Within(Term.ZERO, variable.range()).comparisons());
    }
    for (Statement.Comparison comparison : comparisons) {
      terms.add(comparison.left());
      terms.add(comparison.right());
    }
    terms.add(statement.subject());
    return terms;
  }

  /** Returns a claim as one over the reals, or null if it needs Java's semantics. */
  static @Nullable Claim asFormula(CodeClaim claim) {
    if (!(claim.goal() instanceof CodeClaim.Formula formula)) {
      return null;
    }
    Set<String> named = new HashSet<>();
    for (Term term : Terms.postOrder(terms(claim, formula.statement()))) {
      if (term instanceof Term.Computed) {
        return null;
      }
      if (term instanceof Term.Symbol symbol) {
        named.add(symbol.name());
      }
    }
    List<Variable> variables = new ArrayList<>();
    for (Input input : claim.inputs()) {
      if (named.contains(input.name()) || !input.ranges().isEmpty()) {
        Variable variable = variable(input);
        if (variable == null) {
          return null;
        }
        variables.add(variable);
      }
    }
    variables.addAll(claim.variables());
    return new Claim(variables, claim.conditions(), formula.statement());
  }

  /** Returns null for an input that can be NaN, or whose range is empty or only roughly known. */
  private static @Nullable Variable variable(Input input) {
    JavaType type = input.type();
    Dyadic least = JavaRanges.limit(type, false);
    Dyadic most = JavaRanges.limit(type, true);
    for (Range range : input.ranges()) {
      Dyadic first = JavaRanges.plainLast(range, false, type);
      Dyadic last = JavaRanges.plainLast(range, true, type);
      if (first == null || last == null) {
        return null;
      }
      least = least.max(first);
      most = most.min(last);
    }
    if ((type.isFloating() && input.ranges().isEmpty()) || least.compareTo(most) > 0) {
      return null;
    }
    Grid grid =
        type == JavaType.DOUBLE ? Grid.DOUBLE : type == JavaType.FLOAT ? Grid.FLOAT : Grid.INTEGER;
    return new Variable(
        input.name(), Range.closed(Term.of(least.toRational()), Term.of(most.toRational())), grid);
  }

  /** Returns the proof that a literal lies in a range; null for every other claim or outcome. */
  static @Nullable Outcome provedLiteral(CodeClaim claim) {
    if (!(claim.goal() instanceof CodeClaim.ValueIn goal
        && goal.value() instanceof Term.Computed value
        && value.arguments().isEmpty()
        && ((Invocation) value.code()).method().body() instanceof Code.Floating literal
        && Double.isFinite(literal.value())
        && claim.inputs().isEmpty()
        && claim.variables().isEmpty()
        && claim.conditions().isEmpty()
        && goal.range().lower() instanceof Term.Constant lower
        && goal.range().upper() instanceof Term.Constant upper
        && lower.value().compareTo(upper.value()) <= 0)) {
      return null;
    }
    Dyadic number = Dyadic.of(literal.value());
    Dyadic first = JavaRanges.plainLast(goal.range(), false, literal.type());
    Dyadic last = JavaRanges.plainLast(goal.range(), true, literal.type());
    boolean inside =
        first != null
            && last != null
            && first.compareTo(number) <= 0
            && number.compareTo(last) <= 0;
    return inside
        ? new Outcome.Proved(Enclosure.point(number), OptionalDouble.of(literal.value()), Work.NONE)
        : null;
  }
}
