package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.program.Input;
import java.util.ArrayList;
import java.util.List;

/** A claim, unrolled: its inputs, its hypotheses, its subject, and the faults on the way. */
final class Problem {
  final CodeClaim claim;
  final Statement statement;
  final Budget budget;
  final Graph graph;
  final Run run;
  final Formulas formulas;

  /** What the claim's entry encloses; for a round-off claim, the Java value. */
  final Node subject;

  /** The values that must be finite. */
  final List<Node> values = new ArrayList<>();

  /** Whether an input is allowed, and the code returns for it. */
  final Node given;

  Problem(CodeClaim claim, Budget budget) {
    this.claim = claim;
    this.budget = budget;
    statement = claim.goal().statement();
    boolean roundoff = claim.goal() instanceof CodeClaim.Roundoff;
    graph = new Graph(roundoff);
    graph.followExactRun(roundoff);
    run = new Run(graph, budget);
    formulas = new Formulas(run);
    for (Input input : claim.inputs()) {
      formulas.declare(input);
    }
    for (Variable variable : claim.variables()) {
      formulas.declare(variable);
    }
    assumeConditions(false);
    assumeConditions(true);
    if (claim.goal() instanceof CodeClaim.Roundoff goal) {
      subject = formulas.term(goal.value());
      values.add(subject);
      values.add(formulas.end(goal.limit()));
    } else {
      subject = formulas.term(statement.subject());
      values.add(subject);
      for (Statement.Comparison comparison : statement.comparisons()) {
        values.add(formulas.term(comparison.left()));
        values.add(formulas.term(comparison.right()));
      }
    }
    graph.followExactRun(false);
    given = graph.and(run.hypotheses, run.state.path.reach);
  }

  /** Conditions without code come first, so that they guard the code of the others. */
  private void assumeConditions(boolean withCode) {
    for (Statement.Comparison condition : claim.conditions()) {
      if (PlainClaims.hasCode(List.of(condition.left(), condition.right())) == withCode) {
        run.assume(formulas.holds(condition));
      }
    }
  }
}
