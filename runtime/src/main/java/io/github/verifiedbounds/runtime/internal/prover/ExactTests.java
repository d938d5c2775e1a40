package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Quadratic;
import io.github.verifiedbounds.runtime.internal.algebra.Univariate;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import org.jspecify.annotations.Nullable;

/** Ways to decide a whole region at once. */
final class ExactTests {
  private static final int FIRST_BITS = 128;
  private static final int LAST_BITS = 2048;

  private ExactTests() {}

  /** An identity makes a weak inequality true, and a strict one false. */
  static @Nullable Task vanishing(Problem problem) {
    if (!Attempt.mayVanishEverywhere(problem) || !problem.algebra().isZero(problem.term())) {
      return null;
    }
    return problem.reduce(Method.REWRITING).show(problem.graph().zero(), problem.goal().sign());
  }

  /** Plain intervals with more bits, for as long as the bits make a difference. */
  static @Nullable Task precisely(Problem problem) {
    Workspace workspace = problem.workspace();
    Enclosure value =
        problem.region().enclose(problem.graph(), problem.term(), Workspace.DOUBLE_BITS);
    for (int bits = FIRST_BITS; bits <= Math.min(LAST_BITS, workspace.maxBits()); bits *= 2) {
      Dyadic before = value.lower();
      value = problem.region().enclose(problem.graph(), problem.term(), bits);
      if (problem.goal().sign().holdsOn(value)) {
        workspace.bits(bits);
        return Deferred.done(Result.by(Method.PRECISION));
      }
      if (value.lower().magnitude() + 8 > before.magnitude()) {
        break;
      }
    }
    return null;
  }

  static @Nullable Task polynomial(Problem problem) {
    int[] variables = problem.variables();
    Univariate univariate =
        variables.length == 1 ? problem.algebra().univariate(problem.term(), variables[0]) : null;
    if (univariate != null && univariate.degree() >= 0) {
      return Deferred.done(new SturmTest(problem, variables[0], univariate).decide());
    }
    Quadratic quadratic =
        problem.goal().isStrict() ? null : problem.algebra().quadratic(problem.term());
    return quadratic != null && quadratic.isSumOfSquares()
        ? Deferred.done(Result.by(Method.SQUARES))
        : null;
  }
}
