package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The paper's method, and nothing more: rewrite, cut each range into even tiles, and evaluate on
 * each tile either the term or its Taylor form of the given degree.
 */
final class EvenTiling implements Task {
  private static final int BITS = 128;
  private static final int MAX_TILES_KEPT = 4_000;

  private final Problem problem;
  private final Graph graph;
  private final int[] variables;
  private final int count;
  private final int degree;
  private final int bits;
  private final Enclosure[] ranges;
  private final int[] position;
  private final List<Result.Tile> tiles = new ArrayList<>();
  private final List<PreciseEvaluator> conditions = new ArrayList<>();
  private final PreciseEvaluator coefficients;
  private double margin = Double.POSITIVE_INFINITY;
  private Result.@Nullable Place stuck;
  private boolean finished;

  EvenTiling(Problem given) {
    Workspace workspace = given.workspace();
    problem = given.rewritten(given.algebra().tidy(given.term()));
    graph = problem.graph();
    Region region = problem.region();
    count = Math.max(1, workspace.settings.splitting());
    degree = workspace.settings.taylor();
    bits = workspace.bits(BITS);
    workspace.noteDegree(degree);
    Node all = problem.term();
    for (Inequality condition : region.conditions()) {
      conditions.add(new PreciseEvaluator(new Tape(graph, condition.term())));
      all = graph.apply(Op.MAX, all, condition.term());
    }
    variables = region.variablesOf(all);
    position = new int[variables.length];
    ranges = new Enclosure[region.size()];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = region.span(i).enclose(graph, bits);
    }
    // With several variables, the offsets from the centre are further variables.
    Map<Integer, Node> direction = new HashMap<>();
    for (int variable : variables) {
      direction.put(
          variable, variables.length == 1 ? graph.one() : graph.variable(ranges.length + variable));
    }
    Series series = new Series(graph, direction);
    Node[] terms = new Node[degree + 2];
    for (int k = 0; k <= degree; k++) {
      terms[k] = series.coefficient(problem.term(), k);
    }
    // The last coefficient spans the whole tile, so it is rewritten as the term was.
    terms[degree + 1] = degree == 0 ? terms[0] : problem.algebra().expand(terms[degree]);
    coefficients = new PreciseEvaluator(new Tape(graph, terms));
  }

  @Override
  public Result advance() {
    Method method = degree == 0 ? Method.INTERVALS : Method.TAYLOR;
    while (!finished) {
      Enclosure[] tile = tile();
      problem.workspace().noteBox(0);
      problem.workspace().focusOn(stuck != null ? stuck : place(tile));
      boolean excluded = isExcluded(tile);
      Enclosure value = excluded ? Enclosure.ENTIRE : enclose(tile);
      if (excluded || problem.goal().sign().holdsOn(value)) {
        margin = excluded ? margin : Math.min(margin, Math.max(0, value.lowerDouble()));
        if (problem.workspace().settings.trace() && tiles.size() < MAX_TILES_KEPT) {
          tiles.add(new Result.Tile(place(tile), excluded ? Method.EXCLUDED : method));
        }
      } else {
        Result.Place place = place(tile);
        List<Node> counterexample = counterexample(place);
        if (counterexample != null) {
          return new Result.Fails(counterexample);
        }
        stuck = stuck == null ? place : stuck;
      }
      moveOn();
    }
    return stuck != null
        ? new Result.Stuck(stuck)
        : new Result.Holds(margin, Set.of(method), tiles);
  }

  private void moveOn() {
    for (int i = 0; i < position.length; i++) {
      if (ranges[variables[i]].isBounded() && ++position[i] < count) {
        return;
      }
      position[i] = 0;
    }
    finished = true;
  }

  private Enclosure[] tile() {
    Enclosure[] tile = Arrays.copyOf(ranges, 2 * ranges.length);
    Arrays.fill(tile, ranges.length, tile.length, Enclosure.ZERO);
    for (int i = 0; i < variables.length; i++) {
      Enclosure range = ranges[variables[i]];
      if (range.isBounded()) {
        tile[variables[i]] =
            new Enclosure(cut(range, position[i]), cut(range, position[i] + 1), true);
      }
    }
    return tile;
  }

  /** Neighbouring tiles share the same rounded cut, so together they cover the range. */
  private Dyadic cut(Enclosure range, int index) {
    graph.budget().spendOnNumbers(8L * bits);
    Dyadic width = range.upper().subtract(range.lower(), bits, false);
    Dyadic offset =
        width
            .multiply(Dyadic.of(index), bits + Integer.SIZE, false)
            .divide(Dyadic.of(count), bits, false);
    return index == count
        ? range.upper()
        : range.lower().add(offset, bits, false).max(range.lower());
  }

  private boolean isExcluded(Enclosure[] tile) {
    for (int i = 0; i < conditions.size(); i++) {
      conditions.get(i).run(tile, bits);
      if (problem.region().conditions().get(i).sign().failsOn(conditions.get(i).value(0))) {
        return true;
      }
    }
    return false;
  }

  private Enclosure enclose(Enclosure[] tile) {
    Enclosure[] centre = tile.clone();
    Enclosure offset = Enclosure.ONE;
    boolean smooth = degree > 0;
    for (int variable : variables) {
      smooth &= tile[variable].isBounded();
      if (smooth) {
        Enclosure side = tile[variable];
        Dyadic middle = side.lower().add(side.upper(), bits, false).scale(-1).max(side.lower());
        centre[variable] = Enclosure.point(middle);
        tile[ranges.length + variable] = side.subtract(centre[variable], bits);
        centre[ranges.length + variable] = tile[ranges.length + variable];
        offset = variables.length == 1 ? tile[ranges.length + variable] : offset;
      }
    }
    coefficients.run(tile, bits);
    Enclosure natural = coefficients.value(0);
    for (int k = 0; k <= degree; k++) {
      smooth &= coefficients.value(k).defined();
    }
    if (!smooth) {
      return natural;
    }
    Enclosure last = coefficients.value(degree).intersect(coefficients.value(degree + 1));
    Enclosure sum = last.multiply(offset.pow(degree, bits), bits);
    coefficients.run(centre, bits);
    for (int k = 0; k < degree; k++) {
      sum = sum.add(coefficients.value(k).multiply(offset.pow(k, bits), bits), bits);
    }
    return sum.intersect(natural);
  }

  private Result.Place place(Enclosure[] tile) {
    Result.Place place = problem.region().hull();
    for (int variable : variables) {
      place.lo[variable] = tile[variable].lowerDouble();
      place.hi[variable] = tile[variable].upperDouble();
    }
    return place;
  }

  /** Looks at the middle and at two corners of a tile that the method does not settle. */
  private @Nullable List<Node> counterexample(Result.Place place) {
    double[] middle = Points.middle(problem.region());
    for (int variable : variables) {
      double halfway = place.lo[variable] / 2 + place.hi[variable] / 2;
      middle[variable] = Double.isNaN(halfway) ? 0 : halfway;
    }
    for (double[] coordinates : List.of(middle, place.lo, place.hi)) {
      List<Node> point = Points.near(graph, problem.region(), coordinates);
      if (Points.refutes(problem.workspace(), problem.goal(), problem.region(), point)) {
        return point;
      }
    }
    return null;
  }
}
