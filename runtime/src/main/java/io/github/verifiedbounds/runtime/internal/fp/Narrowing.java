package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Narrows a node's operands to the values that can give its own. */
final class Narrowing {
  private static final double INFINITY = Values.INFINITY;

  private Narrowing() {}

  static void operandsOf(Node node, Propagation state) {
    Values result = state.of(node);
    switch (node.kind) {
      case CHOOSE -> choice(node, result, state);
      case LESS, AT_MOST -> comparison(node, result, state);
      case IS_FINITE, IS_NAN, SIGN_BIT -> test(node, result, state);
      case OPAQUE -> state.narrow(node.first(), result);
      case REAL -> real(node, result, state);
      case TO_BITS -> {
        Values operand = state.of(node.first());
        state.narrow(node.first(), FloatRanges.fromBits(operand.grid, result).withNan(true));
      }
      case FROM_BITS -> {
        if (!result.nan) {
          state.narrow(node.first(), FloatRanges.toBits(result));
        }
      }
      default -> java(node, result, state);
    }
  }

  private static void choice(Node node, Values result, Propagation state) {
    Values index = state.of(node.first());
    int first = node.place(index.least);
    int last = node.place(index.most);
    while (first < last && state.of(node.option(first)).meet(result).isEmpty()) {
      first++;
    }
    while (first < last && state.of(node.option(last)).meet(result).isEmpty()) {
      last--;
    }
    state.narrow(
        node.first(),
        Values.whole(
            first == 0 ? Long.MIN_VALUE : first,
            last == node.operands.length - 2 ? Long.MAX_VALUE : last));
    if (first == last) {
      state.narrow(node.option(first), result);
    }
  }

  private static void comparison(Node node, Values result, Propagation state) {
    if (!result.isPoint()) {
      return;
    }
    boolean holds = result.isTrue();
    state.narrow(node.first(), side(node, holds, true, state));
    state.narrow(node.second(), side(node, holds, false, state));
    // Where the difference is defined, both sides are numbers.
    state.narrow(node.exact, holds ? -INFINITY : 0, holds ? 0 : INFINITY);
  }

  /** The values of one side of a comparison for which it can have the given outcome. */
  static Values side(Node comparison, boolean holds, boolean left, Valuation valuation) {
    Values own = valuation.of(left ? comparison.first() : comparison.second());
    Values other = valuation.of(left ? comparison.second() : comparison.first());
    if (!holds && other.nan) {
      return own;
    }
    boolean strict = (comparison.kind == Kind.LESS) == holds;
    Values numbers = holds == left ? below(own, other, strict) : above(own, other, strict);
    return numbers.withNan(own.nan && !holds);
  }

  private static Values below(Values own, Values other, boolean strict) {
    if (own.grid == Grid.INTEGER && other.grid == Grid.INTEGER) {
      long step = strict && other.most > Long.MIN_VALUE ? 1 : 0;
      return own.meet(Values.whole(Long.MIN_VALUE, other.most - step));
    }
    return own.between(-INFINITY, strict && isDoubles(own) ? Math.nextDown(other.hi) : other.hi);
  }

  private static Values above(Values own, Values other, boolean strict) {
    if (own.grid == Grid.INTEGER && other.grid == Grid.INTEGER) {
      long step = strict && other.least < Long.MAX_VALUE ? 1 : 0;
      return own.meet(Values.whole(other.least + step, Long.MAX_VALUE));
    }
    return own.between(strict && isDoubles(own) ? Math.nextUp(other.lo) : other.lo, INFINITY);
  }

  /** Whether every member is a double, so that a strict bound moves on by one. */
  static boolean isDoubles(Values values) {
    return values.grid == Grid.INTEGER ? values.magnitude() <= 0x1p53 : values.grid != Grid.REAL;
  }

  private static void test(Node node, Values result, Propagation state) {
    if (!result.isPoint()) {
      return;
    }
    Values operand = state.of(node.first());
    Grid grid = operand.grid;
    boolean holds = result.isTrue();
    Values allowed;
    if (node.kind == Kind.SIGN_BIT) {
      allowed =
          holds ? Values.of(grid, -INFINITY, -0.0, false) : Values.of(grid, 0.0, INFINITY, true);
    } else if (node.kind == Kind.IS_NAN) {
      allowed = holds ? Values.none(grid, true) : operand.withNan(false);
    } else if (holds) {
      double max = grid == Grid.REAL ? INFINITY : Double.MAX_VALUE;
      allowed = operand.between(-max, max).withNan(false);
    } else if (grid == Grid.REAL || grid == Grid.INTEGER) {
      allowed = Values.none(grid, true);
    } else {
      double lo = operand.lo == -INFINITY ? -INFINITY : INFINITY;
      allowed = Values.of(grid, lo, operand.hi == INFINITY ? INFINITY : -INFINITY, true);
    }
    state.narrow(node.first(), allowed);
  }

  private static void java(Node node, Values result, Propagation state) {
    if (node.type.isFloating() && !result.nan && !state.isTied(node)) {
      untied(node, result, state);
    }
    if (!state.isTied(node) || !result.hasNumbers()) {
      return;
    }
    Values exact = state.of(node.exact);
    double lo = result.lo;
    double hi = result.hi;
    if (node.tie.roundsToInteger()) {
      Values offset = node.tie.offset(node.tie == Tie.TRUNCATE ? outward(result) : exact);
      lo = Outward.subDown(lo, offset.hi);
      hi = Outward.subUp(hi, offset.lo);
      if (isDoubles(exact)) {
        // A whole step away lies the next integer itself.
        lo = offset.hi == 1 ? Math.nextUp(lo) : lo;
        hi = offset.lo == -1 ? Math.nextDown(hi) : hi;
      }
    } else if (node.tie == Tie.APPROXIMATE) {
      double error = MathTable.error(node.function, exact.magnitude());
      lo = result.isBounded() ? Outward.subDown(lo, error) : -INFINITY;
      hi = result.isBounded() ? Outward.addUp(hi, error) : INFINITY;
    } else if (node.tie == Tie.NEAREST) {
      boolean single = node.type == JavaType.FLOAT;
      lo = single ? Math.nextDown((float) lo) : Math.nextDown(lo);
      hi = single ? Math.nextUp((float) hi) : Math.nextUp(hi);
    }
    state.narrow(node.exact, lo, hi);
  }

  /** Truncation widens a positive upper end and a negative lower end, and zero both ways. */
  private static Values outward(Values result) {
    return Values.real(result.lo <= 0 ? -1 : 1, result.hi >= 0 ? 1 : -1);
  }

  /** A result that is not NaN rules out NaN operands, which in turn may establish the tie. */
  private static void untied(Node node, Values result, Propagation state) {
    if (node.kind == Kind.APPROXIMATE) {
      return;
    }
    boolean keepsInfinity =
        switch (node.kind) {
          case NEGATE, ABS, ADD, SUBTRACT, MULTIPLY, SQRT, FMA, FLOOR, CEIL, RINT, CONVERT -> true;
          default -> false;
        };
    for (Node operand : node.operands) {
      Values numbers = state.of(operand).withNan(false);
      boolean finite = keepsInfinity && result.isBounded() && numbers.grid != Grid.REAL;
      state.narrow(
          operand, finite ? numbers.between(-Double.MAX_VALUE, Double.MAX_VALUE) : numbers);
    }
    if (node.kind == Kind.SQRT) {
      state.narrow(node.first(), 0, INFINITY);
    }
  }

  private static void real(Node node, Values result, Propagation state) {
    if (result.nan || node.operands.length == 0) {
      return;
    }
    Node a = node.first();
    Node b = node.second();
    Values left = state.of(a).asReal();
    Values right = state.of(b).asReal();
    if (left.nan || right.nan) {
      return;
    }
    switch (node.op) {
      case NEGATE -> narrow(a, Reals.negate(result), state);
      case ADD -> {
        narrow(a, Reals.subtract(result, right), state);
        narrow(b, Reals.subtract(result, left), state);
      }
      case SUBTRACT -> {
        narrow(a, Reals.add(result, right), state);
        narrow(b, Reals.subtract(left, result), state);
      }
      case MULTIPLY -> product(node, result, state);
      case DIVIDE -> {
        narrow(a, Reals.multiply(result, right), state);
        factor(b, left, result, state);
      }
      case ABS -> size(a, result, state);
      case SQRT -> narrow(a, Reals.square(result), state);
      case MIN, MAX -> extreme(node, result, state);
      default -> {}
    }
  }

  private static void product(Node node, Values result, Propagation state) {
    if (Transfer.isSquare(node, state)) {
      size(node.first(), Reals.apply(Op.SQRT, result), state);
    } else {
      factor(node.first(), result, state.of(node.second()), state);
      factor(node.second(), result, state.of(node.first()), state);
    }
  }

  /** If the other factor and the product can both be zero, this factor can be anything. */
  private static void factor(Node node, Values product, Values other, Propagation state) {
    if (!node.isConstant() && !(other.contains(0) && product.contains(0))) {
      narrow(node, Reals.divide(product, other), state);
    }
  }

  private static void size(Node node, Values size, Propagation state) {
    Values own = state.of(node);
    state.narrow(
        node, own.lo > -size.lo ? size.lo : -size.hi, own.hi < size.lo ? -size.lo : size.hi);
  }

  private static void extreme(Node node, Values result, Propagation state) {
    boolean min = node.op == Op.MIN;
    for (int i = 0; i < 2; i++) {
      Values other = state.of(node.operands[1 - i]);
      boolean chosen =
          (min ? other.lo > result.hi : other.hi < result.lo)
              || state.copied(node).is(node.operands[i]);
      state.narrow(
          node.operands[i],
          min || chosen ? result.lo : -INFINITY,
          !min || chosen ? result.hi : INFINITY);
    }
  }

  private static void narrow(Node node, Values allowed, Propagation state) {
    state.narrow(node, allowed.lo, allowed.hi);
  }
}
