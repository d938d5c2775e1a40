package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import org.jspecify.annotations.Nullable;

/**
 * Taylor's theorem in one variable: f(c + d) is the sum of f_k(c) d^k for k below n, plus f_n(x)
 * d^n for some x in the box. The f_k(c) cancel heavily and may need many bits; f_n(x) never does.
 */
final class TaylorModel {
  private static final int FIRST_DEGREE = 4;
  private static final int MAX_DEGREE = 96;
  private static final long MAX_STEPS_PER_RUN = 60_000;

  /** How far below the value at the centre the remainder should lie, in bits. */
  private static final int HEADROOM = 8;

  private final Workspace workspace;
  private final Node term;
  private final Series series;
  private final int variable;
  private int degree;
  private @Nullable FastEvaluator fast;
  private @Nullable PreciseEvaluator precise;
  private double suspect = Double.NaN;

  /** The point that a model is expanded at. Its first {@code zeros} coefficients are exactly 0. */
  record Centre(Enclosure point, int zeros, boolean hasLeft, boolean hasRight) {}

  TaylorModel(Workspace workspace, Node term, Series series, int variable) {
    this.workspace = workspace;
    this.term = term;
    this.series = series;
    this.variable = variable;
  }

  /** Returns where the last model that failed was not positive, or NaN. */
  double suspect() {
    return suspect;
  }

  /** Returns a lower bound over the box, from a centre at which the term is about that size. */
  double lowerBound(Box box, double centre, double size) {
    suspect = Double.NaN;
    double reach = Math.max(box.hi[variable] - centre, centre - box.lo[variable]);
    FastEvaluator over = evaluator(FIRST_DEGREE);
    while (over.run(box.lo, box.hi)) {
      double excess = logOfTerm(over, degree, reach) - log2(size);
      int better = betterDegree(over, reach, excess + HEADROOM);
      if (better == degree) {
        boolean hopeless = excess > 2 && over.lower(degree) < 0;
        Centre middle = new Centre(Enclosure.of(centre, centre), 0, true, true);
        return hopeless ? Double.NEGATIVE_INFINITY : bound(box, middle, over);
      }
      over = evaluator(better);
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Raises the degree if the terms shrink fast enough for that to beat splitting. */
  private int betterDegree(FastEvaluator over, double reach, double excess) {
    if (!(excess > 0) || degree >= MAX_DEGREE || over.stepsPerRun() > MAX_STEPS_PER_RUN) {
      return degree;
    }
    double gain = (logOfTerm(over, degree - 2, reach) - logOfTerm(over, degree, reach)) / 2;
    double needed = excess / gain;
    if (!(gain > 1) || needed > 6 * degree || excess < degree) {
      return degree;
    }
    return Math.min(MAX_DEGREE, degree + 2 * (int) Math.ceil(Math.min(needed, degree) / 2));
  }

  private static double logOfTerm(FastEvaluator over, int k, double reach) {
    return log2(Math.max(-over.lower(k), over.upper(k))) + k * log2(reach);
  }

  /** A rough logarithm that is the same on every machine. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x > 0 ? exponent + Math.scalb(x, -exponent) - 1 : -1100;
  }

  /** Tells whether the term is positive all over the box, but for the centre itself. */
  boolean isPositiveAround(Box box, Centre centre) {
    double[] lo = box.lo.clone();
    double[] hi = box.hi.clone();
    lo[variable] = Math.min(lo[variable], centre.point.lowerDouble());
    hi[variable] = Math.max(hi[variable], centre.point.upperDouble());
    FastEvaluator over = evaluator(centre.zeros + FIRST_DEGREE);
    return over.run(lo, hi) && bound(box, centre, over) > 0;
  }

  /** Returns a lower bound over a half line, if no derivative at its end leads downwards. */
  double lowerBoundOfTail(Box box) {
    boolean rightwards = Double.isFinite(box.lo[variable]);
    FastEvaluator evaluator = evaluator(2 * FIRST_DEGREE);
    if (!evaluator.run(box.lo, box.hi)) {
      return Double.NEGATIVE_INFINITY;
    }
    int last = 1;
    while (last <= degree && directed(evaluator, last, rightwards) < 0) {
      last++;
    }
    double[] lo = box.lo.clone();
    double[] hi = box.hi.clone();
    lo[variable] = rightwards ? lo[variable] : hi[variable];
    hi[variable] = lo[variable];
    evaluator.run(lo, hi);
    for (int k = 1; k < last; k++) {
      if (last > degree || directed(evaluator, k, rightwards) < 0) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return evaluator.lower(0);
  }

  private static double directed(FastEvaluator evaluator, int k, boolean rightwards) {
    return rightwards || k % 2 == 0 ? evaluator.lower(k) : -evaluator.upper(k);
  }

  private double bound(Box box, Centre centre, FastEvaluator over) {
    double[] lo = new double[degree + 1];
    double[] hi = new double[degree + 1];
    lo[degree] = over.lower(degree);
    hi[degree] = over.upper(degree);
    coefficients(box, centre, over, lo, hi);
    double least = Double.POSITIVE_INFINITY;
    for (int side = -1; side <= 1 && least > 0; side += 2) {
      double reach =
          side < 0
              ? Outward.subUp(centre.point.upperDouble(), box.lo[variable])
              : Outward.subUp(box.hi[variable], centre.point.lowerDouble());
      if (!(side < 0 ? centre.hasLeft : centre.hasRight) || reach <= 0) {
        continue;
      }
      Bernstein half = new Bernstein(workspace.budget, scaled(lo, hi, centre.zeros, side, reach));
      least = Math.min(least, half.least());
      suspect = centre.point.lowerDouble() + side * reach * half.suspect();
    }
    return least == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : least;
  }

  /** With |d| = t * reach, returns lower bounds of the coefficients in t of f / |d|^zeros. */
  private static double[] scaled(double[] lo, double[] hi, int zeros, int side, double reach) {
    double[] scaled = new double[lo.length - zeros];
    double powerLo = 1;
    double powerHi = 1;
    for (int k = zeros; k < lo.length; k++) {
      double least = side > 0 || k % 2 == 0 ? lo[k] : -hi[k];
      scaled[k - zeros] = Outward.mulDown(least, least < 0 ? powerHi : powerLo);
      powerLo = Math.max(0, Outward.mulDown(powerLo, reach));
      powerHi = Outward.mulUp(powerHi, reach);
    }
    return scaled;
  }

  private void coefficients(Box box, Centre centre, FastEvaluator over, double[] lo, double[] hi) {
    if (box.bits == Workspace.DOUBLE_BITS) {
      double[] atLo = box.lo.clone();
      double[] atHi = box.hi.clone();
      atLo[variable] = centre.point.lowerDouble();
      atHi[variable] = centre.point.upperDouble();
      over.run(atLo, atHi);
      for (int k = 0; k < degree; k++) {
        lo[k] = over.lower(k);
        hi[k] = over.upper(k);
      }
      return;
    }
    if (precise == null) {
      precise = new PreciseEvaluator(tape(degree - 1));
    }
    Enclosure[] at = BoxProver.enclosures(box.lo, box.hi);
    at[variable] = centre.point;
    precise.run(at, box.bits);
    for (int k = 0; k < degree; k++) {
      lo[k] = precise.value(k).lowerDouble();
      hi[k] = precise.value(k).upperDouble();
    }
  }

  private FastEvaluator evaluator(int leastDegree) {
    if (fast == null || leastDegree > degree) {
      int even = leastDegree + leastDegree % 2;
      fast = new FastEvaluator(tape(even));
      precise = null;
      degree = even;
      workspace.noteDegree(degree);
    }
    return fast;
  }

  private Tape tape(int highest) {
    Node[] coefficients = new Node[highest + 1];
    for (int k = 0; k <= highest; k++) {
      coefficients[k] = series.coefficient(term, k);
    }
    return new Tape(workspace.graph, coefficients);
  }
}
