package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Encloses the partial derivatives of real operations over a box. */
final class Slopes {
  private static final Values MINUS_ONE = Reals.exactly(-1);

  private Slopes() {}

  /**
   * Returns the slope in one operand. It is bounded only if the mean value theorem holds with it
   * across the whole box; at a kink it spans the slopes of both sides.
   */
  static Values of(Op op, boolean second, Values a, Values b) {
    return switch (op) {
      case ADD -> Values.ONE;
      case SUBTRACT -> second ? MINUS_ONE : Values.ONE;
      case NEGATE -> MINUS_ONE;
      case MULTIPLY -> second ? a : b;
      case DIVIDE -> second ? Reals.negate(Reals.divide(Reals.divide(a, b), b)) : inverse(b);
      case ABS -> Values.real(a.lo < 0 ? -1 : 1, a.hi > 0 || a.lo >= 0 ? 1 : -1);
      case MIN -> second ? isLess(b, a) : isLess(a, b);
      case MAX -> second ? isLess(a, b) : isLess(b, a);
      case POW -> power(second, a, b);
      case ATAN2 -> angle(second, a, b);
      case HYPOT ->
          Reals.divide(second ? b : a, Reals.apply(op, a, b))
              .hull(kink(a, b))
              .withNan(false)
              .between(-1, 1);
      default -> unary(op, a);
    };
  }

  private static Values kink(Values a, Values b) {
    return a.contains(0) && b.contains(0) ? Values.real(-1, 1) : Values.none(Grid.REAL, false);
  }

  private static Values isLess(Values a, Values b) {
    return Values.real(a.hi < b.lo ? 1 : 0, a.lo > b.hi ? 0 : 1);
  }

  private static Values power(boolean second, Values a, Values b) {
    if (second) {
      return Reals.multiply(Reals.apply(Op.POW, a, b), Reals.apply(Op.LN, a));
    }
    return Reals.multiply(b, Reals.apply(Op.POW, a, Reals.subtract(b, Values.ONE)));
  }

  private static Values angle(boolean second, Values y, Values x) {
    if (x.lo <= 0 && y.contains(0)) {
      return Values.ANY_REAL;
    }
    return Reals.divide(second ? Reals.negate(y) : x, Reals.add(Reals.square(x), Reals.square(y)));
  }

  private static Values unary(Op op, Values u) {
    return switch (op) {
      case SQRT -> Reals.divide(Reals.exactly(0.5), Reals.apply(op, u));
      case CBRT -> inverse(Reals.multiply(Reals.exactly(3), Reals.square(Reals.apply(op, u))));
      case EXP, EXPM1 -> Reals.apply(Op.EXP, u);
      case LN -> inverse(u);
      case LOG1P -> inverse(Reals.add(Values.ONE, u));
      case LOG2 -> inverse(Reals.multiply(u, Reals.apply(Op.LN, Reals.exactly(2))));
      case LOG10 -> inverse(Reals.multiply(u, Reals.apply(Op.LN, Reals.exactly(10))));
      case SIN -> Reals.apply(Op.COS, u);
      case COS -> Reals.negate(Reals.apply(Op.SIN, u));
      case TAN -> Reals.add(Values.ONE, Reals.square(Reals.apply(op, u)));
      case ASIN -> inverse(Reals.apply(Op.SQRT, oneMinusSquare(u)));
      case ACOS -> Reals.negate(unary(Op.ASIN, u));
      case ATAN -> inverse(Reals.add(Values.ONE, Reals.square(u)));
      case SINH -> Reals.apply(Op.COSH, u);
      case COSH -> Reals.apply(Op.SINH, u);
      case TANH -> oneMinusSquare(Reals.apply(op, u));
      case ASINH -> inverse(Reals.apply(Op.HYPOT, Values.ONE, u));
      case ACOSH -> inverse(Reals.apply(Op.SQRT, Reals.negate(oneMinusSquare(u))));
      case ATANH -> inverse(oneMinusSquare(u));
      default -> Values.ANY_REAL;
    };
  }

  private static Values inverse(Values u) {
    return Reals.divide(Values.ONE, u);
  }

  private static Values oneMinusSquare(Values u) {
    return Reals.subtract(Values.ONE, Reals.square(u));
  }
}
