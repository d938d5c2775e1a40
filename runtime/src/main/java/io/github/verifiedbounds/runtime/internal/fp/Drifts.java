package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the error of each node on a box. By the mean value theorem, the error of an operation is
 * its own rounding plus its operands' errors times its slopes between the Java and the ideal
 * operands. Slopes are intervals over both, so no term of higher order is left over.
 *
 * <p>The ideal is either the exact run, which takes its own branches, or the real function of the
 * path that Java takes, in which whatever is rounded to an integer counts as given.
 */
final class Drifts {
  private final Valuation valuation;
  private final @Nullable Relaxation relaxation;
  private final boolean exactRun;
  private Drift[] drifts = new Drift[0];
  private Map<Node, Node> twins = Map.of();

  Drifts(Valuation valuation, @Nullable Relaxation relaxation, boolean exactRun) {
    this.valuation = valuation;
    this.relaxation = relaxation;
    this.exactRun = exactRun;
  }

  /** Names the nodes that hold the exact run's outcomes at the places where the runs can part. */
  void consult(Map<Node, Node> outcomes) {
    twins = outcomes;
  }

  Drift of(Node node) {
    return node.isConstant() || node.id >= drifts.length ? node.drift : drifts[node.id];
  }

  /** Works out every node's drift on the valuation's present box. */
  void evaluate(Cone cone, Budget budget) {
    if (drifts.length < cone.size) {
      drifts = new Drift[cone.size];
    }
    boolean sharp = valuation.bits() > 0;
    Node[] nodes = cone.all;
    for (Node node : nodes) {
      Drift drift = exactRun && node.fixed && !sharp ? node.drift : derive(node);
      Node twin = twins.get(node);
      drifts[node.id] = twin == null || drift.isNone() ? drift : atFork(node, drift, twin);
    }
    budget.spend(nodes.length * (sharp ? 20L : 3L));
  }

  private Drift atFork(Node node, Drift drift, Node twin) {
    Values ideal = valuation.of(twin).asReal();
    if (!ideal.isDefined()) {
      return drift;
    }
    return drift.isKnown()
        ? own(node, drift.error(), RoundingError.narrower(drift.ideal(), ideal))
        : own(node, Reals.subtract(valuation.of(node), ideal), ideal);
  }

  /**
   * Encloses a node's error. Slopes are multiplied from the result backward, so that the effects of
   * one rounding along several paths can cancel.
   */
  Values error(Node target, Cone cone) {
    Values forward = of(target).error();
    if (!forward.isBounded() || forward.isZero()) {
      return forward;
    }
    @Nullable Values[] weights = new Values[cone.size];
    weights[target.id] = Values.ONE;
    Values total = Values.ZERO;
    for (int i = cone.all.length - 1; i >= 0; i--) {
      Values weight = weights[cone.all[i].id];
      if (weight != null) {
        Drift drift = of(cone.all[i]);
        total = drift.own().isZero() ? total : Reals.add(total, times(weight, drift.own()));
        push(weights, drift.first(), weight, drift.firstSlope());
        push(weights, drift.second(), weight, drift.secondSlope());
      }
    }
    return RoundingError.narrower(forward, total);
  }

  private static void push(
      @Nullable Values[] weights, @Nullable Node node, Values weight, Values slope) {
    if (node != null) {
      Values before = weights[node.id];
      Values share = times(weight, slope);
      weights[node.id] = before == null ? share : Reals.add(before, share);
    }
  }

  private static Values times(Values a, Values b) {
    return b.lo == 1 && b.hi == 1 ? a : Reals.multiply(a, b);
  }

  /** Works out one node's drift from those of its operands. */
  Drift derive(Node node) {
    return switch (node.kind) {
      case CONSTANT -> exactRun ? node.drift : Drift.NONE;
      case INPUT, OPAQUE -> Drift.NONE;
      case UNKNOWN -> exactRun ? Drift.UNKNOWN : Drift.NONE;
      case REAL ->
          exactRun || valuation.copied(node).is(node) ? real(node) : sameAs(valuation.copied(node));
      case CHOOSE -> choice(node);
      default -> {
        if (!exactRun && !followsRealFunction(node, valuation)) {
          yield Drift.NONE;
        }
        yield node.type == JavaType.BOOLEAN ? condition(node) : java(node);
      }
    };
  }

  /** Whether the real function of a path goes on through this Java operation. */
  static boolean followsRealFunction(Node node, Valuation valuation) {
    boolean underflows = node.tie == Tie.NEAREST && valuation.of(node).isZero();
    return node.tie != Tie.NONE && !node.tie.roundsToInteger() && !underflows;
  }

  private Values ideal(Node node) {
    return of(node).isNone() ? valuation.of(node).asReal() : of(node).ideal();
  }

  private boolean hasExactOperands(Node node) {
    for (Node operand : node.operands) {
      if (!of(operand).isNone()) {
        return false;
      }
    }
    return true;
  }

  private Drift real(Node node) {
    if (node.operands.length == 0 || (of(node.first()).isNone() && of(node.second()).isNone())) {
      return Drift.NONE;
    }
    Drift p = of(node.first());
    Drift q = node.op.arity() == 2 ? of(node.second()) : Drift.NONE;
    Values java = valuation.of(node);
    Values a = ideal(node.first());
    Values b = ideal(node.second());
    boolean square = node.op == Op.MULTIPLY && node.first().is(node.second());
    Values ideal = square ? Reals.square(a) : Reals.apply(node.op, a, b);
    if (!p.isKnown() || !q.isKnown() || !java.isBounded() || !ideal.isDefined()) {
      return Drift.UNKNOWN;
    }
    a = a.hull(valuation.of(node.first()).asReal());
    b = b.hull(valuation.of(node.second()).asReal());
    Values first = p.isNone() ? Values.ZERO : Slopes.of(node.op, false, a, b);
    Values second = q.isNone() ? Values.ZERO : Slopes.of(node.op, true, a, b);
    Values error = Reals.add(times(p.error(), first), times(q.error(), second));
    Values apart = Reals.subtract(java, ideal);
    if (node.op == Op.SQRT) {
      // |sqrt(a) - sqrt(b)| <= sqrt(|a - b|), which holds at zero too.
      double root = Outward.sqrtUp(p.error().magnitude());
      apart = RoundingError.narrower(apart, Reals.plusOrMinus(root));
    }
    if (!first.isBounded() || !second.isBounded() || apart.width() < error.width() / 2) {
      return Drift.own(apart, ideal);
    }
    if ((node.op == Op.MIN || node.op == Op.MAX) && a.lo <= b.hi && b.lo <= a.hi) {
      // Both are monotone and shift with their operands, so the error lies between the two.
      return own(node, p.error().hull(q.error()), ideal);
    }
    return new Drift(
        error,
        RoundingError.narrower(ideal, Reals.subtract(java, error)),
        Values.ZERO,
        p.isNone() ? null : node.first(),
        first,
        q.isNone() ? null : node.second(),
        second);
  }

  private Drift own(Node node, Values error, Values ideal) {
    Values java = valuation.of(node);
    if (!error.isBounded() || !java.isBounded() || !ideal.isDefined()) {
      return Drift.UNKNOWN;
    }
    return Drift.own(
        RoundingError.narrower(error, Reals.subtract(java, ideal)),
        RoundingError.narrower(ideal, Reals.subtract(java, error)));
  }

  private Drift java(Node node) {
    boolean rounds = node.tie == Tie.NEAREST || node.tie == Tie.APPROXIMATE;
    boolean tied = valuation.isTied(node) && valuation.of(node).isBounded();
    boolean partial = node.kind == Kind.REMAINDER || node.kind == Kind.IEEE_REMAINDER;
    if (!rounds && hasExactOperands(node) && (tied || (exactRun && !partial))) {
      return Drift.NONE;
    }
    Drift before = of(node.exact);
    if (!tied || !before.isKnown()) {
      return Drift.UNKNOWN;
    }
    Values ideal = ideal(node.exact);
    if (node.type.isIntegral() && ideal.magnitude() > (double) node.type.max()) {
      return Drift.UNKNOWN;
    }
    if (node.tie.roundsToInteger()) {
      return before.isNone() ? Drift.NONE : integer(node, before);
    }
    Values own = RoundingError.of(node, valuation);
    Node first = before.isNone() ? null : node.exact;
    return new Drift(
        Reals.add(before.error(), own), ideal, own, first, Values.ONE, null, Values.ZERO);
  }

  /** The two runs round to different integers if a step lies between their operands. */
  private Drift integer(Node node, Drift before) {
    Values java = valuation.of(node);
    Values operand = before.ideal();
    Values ideal = FloatRanges.toInteger(node.tie, operand);
    boolean oneSign = node.tie != Tie.TRUNCATE || !operand.contains(0);
    if (java.isNumber() && node.tie != Tie.RINT && oneSign) {
      // Measured from Java's integer, an error below the operand's last bit still shows.
      Values past = Reals.subtract(Reals.subtract(valuation.of(node.exact), java), before.error());
      Tie tie = node.tie != Tie.TRUNCATE ? node.tie : operand.lo > 0 ? Tie.FLOOR : Tie.CEIL;
      ideal = RoundingError.narrower(ideal, Reals.add(java, FloatRanges.toInteger(tie, past)));
    }
    // A tie to even can add one more step.
    double reach = node.tie == Tie.RINT ? 1 : 0;
    Values steps =
        Values.real(
            Outward.subDown(Math.floor(before.error().lo), reach),
            Outward.addUp(Math.ceil(before.error().hi), reach));
    return own(node, steps, ideal);
  }

  private Drift condition(Node node) {
    if (hasExactOperands(node)) {
      return Drift.NONE;
    }
    Values ideal = Values.ANY_REAL;
    if (node.isComparison() && of(node.exact).isKnown() && valuation.of(node.exact).isDefined()) {
      Values gap = ideal(node.exact);
      boolean strict = node.kind == Kind.LESS;
      ideal = Values.truth(strict ? gap.hi >= 0 : gap.hi > 0, strict ? gap.lo < 0 : gap.lo <= 0);
      if (of(node.exact).isNone()) {
        return Drift.NONE;
      }
    } else if (node.isComparison()) {
      return isSettled(node.first(), node.second()) || isSettled(node.second(), node.first())
          ? Drift.NONE
          : Drift.UNKNOWN;
    } else if (of(node.first()).isKnown()) {
      Values operand = ideal(node.first());
      ideal =
          node.kind == Kind.SIGN_BIT
              ? Values.truth(operand.hi >= 0, operand.lo <= 0)
              : node.kind == Kind.IS_FINITE ? Values.TRUE : Values.FALSE;
    }
    return own(node, Values.real(-1, 1), ideal.asReal());
  }

  /** An input that is NaN or infinite compares the same way with every number. */
  private boolean isSettled(Node special, Node number) {
    return of(special).isNone()
        && !valuation.of(special).asReal().hasNumbers()
        && of(number).isKnown()
        && valuation.of(number).isBounded();
  }

  /** The drift of a node that hands on another, in Java and in the ideal alike. */
  private Drift sameAs(Node source) {
    Drift drift = of(source);
    return drift.isNone()
        ? drift
        : new Drift(
            drift.error(), drift.ideal(), Values.ZERO, source, Values.ONE, null, Values.ZERO);
  }

  private Drift choice(Node node) {
    Values index = valuation.of(node.first());
    Drift parting = of(node.first());
    if ((parting.isNone() || !exactRun) && index.isPoint()) {
      return sameAs(node.option(index.least));
    }
    if (!exactRun) {
      return Drift.NONE;
    }
    if (!parting.isKnown()) {
      return Drift.UNKNOWN;
    }
    Values idealIndex = ideal(node.first());
    Values error = Values.none(Grid.REAL, false);
    Values ideal = error;
    int last = node.place((long) Math.floor(idealIndex.hi));
    for (int place = Math.min(last, node.place((long) Math.ceil(idealIndex.lo)));
        place <= last;
        place++) {
      Node option = node.option(place);
      Values jump = parting.isNone() ? Values.ZERO : jump(node, option);
      error = error.hull(Reals.add(jump, of(option).error()));
      ideal = ideal.hull(ideal(option));
    }
    return error.isZero() ? Drift.NONE : own(node, error, ideal);
  }

  /** Java's value of a choice, less Java's value of the option that the exact run takes. */
  private Values jump(Node choice, Node option) {
    if (valuation.chosen(choice).is(valuation.chosen(option)) && valuation.of(option).isBounded()) {
      return Values.ZERO;
    }
    Values jump = Reals.subtract(valuation.of(choice), valuation.of(option));
    boolean related = choice.type != JavaType.BOOLEAN && jump.isBounded() && !jump.isPoint();
    return relaxation != null && related && valuation.of(choice.first()).isPoint()
        ? RoundingError.narrower(jump, relaxation.difference(choice, option))
        : jump;
  }
}
