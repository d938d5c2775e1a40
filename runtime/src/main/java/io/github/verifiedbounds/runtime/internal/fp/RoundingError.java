package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Encloses the error of one operation: its result minus the real number that it is tied to. */
final class RoundingError {
  /** Above this size the error terms of products and quotients cannot underflow. */
  private static final double SAFE = 0x1p-900;

  private static final int GRAIN_DEPTH = 4;

  private RoundingError() {}

  /** The node must be tied, and its values bounded. */
  static Values of(Node node, Valuation valuation) {
    Values exact = valuation.of(node.exact);
    Values result = valuation.of(node);
    if (node.tie == Tie.SAME) {
      return Values.ZERO;
    }
    if (node.tie.roundsToInteger()) {
      Values offset = node.tie.offset(exact);
      if (node.exact.is(Op.DIVIDE) && node.exact.first().isWhole && node.exact.second().isWhole) {
        // A quotient of integers that is no integer is at least 1 / divisor away from one.
        double divisor = valuation.of(node.exact.second()).magnitude();
        double reach = Outward.subUp(1, Outward.divDown(1, Math.max(1, divisor)));
        offset = offset.between(-reach, reach);
      }
      return offset;
    }
    if (valuation.bits() > 0 && result.isNumber()) {
      Values precise = Values.of(result.enclosure().subtract(valuation.enclosure(node.exact), 64));
      return narrower(precise, bound(node, valuation));
    }
    if (node.tie == Tie.NEAREST && result.isNumber() && node.exact.kind == Kind.REAL) {
      Values signed = atPoint(node.exact, result.lo, valuation);
      if (signed.isBounded()) {
        return signed;
      }
    }
    return narrower(bound(node, valuation), Reals.subtract(result, exact));
  }

  /** Of two enclosures of one number; they are disjoint only on a box without points. */
  static Values narrower(Values first, Values second) {
    Values both = first.meet(second);
    return both.hasNumbers() ? both : first;
  }

  private static Values bound(Node node, Valuation valuation) {
    double size = valuation.of(node.exact).magnitude();
    if (node.tie == Tie.APPROXIMATE) {
      return Reals.plusOrMinus(MathTable.error(node.function, size));
    }
    boolean single = node.type == JavaType.FLOAT;
    double smallest = single ? Float.MIN_VALUE : Double.MIN_VALUE;
    double grain = grain(node.exact, valuation, GRAIN_DEPTH);
    if (grain >= smallest && size <= grain * (single ? 0x1p24 : 0x1p53) && size < Values.INFINITY) {
      return Values.ZERO;
    }
    // Up to a power of two the spacing is that of the binade below it.
    double bound = Math.max(Double.MIN_VALUE, spacing(single, Math.nextDown(size)) / 2);
    if (node.kind == Kind.ADD || node.kind == Kind.SUBTRACT) {
      // Each operand is itself a candidate for the nearest value.
      double a = valuation.of(node.first()).magnitude();
      bound = Math.min(bound, Math.min(a, valuation.of(node.second()).magnitude()));
    }
    double scale = scale(node, valuation);
    if (scale > 0) {
      double normal = single ? Float.MIN_NORMAL : Double.MIN_NORMAL;
      boolean exact = scale >= 1 || valuation.of(node.exact).leastMagnitude() >= normal;
      bound = exact ? 0 : Math.min(bound, smallest);
    }
    return Reals.plusOrMinus(bound);
  }

  /** The distance between neighbours in the binade of a number that need not be on the grid. */
  private static double spacing(boolean single, double size) {
    return single ? Math.max(Float.MIN_VALUE, Math.ulp(size) * 0x1p29) : Math.ulp(size);
  }

  /** The power of two by which an operation merely scales its operand, or 0. */
  private static double scale(Node node, Valuation valuation) {
    double first = powerOfTwo(valuation.of(node.first()));
    double second = powerOfTwo(valuation.of(node.second()));
    return switch (node.kind) {
      case ADD -> node.first().is(node.second()) ? 2 : 0;
      case MULTIPLY -> Math.max(first, second);
      case DIVIDE -> second == 0 ? 0 : 1 / second;
      case SCALB -> valuation.of(node.second()).lo >= 0 ? 1 : 0.5;
      default -> 0;
    };
  }

  private static double powerOfTwo(Values values) {
    boolean is = values.isNumber() && lowestBit(values.lo) == Math.abs(values.lo);
    return is ? Math.abs(values.lo) : 0;
  }

  private static double lowestBit(double value) {
    long bits = Double.doubleToRawLongBits(value) | 1L << 52;
    return value == 0 ? 0x1p1023 : Math.scalb(Math.ulp(value), Long.numberOfTrailingZeros(bits));
  }

  /** A power of two of which every value of the node is a multiple, or 0. */
  private static double grain(Node start, Valuation valuation, int depth) {
    Node node = valuation.source(start);
    Values values = valuation.of(node);
    if (values.isNumber()) {
      return lowestBit(values.lo);
    }
    if (node.kind == Kind.REAL) {
      return depth == 0 ? 0 : realGrain(node, valuation, depth - 1);
    }
    double own =
        switch (values.grid) {
          case REAL -> 0;
          case INTEGER -> 1;
          default -> spacing(values.grid == Grid.FLOAT, values.leastMagnitude());
        };
    if (node.tie.roundsToInteger()) {
      return Math.max(1, own);
    }
    // Rounding to nearest drops low bits and adds none.
    boolean keeps = node.tie == Tie.NEAREST || node.tie == Tie.SAME;
    boolean inherits = keeps && depth > 0 && valuation.isTied(node);
    return inherits ? Math.max(own, grain(node.exact, valuation, depth - 1)) : own;
  }

  private static double realGrain(Node node, Valuation valuation, int depth) {
    return switch (node.op) {
      case ADD, SUBTRACT, MIN, MAX, NEGATE, ABS ->
          Math.min(grain(node.first(), valuation, depth), grain(node.second(), valuation, depth));
      case MULTIPLY ->
          Math.min(
              0x1p1023,
              grain(node.first(), valuation, depth) * grain(node.second(), valuation, depth));
      default -> 0;
    };
  }

  /** For operands that are single doubles: the real result is a double plus a known remainder. */
  private static Values atPoint(Node exact, double result, Valuation valuation) {
    if (exact.operands.length == 0
        || !valuation.of(exact.first()).isNumber()
        || !valuation.of(exact.second()).isNumber()) {
      return Values.ANY_REAL;
    }
    double a = valuation.of(exact.first()).lo;
    double b = valuation.of(exact.second()).lo * (exact.op == Op.SUBTRACT ? -1 : 1);
    double nearest =
        switch (exact.op) {
          case ADD, SUBTRACT -> a + b;
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          case SQRT -> Math.sqrt(a);
          default -> Double.NaN;
        };
    boolean sum = exact.op == Op.ADD || exact.op == Op.SUBTRACT;
    double size = Math.abs(nearest);
    if (!(size < 0x1p1000) || (!sum && Math.min(size, Math.abs(a)) < SAFE)) {
      return Values.ANY_REAL;
    }
    Values rest =
        switch (exact.op) {
          case MULTIPLY -> Reals.exactly(Math.fma(a, b, -nearest));
          case DIVIDE -> Reals.divide(Reals.exactly(Math.fma(-nearest, b, a)), Reals.exactly(b));
          // sqrt(a) - s = (a - s * s) / (sqrt(a) + s)
          case SQRT ->
              Reals.divide(
                  Reals.exactly(Math.fma(-nearest, nearest, a)),
                  Values.real(Math.nextDown(2 * nearest), Math.nextUp(2 * nearest)));
          // Dekker's sum, with the larger operand first.
          default -> Reals.exactly(Math.abs(a) >= Math.abs(b) ? a - nearest + b : b - nearest + a);
        };
    return Reals.subtract(Reals.subtract(Reals.exactly(result), Reals.exactly(nearest)), rest);
  }
}
