package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handles points where the target is exactly zero, around which no interval is ever positive. In
 * one variable the coefficients that vanish there are divided out. In several, a convex target lies
 * above its tangent plane.
 */
final class Touches {
  private static final int MAX_ZEROS = 40;
  private static final int MAX_CANDIDATES = 400;
  private static final int MAX_VARIABLES = 12;
  private static final int LEVELS_BETWEEN_LOOKS = 3;
  private static final int BITS = 128;

  private final Workspace workspace;
  private final Graph graph;
  private final Region region;
  private final Refuter refuter;
  private final Set<List<Node>> tried = new HashSet<>();
  private final List<Touch> touches = new ArrayList<>();

  /** A zero of a target, of this order in one variable; in several, no slope leads down from it. */
  private record Touch(Compiled target, List<Node> point, Result.Place place, int order) {}

  Touches(Workspace workspace, Region region, Refuter refuter) {
    this.workspace = workspace;
    this.region = region;
    this.refuter = refuter;
    graph = workspace.graph;
  }

  /** Looks for a new zero in the box now and then. It may turn up a counterexample instead. */
  void explore(Box box) {
    if (box.depth % LEVELS_BETWEEN_LOOKS != 0 || tried.size() > MAX_CANDIDATES) {
      return;
    }
    List<List<Landmark>> landmarks = new ArrayList<>();
    int choices = 1;
    for (int i = 0; i < region.size(); i++) {
      boolean matters = box.isFree(i) && (box.target.term.mentions(i) || box.isConstrained(i));
      workspace.budget.spend(matters ? 40 : 1);
      landmarks.add(matters ? Landmark.within(box.lo[i], box.hi[i], false) : List.of());
      choices = Math.max(choices, landmarks.get(i).size());
    }
    for (int choice = -2; choice < choices; choice++) {
      consider(box, landmarks, choice);
    }
  }

  /** The choices below zero prefer the lower and the upper ends of the spans. */
  private void consider(Box box, List<List<Landmark>> landmarks, int choice) {
    double[] lo = box.lo.clone();
    double[] hi = box.hi.clone();
    @Nullable Node[] ends = new Node[lo.length];
    @Nullable Landmark[] marks = new Landmark[lo.length];
    boolean anyEnd = false;
    for (int i = 0; i < lo.length; i++) {
      if (!box.isFree(i) || !(box.target.term.mentions(i) || box.isConstrained(i))) {
        continue;
      }
      End end = reachedEnd(box, i, choice == -1);
      List<Landmark> here = landmarks.get(i);
      if (end != null && (choice < 0 || here.isEmpty())) {
        ends[i] = end.exact();
        lo[i] = end.lo();
        hi[i] = end.hi();
        anyEnd = true;
        continue;
      }
      Landmark mark =
          here.isEmpty() ? null : here.get(Math.max(0, Math.min(choice, here.size() - 1)));
      if (mark == null || !mark.isFinite()) {
        return;
      }
      marks[i] = mark;
      lo[i] = mark.near() - 4 * Math.ulp(mark.near());
      hi[i] = mark.near() + 4 * Math.ulp(mark.near());
    }
    box.target.value.run(lo, hi);
    if ((choice < 0 && !anyEnd) || box.target.value.lower(0) > 0 || Refuter.excludes(box, lo, hi)) {
      return;
    }
    List<Node> point = Points.near(graph, region, Refuter.inside(box.lo, box.hi));
    for (int i = 0; i < lo.length; i++) {
      Landmark mark = marks[i];
      Node exact = mark != null ? mark.exact(graph) : ends[i];
      if (exact != null || !box.isFree(i)) {
        point.set(i, exact != null ? exact : box.fixedValue(graph, region, i));
      }
    }
    examine(box.target, point);
  }

  private @Nullable End reachedEnd(Box box, int variable, boolean preferTop) {
    Span span = region.span(variable);
    boolean low = Double.isFinite(box.lo[variable]) && box.lo[variable] <= span.lower().lo();
    boolean high = Double.isFinite(box.hi[variable]) && box.hi[variable] >= span.upper().hi();
    return low || high ? span.end(high && (preferTop || !low)) : null;
  }

  private void examine(Compiled target, List<Node> point) {
    List<Node> key = new ArrayList<>(point);
    key.add(target.term);
    if (tried.contains(key)) {
      return;
    }
    int sign = Points.sign(workspace, target.term, point);
    if (sign <= 0 && !refuter.check(point) && sign == 0) {
      int order =
          target.variables.length == 1 ? order(target, point) : isFlat(target, point) ? 1 : 0;
      if (order > 0) {
        touches.add(new Touch(target, point, placeOf(point), order));
      }
    }
    tried.add(key);
  }

  /** Counts the vanishing coefficients. The model later checks that they all have values. */
  private int order(Compiled target, List<Node> point) {
    Series series = target.series(target.variables[0]);
    int order = 1;
    while (order < MAX_ZEROS && vanishes(series.coefficient(target.term, order), point)) {
      order++;
    }
    return order < MAX_ZEROS ? order : 0;
  }

  private boolean vanishes(Node coefficient, List<Node> point) {
    return Points.sign(workspace, coefficient, point) == 0;
  }

  private boolean isFlat(Compiled target, List<Node> point) {
    if (target.variables.length > MAX_VARIABLES) {
      return false;
    }
    for (int i = 0; i < target.variables.length; i++) {
      int variable = target.variables[i];
      int slope = Points.sign(workspace, target.partials()[i], point);
      if (slope != 0 && (Math.abs(slope) != 1 || !isEnd(point, variable, slope < 0))) {
        return false;
      }
    }
    return target.variables.length > 0;
  }

  private boolean isEnd(List<Node> point, int variable, boolean top) {
    return point.get(variable) == region.span(variable).end(top).exact();
  }

  private Result.Place placeOf(List<Node> point) {
    Result.Place place = region.hull();
    for (int i = 0; i < point.size(); i++) {
      End coordinate = End.of(workspace, point.get(i), false);
      place.lo[i] = coordinate.lo();
      place.hi[i] = coordinate.hi();
    }
    return place;
  }

  /** Tells whether a known zero in or beside the box settles it. */
  boolean settles(Box box) {
    workspace.budget.spend(touches.size());
    for (Touch touch : touches) {
      if (touch.target == box.target && isNear(box, touch) && settles(box, touch)) {
        return true;
      }
    }
    return false;
  }

  private boolean settles(Box box, Touch touch) {
    int[] variables = touch.target.variables;
    if (variables.length > 1) {
      double[] lo = box.lo.clone();
      double[] hi = box.hi.clone();
      for (int variable : variables) {
        lo[variable] = Math.min(lo[variable], touch.place.lo[variable]);
        hi[variable] = Math.max(hi[variable], touch.place.hi[variable]);
      }
      return !box.strict
          && touch.target.value.run(lo, hi)
          && Curvature.isConvex(touch.target, lo, hi);
    }
    int variable = variables[0];
    boolean atLower = isEnd(touch.point, variable, false);
    boolean atUpper = isEnd(touch.point, variable, true);
    boolean leftOut = (atLower || atUpper) && region.span(variable).end(atUpper).open();
    if ((box.strict && !leftOut) || !box.isFree(variable)) {
      return false;
    }
    Enclosure centre =
        Constants.enclose(graph, touch.point.get(variable), Math.max(BITS, box.bits));
    return touch
        .target
        .model(variable)
        .isPositiveAround(box, new TaylorModel.Centre(centre, touch.order, !atLower, !atUpper));
  }

  private static boolean isNear(Box box, Touch touch) {
    for (int variable : touch.target.variables) {
      double width = box.hi[variable] - box.lo[variable];
      if (!Double.isFinite(width)
          || touch.place.hi[variable] < box.lo[variable] - width
          || touch.place.lo[variable] > box.hi[variable] + width) {
        return false;
      }
    }
    return true;
  }
}
