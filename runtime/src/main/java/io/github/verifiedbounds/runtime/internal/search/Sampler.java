package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Objects;
import java.util.Random;

/**
 * Looks for low values of a term at allowed points: corners, seeded random points on every scale,
 * and local descent from the best of them. It only steers; its finds are checked exactly.
 */
public final class Sampler {
  private static final int MAX_CORNER_VARIABLES = 5;
  private static final int MAX_SWEEPS = 120;

  private final Region region;
  private final Budget budget;
  private final FastEvaluator evaluator;
  private final int[] variables;
  private final Random random = new Random(1);
  private long drawn;

  /** Prepares a term. */
  public Sampler(Workspace workspace, Node term, Region region) {
    this.region = region;
    budget = workspace.budget;
    Node[] terms = new Node[1 + region.conditions().size()];
    terms[0] = term;
    Node all = term;
    for (int i = 1; i < terms.length; i++) {
      terms[i] = region.conditions().get(i - 1).term();
      all = workspace.graph.apply(Op.MAX, all, terms[i]);
    }
    evaluator = new FastEvaluator(new Tape(workspace.graph, terms));
    variables = region.variablesOf(all);
  }

  /** Returns a task that refutes the goal if it can, and never proves it. */
  public static Task hunt(Workspace workspace, Inequality goal, Region region) {
    Sampler sampler = new Sampler(workspace, goal.term(), region);
    Refuter refuter = new Refuter(workspace, goal, region);
    return () -> {
      while (sampler.drawn < 1 << 14) {
        double[] best = sampler.bestOf(32 + (int) sampler.drawn / 8);
        double[] point =
            sampler.value(best) <= 0 && refuter.offer(best) ? best : sampler.descend(best);
        if (point == best || (sampler.value(point) <= 0 && refuter.offer(point))) {
          return Objects.requireNonNull(refuter.found());
        }
      }
      return Result.STUCK;
    };
  }

  /** Returns an upper bound on the term at the point; infinity unless it seems to be allowed. */
  public double value(double[] point) {
    budget.spend(4L * point.length);
    evaluator.run(point, point);
    for (int i = 0; i < region.conditions().size(); i++) {
      if (!region
          .conditions()
          .get(i)
          .sign()
          .holdsOn(evaluator.lower(i + 1), evaluator.upper(i + 1))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return evaluator.upper(0);
  }

  /** Returns the sign that a few samples agree on: 0 if none shows one, UNKNOWN if they differ. */
  public int likelySign() {
    int sign = 0;
    for (int i = 0; i < 24; i++) {
      double upper = value(draw());
      int here =
          upper < 0 ? -1 : upper < Double.POSITIVE_INFINITY && evaluator.lower(0) > 0 ? 1 : 0;
      if (here * sign < 0) {
        return Constants.UNKNOWN;
      }
      sign = here == 0 ? sign : here;
    }
    return sign;
  }

  /** Returns the lowest of so many further samples. */
  public double[] bestOf(int count) {
    double[] best = draw();
    double least = value(best);
    for (int i = 1; i < count; i++) {
      double[] point = draw();
      double value = value(point);
      if (value < least) {
        least = value;
        best = point;
      }
    }
    return best;
  }

  /** Walks downhill along the axes, with strides that double on success and shrink on failure. */
  public double[] descend(double[] start) {
    double[] point = start.clone();
    double least = value(point);
    double[] strides = new double[point.length];
    for (int variable : variables) {
      Span span = region.span(variable);
      double width = span.upper().hi() - span.lower().lo();
      strides[variable] = Math.min(width, Math.abs(point[variable]) + 1) / 16;
    }
    boolean moving = least < Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && moving; sweep++) {
      moving = false;
      for (int variable : variables) {
        double from = point[variable];
        point[variable] = region.span(variable).clamp(from + strides[variable]);
        double value = point[variable] == from ? least : value(point);
        moving |= Math.abs(strides[variable]) > 0x1p-30 * Math.abs(from);
        strides[variable] *= value < least ? 2 : -0.5;
        if (value < least) {
          least = value;
        } else {
          point[variable] = from;
        }
      }
    }
    return point;
  }

  private double[] draw() {
    double[] point = Points.middle(region);
    long index = drawn++;
    long corners = 1L << Math.min(variables.length, MAX_CORNER_VARIABLES);
    for (int i = 0; index > 0 && i < variables.length; i++) {
      Span span = region.span(variables[i]);
      boolean corner = index % 2 == 0 && index <= 2 * corners;
      boolean top =
          corner ? ((index >> (i % MAX_CORNER_VARIABLES + 1)) & 1) == 1 : random.nextBoolean();
      point[variables[i]] = span.clamp(coordinate(span, top, corner));
    }
    return point;
  }

  private double coordinate(Span span, boolean top, boolean corner) {
    double end = top ? span.upper().lo() : span.lower().hi();
    double width = span.upper().lo() - span.lower().hi();
    if (corner && Double.isFinite(end) && !span.end(top).open()) {
      return end;
    }
    if (Double.isFinite(width)) {
      int closeness = random.nextInt(4) == 0 ? random.nextInt(40) : 0;
      return end + (top ? -1 : 1) * Math.scalb(width * random.nextDouble(), -closeness);
    }
    int scale = random.nextInt(4) == 0 ? random.nextInt(1000) : random.nextInt(16) - 6;
    double offset = Math.scalb(1 + random.nextDouble(), scale);
    double anchor = Double.isFinite(end) ? end : span.middle();
    return anchor + (top == Double.isFinite(end) ? -offset : offset);
  }
}
