package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goals that together imply another. The reverse need not hold, so a counterexample of theirs is
 * only a hint, and is checked against the goal that they stand for.
 */
final class Reduction extends Deferred {
  private final Problem problem;
  private final Method method;
  private final List<Task> parts = new ArrayList<>();
  private boolean keepsMargin;
  private boolean sharesZeros;

  Reduction(Problem problem, Method method) {
    this.problem = problem;
    this.method = method;
  }

  /** Adds a goal over the same region. Its term has a value wherever the problem's has one. */
  Reduction show(Node term, Sign sign) {
    return show(new Inequality(term, sign), problem.region());
  }

  /** Adds the problem's goal for a term that the other parts show equal at allowed points only. */
  Reduction showReplaced(Node part, Node equal) {
    Region region = problem.region();
    Node term = problem.graph().replace(problem.term(), Map.of(part, equal));
    return show(problem.goal().about(term), region.withTotal(region.total() && region.isSolid()));
  }

  /** Adds a goal over the part of the region where a condition holds. */
  Reduction showGiven(Inequality goal, Inequality condition) {
    return show(goal, problem.region().assuming(problem.workspace(), condition));
  }

  /** Adds a goal over another region, of which null is an empty one. */
  Reduction show(Inequality goal, @Nullable Region region) {
    return show(goal, region, Map.of());
  }

  /** Adds a goal in new variables, with the terms in them that the old ones stand for. */
  Reduction show(Inequality goal, @Nullable Region region, Map<Integer, Node> meanings) {
    if (region != null) {
      Task attempt =
          new Attempt(new Problem(problem.workspace(), goal, region, problem.depth() + 1));
      parts.add(() -> translate(attempt.advance(), meanings));
    }
    return this;
  }

  /** Says that the problem's term is at least the least of the parts' terms. */
  Reduction keepingMargin() {
    keepsMargin = true;
    return this;
  }

  /** Says that the problem's term is zero wherever a part's is. */
  Reduction sharingZeros() {
    sharesZeros = true;
    return this;
  }

  private Result translate(Result result, Map<Integer, Node> meanings) {
    if (result instanceof Result.Holds holds) {
      return (keepsMargin ? holds : new Result.Holds(0, holds.methods(), holds.tiles()))
          .and(new Result.Holds(Double.POSITIVE_INFINITY, Set.of(method), List.of()));
    }
    if (result instanceof Result.Fails fails) {
      List<Node> point = new ArrayList<>();
      for (int i = 0; i < problem.region().size(); i++) {
        Node meaning = meanings.get(i);
        Node value =
            meaning == null
                ? fails.point().get(i)
                : Points.at(problem.graph(), meaning, fails.point());
        if (!Constants.enclose(problem.graph(), value, 2 * Long.SIZE).defined()) {
          return Result.STUCK;
        }
        point.add(problem.algebra().tidy(value));
      }
      boolean real = Points.refutes(problem.workspace(), problem.goal(), problem.region(), point);
      return real ? new Result.Fails(point) : Result.STUCK;
    }
    boolean zeroRefutes = sharesZeros && problem.goal().sign().rejects(0);
    return result instanceof Result.Vanishes && !zeroRefutes ? Result.STUCK : result;
  }

  @Override
  Task make() {
    return parts.isEmpty()
        ? Deferred.done(Result.by(Method.EXCLUDED))
        : new AllOf(problem.workspace().budget, parts, keepsMargin);
  }
}
