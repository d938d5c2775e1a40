package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries the methods on one box, the cheapest first. */
final class BoxProver {
  private static final int FIRST_BITS = 128;
  private static final int MAX_BITS = 1024;
  private static final int ACCURATE_BITS = 24;
  private static final int BOXES_BEFORE_TAYLOR = 10;
  private static final int BOXES_BEFORE_TOUCHES = 4;

  private static final int MAX_HESSIAN_VARIABLES = 12;
  private static final int SPLITS_BEFORE_FACE = 8;
  private static final double UNDERFLOW = 0x1p-1000;

  final Refuter refuter;
  final Slopes slopes;

  private final Workspace workspace;
  private final Graph graph;
  private final Region region;
  private final Touches touches;
  private final IdentityHashMap<Node, Compiled> compiled = new IdentityHashMap<>();
  private final Payoff affine = new Payoff(40, 10);
  private final Payoff hessian = new Payoff(60, 5);
  private long boxes;

  BoxProver(Workspace workspace, Inequality goal, Region region) {
    this.workspace = workspace;
    this.region = region;
    graph = workspace.graph;
    refuter = new Refuter(workspace, goal, region);
    slopes = new Slopes(region);
    touches = new Touches(workspace, region, refuter);
  }

  Compiled compile(Node term) {
    Compiled known = compiled.get(term);
    if (known == null) {
      known = new Compiled(workspace, region, term);
      compiled.put(term, known);
    }
    return known;
  }

  /** Returns the method that settles the box, or null. The box may shrink on the way. */
  @Nullable Method settle(Box box) {
    boxes++;
    if (!applyConditions(box)) {
      return Method.EXCLUDED;
    }
    while (true) {
      FastEvaluator value = box.target.value;
      box.defined |= value.run(box.lo, box.hi);
      double natural = value.lower(0);
      if (box.isSettledBy(natural)) {
        return box.collapsed ? Method.MONOTONICITY : Method.INTERVALS;
      }
      if (box.target.term.hasKink() && retarget(box, box.target.kinks().within(box.lo, box.hi))) {
        continue;
      }
      if (box.dimension() == 0 && settlesExactly(box)) {
        return Method.EXACT;
      }
      if (settlesByAffineForm(box)) {
        return Method.AFFINE;
      }
      boolean continuous = box.defined || region.total();
      slopes.forget();
      if (continuous && box.dimension() > 0) {
        slopes.measure(box);
        if (slopes.collapse(box)) {
          continue;
        }
      }
      if (box.isSettledBy(Asymptotics.lowerBound(graph, box))) {
        return Method.ASYMPTOTICS;
      }
      Compiled target = box.target;
      int dimension = box.dimension();
      Method method = settleFromCentre(box, continuous, natural);
      if (method != null || (box.target == target && box.dimension() == dimension)) {
        return method;
      }
    }
  }

  private boolean settlesByAffineForm(Box box) {
    if (!box.defined
        || box.dimension() < 2
        || box.target.variables.length > AffineForm.MAX_VARIABLES
        || !affine.allows(boxes)) {
      return false;
    }
    boolean settled = box.isSettledBy(box.target.affine().lowerBound(box.lo, box.hi));
    affine.record(settled);
    return settled;
  }

  private boolean applyConditions(Box box) {
    if (box.active.isEmpty()) {
      return true;
    }
    List<Box.Condition> open = new ArrayList<>();
    for (Box.Condition condition : box.active) {
      FastEvaluator value = condition.term().value;
      boolean defined = value.run(box.lo, box.hi);
      if (condition.sign().failsOn(value.lower(0), value.upper(0))) {
        return false;
      }
      if (!defined || !condition.sign().holdsOn(value.lower(0), value.upper(0))) {
        open.add(condition);
        if (!slopes.contract(box, condition)) {
          return false;
        }
      }
    }
    box.active = open;
    return true;
  }

  private boolean retarget(Box box, Node equal) {
    if (equal == box.target.term) {
      return false;
    }
    Compiled before = box.target;
    box.target = compile(workspace.algebra.tidy(equal));
    return box.target != before;
  }

  /** Puts the exact values of the fixed variables into a term. */
  private Node onFace(Box box, Compiled term) {
    IdentityHashMap<Node, Node> values = new IdentityHashMap<>();
    for (int variable : term.variables) {
      if (!box.isFree(variable)) {
        values.put(graph.variable(variable), box.fixedValue(graph, region, variable));
      }
    }
    return values.isEmpty() ? term.term : graph.replace(term.term, values);
  }

  private boolean settlesExactly(Box box) {
    if (box.target.value.upper(0) >= 0
        && Sign.of(box.strict).admits(workspace.sign(onFace(box, box.target)))) {
      return true;
    }
    for (Box.Condition condition : box.active) {
      boolean fixed = true;
      for (int variable : condition.term().variables) {
        fixed &= !box.isFree(variable);
      }
      if (fixed && condition.sign().rejects(workspace.sign(onFace(box, condition.term())))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Method settleFromCentre(Box box, boolean continuous, double natural) {
    int dimension = box.dimension();
    slopes.centre(box, dimension == 1);
    FastEvaluator value = box.target.value;
    value.run(slopes.centreLo, slopes.centreHi);
    double lo = value.lower(0);
    double hi = value.upper(0);
    boolean noisy = !(hi - lo <= Math.scalb(Math.abs(lo), -ACCURATE_BITS / 2)) || lo == 0;
    if (continuous && box.isSettledBy(slopes.lowerBound(box, lo))) {
      return Method.MEAN_VALUE;
    }
    for (int i = 0; continuous && i < box.active.size(); i++) {
      if (box.isSettledBy(slopes.lowerBoundUnder(box, lo, box.active.get(i)))) {
        return Method.MEAN_VALUE;
      }
    }
    boolean onFace = dimension > 0 && dimension < box.target.variables.length;
    if (onFace && (noisy || box.splitsOnFace > SPLITS_BEFORE_FACE * dimension)) {
      if (retarget(box, onFace(box, box.target))) {
        return null;
      }
    }
    boolean allowed = !Refuter.excludes(box, slopes.centreLo, slopes.centreHi);
    if (noisy && allowed && dimension > 0) {
      Enclosure precise = refine(box);
      lo = precise.lowerDouble();
      hi = precise.upperDouble();
    }
    if (allowed && (lo < 0 || (lo == 0 && (box.strict || box.collapsed))) && offerCentre()) {
      return null;
    }
    if (noisy && continuous && box.isSettledBy(slopes.lowerBound(box, lo))) {
      return Method.PRECISION;
    }
    boolean outOfRange = natural > -UNDERFLOW || (noisy && natural == Double.NEGATIVE_INFINITY);
    if (outOfRange && settlesPrecisely(box)) {
      return Method.PRECISION;
    }
    return settleByDerivatives(box, noisy, Math.max(-lo, hi));
  }

  private boolean offerCentre() {
    return refuter.offer(Refuter.inside(slopes.centreLo, slopes.centreHi));
  }

  /** Evaluates at the centre with as many bits as the cancellation there takes. */
  private Enclosure refine(Box box) {
    Enclosure[] centre = enclosures(slopes.centreLo, slopes.centreHi);
    int bits = workspace.bits(Math.max(FIRST_BITS, box.bits));
    int most = box.dimension() == 1 ? MAX_BITS : 2 * FIRST_BITS;
    Enclosure value = box.target.precise(centre, bits);
    while (!Constants.isAccurate(value, ACCURATE_BITS)
        && bits < most
        && workspace.bits(2 * bits) > bits) {
      bits = workspace.bits(2 * bits);
      value = box.target.precise(centre, bits);
    }
    // A centre that is exactly a zero says nothing of the precision that the box needs.
    box.bits =
        Constants.isAccurate(value, ACCURATE_BITS)
            ? bits
            : workspace.bits(Math.max(FIRST_BITS, box.bits));
    return value;
  }

  /** Evaluates over the whole box with more bits, and with exponents that do not overflow. */
  boolean settlesPrecisely(Box box) {
    int bits = workspace.bits(Math.max(FIRST_BITS, box.bits));
    Enclosure[] sides = enclosures(box.lo, box.hi);
    for (int variable : box.target.variables) {
      Span span = region.span(variable);
      if (box.lo[variable] < span.lower().hi() || box.hi[variable] > span.upper().lo()) {
        sides[variable] = sides[variable].intersect(span.enclose(graph, bits));
      }
    }
    return Sign.of(box.strict).holdsOn(box.target.precise(sides, bits));
  }

  private @Nullable Method settleByDerivatives(Box box, boolean noisy, double size) {
    if (boxes > BOXES_BEFORE_TOUCHES) {
      touches.explore(box);
    }
    if (!box.defined || refuter.found() != null) {
      return null;
    }
    if (touches.settles(box)) {
      return Method.TOUCH;
    }
    int dimension = box.dimension();
    if (dimension == 1 && (noisy || boxes > BOXES_BEFORE_TAYLOR)) {
      return settlesByTaylor(box, size) ? Method.TAYLOR : null;
    }
    if (dimension < 2
        || !hessian.allows(boxes)
        || box.target.variables.length > MAX_HESSIAN_VARIABLES) {
      return null;
    }
    boolean settled = box.isSettledBy(Curvature.lowerBound(box, slopes));
    hessian.record(settled || slopes.collapse(box));
    return settled ? Method.SECOND_ORDER : null;
  }

  private boolean settlesByTaylor(Box box, double size) {
    int variable = box.firstFree();
    TaylorModel model = box.target.model(variable);
    if (Double.isInfinite(box.lo[variable]) || Double.isInfinite(box.hi[variable])) {
      boolean halfLine = Double.isFinite(box.lo[variable]) || Double.isFinite(box.hi[variable]);
      return halfLine && box.isSettledBy(model.lowerBoundOfTail(box));
    }
    double centre = slopes.centreLo[variable];
    if (box.isSettledBy(model.lowerBound(box, centre, size))) {
      return true;
    }
    if (Double.isFinite(model.suspect())) {
      double[] point = Refuter.inside(box.lo, box.hi);
      point[variable] = model.suspect();
      box.target.value.run(point, point);
      if (box.target.value.lower(0) <= 0 && !Refuter.excludes(box, point, point)) {
        refuter.offer(point);
      }
    }
    return false;
  }

  static Enclosure[] enclosures(double[] lo, double[] hi) {
    Enclosure[] sides = new Enclosure[lo.length];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = Enclosure.of(lo[i], hi[i]);
    }
    return sides;
  }
}
