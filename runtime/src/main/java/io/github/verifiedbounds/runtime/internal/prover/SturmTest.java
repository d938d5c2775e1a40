package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.algebra.Univariate;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides the sign of a polynomial in one variable exactly, by isolating its roots. */
final class SturmTest {
  private static final int BITS_OF_ENDS = 256;
  private static final int NARROWING_STEPS = 70;
  private static final Rational HALF = Rational.of(1, 2);

  private final Problem problem;
  private final int variable;
  private final Span span;
  private final Univariate polynomial;
  private final List<Univariate> chain;
  private final boolean strict;

  /** The numbers strictly between two others, and how many of them are roots. */
  private record Gap(Rational lo, Rational hi, int roots) {
    Rational middle() {
      return lo.add(hi).multiply(HALF);
    }
  }

  SturmTest(Problem problem, int variable, Univariate polynomial) {
    this.problem = problem;
    this.variable = variable;
    this.polynomial = polynomial;
    span = problem.region().span(variable);
    chain = polynomial.sturmChain();
    strict = problem.goal().isStrict();
  }

  Result decide() {
    Rational lo = end(false);
    Rational hi = end(true);
    if (lo == null || hi == null || lo.compareTo(hi) >= 0) {
      return Result.STUCK;
    }
    for (int side = 0; side < 2; side++) {
      Rational end = side == 0 ? lo : hi;
      if (!span.end(side == 1).open() && fails(end)) {
        return refutationAt(end);
      }
    }
    Deque<Gap> gaps = new ArrayDeque<>(List.of(gap(lo, hi)));
    while (!gaps.isEmpty()) {
      Gap gap = gaps.pop();
      Rational middle = gap.middle();
      if (fails(middle)) {
        return refutationAt(middle);
      }
      if (gap.roots == 1 && polynomial.signAt(gap.lo) > 0 && polynomial.signAt(gap.hi) > 0) {
        // The sign is that of the nearer end, on either side of the root.
        if (strict) {
          return zeroIn(gap);
        }
      } else if (gap.roots > 0) {
        gaps.push(gap(gap.lo, middle));
        gaps.push(gap(middle, gap.hi));
      }
    }
    return Result.by(Method.STURM);
  }

  private boolean fails(Rational x) {
    return problem.goal().sign().rejects(polynomial.signAt(x));
  }

  private Gap gap(Rational lo, Rational hi) {
    int roots = Univariate.variations(chain, lo) - Univariate.variations(chain, hi);
    return new Gap(lo, hi, polynomial.signAt(hi) == 0 ? roots - 1 : roots);
  }

  /**
   * Returns the end or a number just outside it. Beyond all roots, one point stands for the rest.
   */
  private @Nullable Rational end(boolean top) {
    Node exact = span.end(top).exact();
    if (exact == null) {
      Rational other = span.end(!top).exact() == null ? Rational.ZERO : end(!top);
      Rational far = other == null ? null : polynomial.rootBound().add(other.abs());
      return top || far == null ? far : far.negate();
    }
    if (exact.isConstant()) {
      return exact.value();
    }
    Dyadic outer = Constants.enclose(problem.graph(), exact, BITS_OF_ENDS).end(top);
    return outer.isFinite() && outer.fitsRational() ? outer.toRational() : null;
  }

  private Result refutationAt(Rational x) {
    Region region = problem.region();
    List<Node> point = Points.near(problem.graph(), region, Points.middle(region));
    point.set(variable, problem.graph().constant(x));
    return Points.refutes(problem.workspace(), problem.goal(), region, point)
        ? new Result.Fails(point)
        : Result.STUCK;
  }

  private Result zeroIn(Gap wide) {
    Gap gap = wide;
    for (int step = 0; step < NARROWING_STEPS; step++) {
      if (fails(gap.middle())) {
        return refutationAt(gap.middle());
      }
      Gap left = gap(gap.lo, gap.middle());
      gap = left.roots == 1 ? left : new Gap(gap.middle(), gap.hi, 1);
    }
    double[] lo = Points.middle(problem.region());
    double[] hi = lo.clone();
    lo[variable] = Enclosure.of(gap.lo, Workspace.DOUBLE_BITS).lowerDouble();
    hi[variable] = Enclosure.of(gap.hi, Workspace.DOUBLE_BITS).upperDouble();
    return Crossing.zeroWithin(problem, variable, new Result.Place(lo, hi));
  }
}
