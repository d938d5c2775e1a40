package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Works out a node's values from those of its operands. */
final class Transfer {
  private Transfer() {}

  static Values of(Node node, Valuation valuation) {
    Values values = direct(node, valuation);
    if (node.exact.is(node) || node.tie == Tie.APPROXIMATE || !valuation.isTied(node)) {
      return values;
    }
    // An operation whose real counterpart has a value does not give NaN.
    values = values.withNan(false);
    // The real number may be known better than the operands are, one by one.
    Values exact = valuation.of(node.exact);
    if (node.tie.roundsToInteger()) {
      return values.between(node.tie.round(exact.lo), node.tie.round(exact.hi));
    }
    if (node.tie == Tie.SAME) {
      return values.between(exact.lo, exact.hi);
    }
    return values.between(
        FloatRanges.round(values.grid, exact.lo), FloatRanges.round(values.grid, exact.hi));
  }

  private static Values direct(Node node, Valuation valuation) {
    if (node.operands.length == 0) {
      return node.values;
    }
    Values a = valuation.of(node.first());
    Values b = valuation.of(node.second());
    return switch (node.kind) {
      case REAL -> real(node, valuation, a, b);
      case CHOOSE -> choice(node, valuation, a);
      case OPAQUE -> a;
      case LESS, AT_MOST -> comparison(node, valuation, a, b);
      case IS_FINITE -> Values.truth(!a.isDefined(), a.asReal().hasNumbers());
      case IS_NAN -> Values.truth(a.hasNumbers(), a.nan);
      case SIGN_BIT ->
          Values.truth(a.nan || Double.compare(a.hi, 0.0) >= 0, Double.compare(a.lo, 0.0) < 0);
      case APPROXIMATE -> MathTable.results(node, valuation);
      case TO_BITS -> FloatRanges.toBits(a);
      case FROM_BITS -> FloatRanges.fromBits(Values.gridOf(node.type), a);
      case ROUND -> WholeRanges.convert(node.type, a, true);
      case CONVERT ->
          node.type.isFloating()
              ? rounded(node, valuation, a)
              : WholeRanges.convert(node.type, a, false);
      default ->
          node.type.isIntegral()
              ? WholeRanges.apply(node.kind, node.type, a, b)
              : floating(node, valuation, a, b);
    };
  }

  private static Values rounded(Node node, Valuation valuation, Values a) {
    Grid grid = Values.gridOf(node.type);
    Values result = FloatRanges.convert(grid, a);
    if ((valuation.bits() == 0 && !node.first().fixed) || a.grid != Grid.REAL || !a.isBounded()) {
      return result;
    }
    Enclosure precise = valuation.enclosure(node.first());
    return grid == Grid.FLOAT
        ? result.between(precise.lower().floatValue(), precise.upper().floatValue())
        : result.between(precise.lower().doubleValue(), precise.upper().doubleValue());
  }

  private static Values floating(Node node, Valuation valuation, Values a, Values b) {
    return switch (node.kind) {
      case NEGATE -> FloatRanges.negate(a);
      case ABS -> FloatRanges.abs(a);
      case MIN -> FloatRanges.min(a, b);
      case MAX -> FloatRanges.negate(FloatRanges.min(FloatRanges.negate(a), FloatRanges.negate(b)));
      case SQRT -> FloatRanges.sqrt(a);
      case FMA -> FloatRanges.fma(a, b, valuation.of(node.operands[2]));
      case REMAINDER -> FloatRanges.remainder(false, a, b);
      case IEEE_REMAINDER -> FloatRanges.remainder(true, a, b);
      case FLOOR, CEIL, RINT, TRUNCATE ->
          FloatRanges.toInteger(node.tie, node.type == Node.REAL ? a.asReal() : a);
      default ->
          node.kind == Kind.MULTIPLY
                  && valuation.chosen(node.first()).is(valuation.chosen(node.second()))
              ? FloatRanges.square(a)
              : FloatRanges.arithmetic(node.kind, a, b);
    };
  }

  private static Values real(Node node, Valuation valuation, Values a, Values b) {
    if (isSquare(node, valuation)) {
      return Reals.square(a.asReal());
    }
    if (node.operands.length == 3 && a.isDefined() && b.isDefined()) {
      Values order = valuation.of(node.operands[2]);
      if (order.isPoint()) {
        Values chosen = order.isTrue() == (node.op == Op.MIN) ? a : b;
        return chosen.asReal().meet(Reals.apply(node.op, a, b));
      }
    }
    return Reals.apply(node.op, a, b);
  }

  static boolean isSquare(Node node, Valuation valuation) {
    return node.is(Op.MULTIPLY)
        && valuation.source(node.first()).is(valuation.source(node.second()));
  }

  private static Values choice(Node node, Valuation valuation, Values index) {
    int first = node.place(index.least);
    int last = node.place(index.most);
    Values result = Values.none(Values.gridOf(node.type), false);
    for (int place = first; place <= last; place++) {
      Values option = valuation.of(node.option(place));
      if (first == last) {
        return option;
      }
      result = result.hull(whenChosen(node.first(), place == 1, node.option(place), valuation));
    }
    return result;
  }

  /** An option that the condition itself compares, as in a clamp, keeps to its side. */
  private static Values whenChosen(
      Node condition, boolean holds, Node option, Valuation valuation) {
    if (condition.isComparison()) {
      if (condition.first().is(option)) {
        return Narrowing.side(condition, holds, true, valuation);
      }
      if (condition.second().is(option)) {
        return Narrowing.side(condition, holds, false, valuation);
      }
    }
    return valuation.of(option);
  }

  private static Values comparison(Node node, Valuation valuation, Values a, Values b) {
    boolean strict = node.kind == Kind.LESS;
    if (!a.hasNumbers() || !b.hasNumbers()) {
      return Values.FALSE;
    }
    boolean whole = a.grid == Grid.INTEGER && b.grid == Grid.INTEGER;
    int lowest = whole ? Long.compare(a.least, b.most) : compare(a.lo, b.hi);
    int highest = whole ? Long.compare(a.most, b.least) : compare(a.hi, b.lo);
    Values gap = valuation.of(node.exact);
    if (!node.exact.is(node) && gap.isDefined()) {
      lowest = Math.max(lowest, compare(gap.lo, 0));
      highest = Math.min(highest, compare(gap.hi, 0));
      if (valuation.bits() > 0) {
        // A gap below the least double has a sign, too.
        Enclosure precise = valuation.enclosure(node.exact);
        lowest = Math.max(lowest, precise.lower().signum());
        highest = Math.min(highest, precise.upper().signum());
      }
    }
    return Values.truth(
        a.nan || b.nan || (strict ? highest >= 0 : highest > 0), strict ? lowest < 0 : lowest <= 0);
  }

  private static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }
}
