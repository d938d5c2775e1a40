package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.search.Sampler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the range of a condition's only variable where the condition is exactly on its edge. */
final class Boundary extends Deferred {
  private final Problem problem;
  private final Inequality condition;
  private final int variable;
  private final Task zero;

  private Boundary(Problem problem, Inequality condition, int variable, Region inside) {
    this.problem = problem;
    this.condition = condition;
    this.variable = variable;
    Inequality noZero = new Inequality(condition.term(), Sign.NON_ZERO);
    zero = new Attempt(new Problem(problem.workspace(), noZero, inside, Attempt.MAX_DEPTH));
  }

  static @Nullable Task of(Problem problem, int index) {
    Region region = problem.region();
    Inequality condition = region.conditions().get(index);
    int[] variables = region.variablesOf(condition.term());
    if (variables.length != 1
        || !condition.sign().isOrder()
        || !region.enclose(problem.graph(), condition.term(), Workspace.DOUBLE_BITS).defined()) {
      return null;
    }
    Span span = region.span(variables[0]);
    Span open = new Span(opened(span.lower()), opened(span.upper()), Grid.REAL);
    Region inside = region.narrowed(variables[0], open).withConditions(List.of()).withTotal(true);
    return new Boundary(problem, condition, variables[0], inside);
  }

  private static End opened(End end) {
    return new End(end.exact(), true, end.lo(), end.hi());
  }

  /** The cut itself goes with the side that seems to be allowed, or with the lower one. */
  @Override
  @Nullable Task make() {
    if (!(zero.advance() instanceof Result.Fails found)) {
      return null;
    }
    Node cut = found.point().get(variable);
    Region lower = part(true, cut, false);
    boolean lowerIsOut = isOut(lower);
    Reduction reduction = problem.reduce(Method.CASES);
    for (Region part : List.of(part(true, cut, lowerIsOut), part(false, cut, !lowerIsOut))) {
      if (isOut(part)) {
        Node opposite = problem.graph().negate(condition.term());
        reduction.show(
            new Inequality(opposite, Sign.of(!condition.isStrict())),
            part.withConditions(List.of()).withTotal(true));
      } else {
        reduction.show(problem.goal(), part);
      }
    }
    return reduction;
  }

  private Region part(boolean below, Node cut, boolean open) {
    Span span = problem.region().span(variable);
    return problem.region().narrowed(variable, span.with(problem.workspace(), below, cut, open));
  }

  private boolean isOut(Region part) {
    return new Sampler(problem.workspace(), condition.term(), part.withConditions(List.of()))
            .likelySign()
        == -1;
  }
}
