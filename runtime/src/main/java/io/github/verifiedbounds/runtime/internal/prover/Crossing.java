package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.search.BoxSearch;
import io.github.verifiedbounds.runtime.internal.search.Landmark;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows that a term is never zero, or finds a zero between a positive and a negative value. */
final class Crossing extends Turns {
  private static final int MAX_DEPTH = 5;
  private static final int MAX_BISECTIONS = 2_200;
  private static final int BITS = 128;

  private final Problem problem;
  private final List<List<Node>> found = new ArrayList<>();

  private Crossing(Problem problem) {
    super(problem.workspace().budget);
    this.problem = problem;
    for (int sign = -1; sign <= 1; sign += 2) {
      Inequality oneSided = new Inequality(problem.signed(problem.term(), sign), Sign.POSITIVE);
      add(
          new Attempt(
              new Problem(problem.workspace(), oneSided, problem.region(), problem.depth() + 1)),
          1);
    }
  }

  static Task of(Problem problem) {
    Workspace workspace = problem.workspace();
    Race race = new Race(workspace.budget);
    race.add(new Crossing(problem), 1);
    if (problem.depth() < MAX_DEPTH) {
      race.add(Deferred.of(() -> Factors.ofNonZero(problem)), 1);
      race.add(Deferred.of(() -> Hypotheses.of(problem)), 0.5);
    }
    Inequality size = new Inequality(workspace.graph.apply(Op.ABS, problem.term()), Sign.POSITIVE);
    race.add(Deferred.of(() -> new BoxSearch(workspace, size, problem.region())), 0.5);
    return race;
  }

  @Override
  @Nullable Result accept(Task task, Result result) {
    if (result instanceof Result.Fails fails) {
      found.add(fails.point());
    }
    return result instanceof Result.Holds || result instanceof Result.Vanishes ? result : null;
  }

  @Override
  Result finish() {
    for (List<Node> point : found) {
      if (Points.refutes(problem.workspace(), problem.goal(), problem.region(), point)) {
        return new Result.Fails(point);
      }
    }
    if (found.size() < 2) {
      return Result.STUCK;
    }
    double[] from = inside(found.get(0));
    double[] to = inside(found.get(1));
    int startSign = signAt(from);
    // One variable moves at a time, so the zero lies in a range of a single variable.
    for (int variable = 0; variable < from.length && Math.abs(startSign) == 1; variable++) {
      double start = from[variable];
      from[variable] = to[variable];
      if (signAt(from) != startSign) {
        return bisect(from, variable, start, startSign);
      }
    }
    return Result.STUCK;
  }

  private double[] inside(List<Node> point) {
    double[] coordinates = Points.approximate(problem.graph(), point);
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = problem.region().span(i).clamp(coordinates[i]);
    }
    return coordinates;
  }

  private int signAt(double[] point) {
    FastEvaluator fast = new FastEvaluator(new Tape(problem.graph(), problem.term()));
    fast.run(point, point);
    if (fast.lower(0) > 0 || fast.upper(0) < 0) {
      return fast.lower(0) > 0 ? 1 : -1;
    }
    return Points.sign(problem.workspace(), problem.term(), exactly(problem, point));
  }

  private static List<Node> exactly(Problem problem, double[] coordinates) {
    List<Node> point = new ArrayList<>();
    for (double coordinate : coordinates) {
      point.add(problem.graph().constant(Rational.of(coordinate)));
    }
    return point;
  }

  private Result bisect(double[] point, int variable, double start, int startSign) {
    double near = start;
    double far = point[variable];
    for (int step = 0; step < MAX_BISECTIONS; step++) {
      boolean aroundZero = (near < 0 && far > 0) || (near > 0 && far < 0);
      point[variable] = aroundZero ? 0 : problem.region().span(variable).clamp(near / 2 + far / 2);
      if (point[variable] == near || point[variable] == far) {
        break;
      }
      int sign = signAt(point);
      near = sign == startSign || sign == 0 ? point[variable] : near;
      far = sign == startSign ? far : point[variable];
      if (sign == 0) {
        break;
      }
    }
    double[] lo = point.clone();
    double[] hi = point.clone();
    lo[variable] = Math.min(near, far);
    hi[variable] = Math.max(near, far);
    FastEvaluator over = new FastEvaluator(new Tape(problem.graph(), problem.term()));
    boolean continuous = over.run(lo, hi) && isContinuous(variable, lo, hi);
    Result.Place place = new Result.Place(lo, hi);
    if (continuous && signAt(lo) * signAt(hi) == -1) {
      return zeroWithin(problem, variable, place);
    }
    return exactZero(problem, variable, place);
  }

  private boolean isContinuous(int variable, double[] lo, double[] hi) {
    Graph graph = problem.graph();
    return !graph.mayJump(problem.term())
        || new FastEvaluator(
                new Tape(graph, new Series(graph, variable).coefficient(problem.term(), 1)))
            .run(lo, hi);
  }

  /** Takes a place that is a point but for one variable, in whose range the term has a zero. */
  static Result zeroWithin(Problem problem, int variable, Result.Place place) {
    Result exact = exactZero(problem, variable, place);
    if (exact != Result.STUCK) {
      return exact;
    }
    Region region = problem.region();
    Span span = region.span(variable);
    if (span.grid() != Grid.REAL
        || !span.surrounds(place.lo[variable])
        || !span.surrounds(place.hi[variable])
        || !Points.allows(problem.workspace(), region, exactly(problem, place.lo))) {
      return Result.STUCK;
    }
    Enclosure[] box = new Enclosure[region.size()];
    for (int i = 0; i < box.length; i++) {
      box[i] = Enclosure.of(place.lo[i], place.hi[i]);
    }
    for (Inequality condition : region.conditions()) {
      PreciseEvaluator evaluator =
          new PreciseEvaluator(new Tape(problem.graph(), condition.term()));
      evaluator.run(box, BITS);
      if (!evaluator.value(0).defined() || !condition.sign().holdsOn(evaluator.value(0))) {
        return Result.STUCK;
      }
    }
    return new Result.Vanishes(place);
  }

  private static Result exactZero(Problem problem, int variable, Result.Place place) {
    double lo = place.lo[variable];
    double hi = place.hi[variable];
    if (!Double.isFinite(lo) || !Double.isFinite(hi)) {
      return Result.STUCK;
    }
    List<Node> candidates = new ArrayList<>(exactly(problem, new double[] {lo, hi}));
    double slack = 0x1p-44 * Math.abs(lo);
    for (Landmark landmark : Landmark.within(lo - slack, hi + slack, false)) {
      if (landmark.isFinite()) {
        candidates.add(landmark.exact(problem.graph()));
      }
    }
    for (Node candidate : candidates) {
      List<Node> point = exactly(problem, place.lo);
      point.set(variable, candidate);
      if (Points.refutes(problem.workspace(), problem.goal(), problem.region(), point)) {
        return new Result.Fails(point);
      }
    }
    return Result.STUCK;
  }
}
