package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves a formula whose only code is computed constants as a formula. A constant that {@code Math}
 * leaves open becomes a variable over its possible values.
 */
final class Substitution {
  private final Problem problem;
  private final IdentityHashMap<Term, Term> replaced = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Term> originals = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Term> open = new IdentityHashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  private Substitution(Problem problem) {
    this.problem = problem;
  }

  /** Returns the outcome, or null if the claim is not of this kind or was not settled so. */
  static @Nullable Outcome decide(Problem problem) {
    boolean eligible =
        problem.claim.goal() instanceof CodeClaim.Formula
            && problem.run.faults.isEmpty()
            && problem.run.state.path.reach.is(Node.TRUE);
    return eligible ? new Substitution(problem).decide() : null;
  }

  private @Nullable Outcome decide() {
    CodeClaim original = problem.claim;
    for (Term term : Terms.postOrder(PlainClaims.terms(original, problem.statement))) {
      if (!replace(term)) {
        return null;
      }
    }
    List<Statement.Comparison> conditions = new ArrayList<>();
    for (Variable variable : original.variables()) {
      Range range = range(variable.range());
      if (range == null) {
        return null;
      }
      variables.add(new Variable(variable.name(), range, variable.grid()));
    }
    for (Statement.Comparison condition : original.conditions()) {
      conditions.add(comparison(condition));
    }
    Statement statement = statement(problem.statement);
    Claim claim =
        statement == null
            ? null
            : PlainClaims.asFormula(
                new CodeClaim(
                    original.inputs(), variables, conditions, new CodeClaim.Formula(statement)));
    if (claim == null) {
      return null;
    }
    Outcome outcome = RealProver.prove(claim, problem.budget.settings);
    if (open.isEmpty()) {
      return restore(outcome, claim.statement());
    }
    // Any other outcome may rest on a value of a constant that no JDK gives.
    return outcome instanceof Outcome.Proved ? outcome : null;
  }

  private boolean replace(Term term) {
    Term replacement = term;
    if (term instanceof Term.Computed) {
      Node node = problem.formulas.term(term);
      if (!node.values.isBounded() || !isConstant(node)) {
        return false;
      }
      Rational number = Fractions.of(node.values);
      replacement = number == null ? variable(node) : Term.of(number);
    } else if (term instanceof Term.Apply apply && apply.op() != Op.PI) {
      Term[] arguments = new Term[term.arguments().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = of(term.arguments().get(i));
      }
      replacement = Term.apply(apply.op(), arguments);
    }
    replaced.put(term, replacement);
    originals.put(replacement, term);
    return true;
  }

  /** Whether a node depends on nothing but results of {@code Math} and contracts. */
  private boolean isConstant(Node node) {
    for (Node leaf : new Cone(problem.graph, node).leaves) {
      if (leaf.kind == Kind.INPUT) {
        return false;
      }
    }
    return true;
  }

  private Term variable(Node node) {
    Term variable = open.get(node);
    if (variable == null) {
      // No name in a claim has a blank in it.
      String name = "constant " + open.size();
      Term lower = Term.of(Rational.of(node.values.lo));
      Term upper = Term.of(Rational.of(node.values.hi));
      variables.add(new Variable(name, Range.closed(lower, upper), Grid.REAL));
      variable = Term.variable(name);
      open.put(node, variable);
    }
    return variable;
  }

  private Term of(Term term) {
    return replaced.getOrDefault(term, term);
  }

  /** Returns null if an end has become a variable. */
  private @Nullable Range range(Range range) {
    Term lower = range.lower() == null ? null : of(range.lower());
    Term upper = range.upper() == null ? null : of(range.upper());
    return hasVariable(lower) || hasVariable(upper)
        ? null
        : new Range(lower, range.lowerOpen(), upper, range.upperOpen());
  }

  private static boolean hasVariable(@Nullable Term end) {
    for (Term term : Terms.postOrder(end == null ? List.of() : List.of(end))) {
      if (term instanceof Term.Symbol) {
        return true;
      }
    }
    return false;
  }

  private Statement.Comparison comparison(Statement.Comparison comparison) {
    return new Statement.Comparison(
        of(comparison.left()), comparison.relation(), of(comparison.right()));
  }

  private @Nullable Statement statement(Statement statement) {
    if (statement instanceof Statement.Comparison comparison) {
      return comparison(comparison);
    }
    Term subject = of(statement.subject());
    if (statement instanceof Statement.Chain chain) {
      return new Statement.Chain(
          of(chain.left()), chain.first(), subject, chain.second(), of(chain.right()));
    }
    if (statement instanceof Statement.Within within) {
      Range range = range(within.range());
      return range == null ? null : new Statement.Within(subject, range);
    }
    return new Statement.Bounded(subject);
  }

  /** Makes an outcome speak of the claim's own terms. */
  private Outcome restore(Outcome outcome, Statement substituted) {
    if (outcome instanceof Outcome.Refuted refuted && refuted.broken() != null) {
      int index = Math.max(0, substituted.comparisons().indexOf(refuted.broken()));
      return new Outcome.Refuted(
          refuted.point(),
          refuted.value(),
          problem.statement.comparisons().get(index),
          refuted.gap(),
          refuted.holding(),
          refuted.work());
    }
    if (outcome instanceof Outcome.Undefined undefined) {
      return new Outcome.Undefined(
          originals.getOrDefault(undefined.operation(), undefined.operation()),
          undefined.reason(),
          undefined.point(),
          undefined.work());
    }
    return outcome;
  }
}
