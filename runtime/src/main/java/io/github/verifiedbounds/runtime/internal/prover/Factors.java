package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces the sign of a product or a quotient to the signs of its factors. */
final class Factors {
  private Factors() {}

  static @Nullable Task of(Problem problem) {
    return of(problem, problem.algebra().factor(problem.term()));
  }

  /** Reaches the denominators that stand inside brackets or in a tangent. */
  static @Nullable Task ofHiddenDenominators(Problem problem) {
    Algebra algebra = problem.algebra();
    return problem.depth() > 1 || !algebra.factor(problem.term()).factors().isEmpty()
        ? null
        : of(problem, algebra.fraction(problem.term()));
  }

  private static @Nullable Task of(Problem problem, Algebra.Product product) {
    List<Algebra.Factor> factors = product.factors();
    if (factors.isEmpty() || isTrivial(product)) {
      return null;
    }
    boolean strict = problem.goal().isStrict();
    Reduction reduction = problem.reduce(Method.REWRITING);
    Node rest = product.rest();
    Algebra.Factor changing = null;
    for (Algebra.Factor factor : factors) {
      Node base = factor.base();
      // A divisor is not zero where the term has a value.
      boolean mustNotVanish = strict && factor.exponent() > 0;
      int sign = factor.exponent() % 2 == 0 ? Constants.UNKNOWN : problem.likelySign(base);
      if (sign != Constants.UNKNOWN) {
        reduction.show(problem.signed(base, sign), Sign.of(mustNotVanish));
        rest = problem.signed(rest, sign);
        continue;
      }
      if (mustNotVanish) {
        reduction.show(base, Sign.NON_ZERO);
      }
      if (factor.exponent() % 2 != 0) {
        rest = changing == null ? rest : problem.graph().multiply(rest, base);
        changing = changing == null ? factor : changing;
      }
    }
    if (changing == null) {
      return reduction.show(rest, problem.goal().sign());
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      reduction.showGiven(
          problem.goal().about(problem.signed(rest, sign)),
          new Inequality(problem.signed(changing.base(), sign), Sign.POSITIVE));
    }
    return reduction;
  }

  private static boolean isTrivial(Algebra.Product product) {
    return product.rest().isConstant()
        && product.factors().size() == 1
        && product.factors().get(0).exponent() == 1;
  }

  /** A product is zero exactly where a factor above the line is. */
  static @Nullable Task ofNonZero(Problem problem) {
    Algebra.Product product = problem.algebra().factor(problem.term());
    if (product.factors().isEmpty()) {
      return null;
    }
    Reduction reduction = problem.reduce(Method.REWRITING).sharingZeros();
    boolean simpler = !isTrivial(product);
    for (Algebra.Factor factor : product.factors()) {
      Node base = factor.base();
      boolean keepsZeros = base.is(Op.ABS) || base.is(Op.SQRT) || base.is(Op.CBRT);
      simpler |= keepsZeros;
      if (factor.exponent() > 0) {
        reduction.show(keepsZeros ? base.first() : base, Sign.NON_ZERO);
      }
    }
    return simpler ? reduction.show(product.rest(), Sign.NON_ZERO) : null;
  }
}
