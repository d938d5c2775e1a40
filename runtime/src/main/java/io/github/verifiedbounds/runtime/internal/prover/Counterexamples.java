package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Rounds a counterexample to as few digits as leave it one. */
final class Counterexamples {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_SCALES = 24;
  private static final int BITS = 128;

  private final Problem problem;
  private final Graph graph;
  private final FastEvaluator screen;
  private final List<Node> point;

  private Counterexamples(Problem problem, List<Node> point) {
    this.problem = problem;
    this.point = point;
    graph = problem.graph();
    screen = new FastEvaluator(new Tape(graph, problem.term()));
  }

  /** Returns a point that refutes the goal too; the same one if the steps do not reach. */
  static List<Node> shortened(Problem problem, List<Node> found, long steps) {
    List<Node> point = new ArrayList<>(found);
    problem.workspace().budget.renew(steps);
    try {
      Counterexamples rounding = new Counterexamples(problem, point);
      for (int variable = 0; variable < point.size(); variable++) {
        rounding.shorten(variable);
      }
      return point;
    } catch (Budget.Exhausted outOfSteps) {
      return point;
    }
  }

  private void shorten(int variable) {
    Node exact = point.get(variable);
    Dyadic near = Constants.enclose(graph, exact, BITS).lower();
    if (near.signum() == 0 || !near.isFinite() || Math.abs(near.magnitude()) > 4_000) {
      return;
    }
    Rational number = exact.isConstant() ? exact.value() : near.toRational();
    BigDecimal value = Decimals.round(number, 2 * MAX_DIGITS, RoundingMode.HALF_EVEN);
    int leading = value.scale() - value.precision() + 1;
    // A tiny number often stands beside an open end at zero, and a plainer one will do.
    for (int places = 0; places < Math.min(leading, MAX_SCALES); places++) {
      if (tries(variable, value.setScale(places, RoundingMode.UP))) {
        return;
      }
    }
    for (int places = leading; places < leading + MAX_DIGITS; places++) {
      BigDecimal nearest = value.setScale(places, RoundingMode.HALF_EVEN);
      BigDecimal other =
          value.setScale(
              places, nearest.compareTo(value) > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
      if (Rational.of(nearest).equals(number)
          || tries(variable, nearest)
          || tries(variable, other)) {
        return;
      }
    }
  }

  private boolean tries(int variable, BigDecimal decimal) {
    Span span = problem.region().span(variable);
    Rational value = Rational.of(decimal);
    double near = value.doubleValue();
    if (!Double.isFinite(near)) {
      return false;
    }
    List<Node> candidate = new ArrayList<>(point);
    candidate.set(
        variable, graph.constant(span.grid() == Grid.REAL ? value : Rational.of(span.clamp(near))));
    double[] lo = Points.approximate(graph, candidate);
    double[] hi = lo.clone();
    for (int i = 0; i < lo.length; i++) {
      lo[i] = Math.nextDown(lo[i]);
      hi[i] = Math.nextUp(hi[i]);
    }
    screen.run(lo, hi);
    if (problem.goal().sign().holdsOn(screen.lower(0), screen.upper(0))
        || !Points.refutes(problem.workspace(), problem.goal(), problem.region(), candidate)) {
      return false;
    }
    point.set(variable, candidate.get(variable));
    return true;
  }
}
