package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.term.Op;

/**
 * The results that an approximate {@code Math} method may return: those within its allowed error of
 * the true value, with the special cases and result ranges of the Javadoc. No result has the
 * opposite sign of the true value.
 */
final class MathTable {
  private static final double INFINITY = Values.INFINITY;
  private static final double LARGEST_EXPONENT = 0x1p31;
  private static final double LARGEST_ANGLE = 9e305;

  private MathTable() {}

  static Values results(Node node, Valuation valuation) {
    Library function = node.function;
    Values a = valuation.of(node.first());
    Values b = valuation.of(node.second());
    Values exact = valuation.of(node.exact);
    if (a.isPoint() && b.isPoint() && isSpecial(function, a, b, exact)) {
      return special(function, a.nan ? Double.NaN : a.lo, b.nan ? Double.NaN : b.lo);
    }
    return switch (function) {
      case POW -> power(a, b, exact);
      case ATAN2 -> angle(a, b, valuation.bits());
      case HYPOT ->
          a.isBounded() && b.isBounded()
              ? around(function, exact)
              : Values.of(Grid.DOUBLE, 0.0, INFINITY, a.nan || b.nan);
      default -> unary(function, a, exact);
    };
  }

  /** Whether the result is within {@link #error} of the real function, where that is defined. */
  static boolean followsExact(Node node, Valuation valuation) {
    Values a = valuation.of(node.first());
    Values b = valuation.of(node.second());
    return switch (node.function) {
      case POW -> b.magnitude() <= LARGEST_EXPONENT;
      case TO_DEGREES -> a.magnitude() <= LARGEST_ANGLE;
      // On the negative axis, -0.0 gives -pi.
      case ATAN2 -> b.lo > 0 || a.hi < 0 || Double.compare(a.lo, 0.0) >= 0;
      default -> true;
    };
  }

  /** The greatest error of a result whose true value is at most {@code size} in magnitude. */
  static double error(Library function, double size) {
    if (function.approximates() == null) {
      return Outward.addUp(Outward.mulUp(0x3p-53, size), 0x1p-1073);
    }
    // With one ulp the result is a neighbour of the true value, so a power of two is met exactly.
    return function.ulps() == 1
        ? Math.ulp(Math.nextDown(size))
        : Outward.mulUp(function.ulps(), Math.ulp(size));
  }

  /** Whether the Javadoc, or plain overflow, fixes the result for one point. */
  private static boolean isSpecial(Library function, Values a, Values b, Values exact) {
    if (!a.isBounded() || !b.isBounded() || !exact.hasNumbers()) {
      return true;
    }
    if (a.lo == 0) {
      return function != Library.ACOS && (function != Library.HYPOT || b.lo == 0);
    }
    if (function == Library.POW && Math.abs(b.lo) > LARGEST_EXPONENT) {
      return false;
    }
    if (exact.leastMagnitude() > 0x1p1023 && function != Library.TO_DEGREES) {
      // The overflow is certain if a clearly smaller argument overflows too.
      double less = 1 - 0x1p-10;
      double first = function == Library.POW ? Math.abs(a.lo) : a.lo * less;
      return Double.isInfinite(special(function, first, b.lo * less).magnitude());
    }
    return switch (function) {
      case ATAN2 -> b.lo == 0;
      case LOG -> a.lo == 1;
      case LOG10 -> a.lo >= 1 && isPowerOfTen(a.lo);
      default -> false;
    };
  }

  private static boolean isPowerOfTen(double value) {
    double power = 1;
    while (power < value && power < 1e22) {
      power *= 10;
    }
    return power == value;
  }

  /** Evaluates a special case, in which every implementation agrees. */
  private static Values special(Library function, double a, double b) {
    double value =
        switch (function) {
          case SIN -> StrictMath.sin(a);
          case COS -> StrictMath.cos(a);
          case TAN -> StrictMath.tan(a);
          case ASIN -> StrictMath.asin(a);
          case ACOS -> StrictMath.acos(a);
          case ATAN -> StrictMath.atan(a);
          case ATAN2 -> StrictMath.atan2(a, b);
          case EXP -> StrictMath.exp(a);
          case EXPM1 -> StrictMath.expm1(a);
          case LOG -> StrictMath.log(a);
          case LOG1P -> StrictMath.log1p(a);
          case LOG10 -> StrictMath.log10(a);
          case POW -> StrictMath.pow(a, b);
          case HYPOT -> StrictMath.hypot(a, b);
          case SINH -> StrictMath.sinh(a);
          case COSH -> StrictMath.cosh(a);
          case TANH -> StrictMath.tanh(a);
          // cbrt and the angle conversions keep zeros, infinities and NaN.
          default -> a;
        };
    return Values.point(Grid.DOUBLE, value);
  }

  private static Values unary(Library function, Values a, Values exact) {
    double least =
        switch (function) {
          case LOG, LOG10 -> 0;
          case LOG1P, ASIN, ACOS -> -1;
          default -> -INFINITY;
        };
    double most = function == Library.ASIN || function == Library.ACOS ? 1 : INFINITY;
    Values result = around(function, exact).withNan(a.nan || a.lo < least || a.hi > most);
    if (a.contains(least) && most == INFINITY) {
      result = result.hull(special(function, least, least));
    }
    if (a.hi == INFINITY) {
      result = result.hull(special(function, INFINITY, INFINITY));
    }
    if (function == Library.TO_DEGREES && a.magnitude() > LARGEST_ANGLE) {
      return Values.of(Grid.DOUBLE, -INFINITY, INFINITY, a.nan);
    }
    return result;
  }

  private static Values power(Values base, Values exponent, Values exact) {
    if (exponent.isZero()) {
      return Values.point(Grid.DOUBLE, 1);
    }
    boolean tame =
        base.isBounded() && exponent.isBounded() && exponent.magnitude() <= LARGEST_EXPONENT;
    if (tame && !exact.nan) {
      return around(Library.POW, exact);
    }
    if (tame && base.lo >= 0 && exponent.lo >= 0) {
      return around(Library.POW, exact).hull(Values.of(Grid.DOUBLE, -0.0, 1, false));
    }
    boolean whole = exponent.isNumber() && exponent.lo == Math.rint(exponent.lo);
    boolean nan = base.nan || !exponent.isBounded() || (base.lo < 0 && !whole);
    boolean positive = Double.compare(base.lo, 0.0) >= 0 || (whole && exponent.lo % 2 == 0);
    return Values.of(Grid.DOUBLE, positive ? 0.0 : -INFINITY, INFINITY, nan);
  }

  /** The result has the sign bit of {@code y}, so each half-plane is taken alone. */
  private static Values angle(Values y, Values x, int bits) {
    Values result = Values.none(Grid.DOUBLE, y.nan || x.nan);
    Values upperHalf = Values.of(Grid.DOUBLE, 0.0, INFINITY, false);
    Values across = x.withNan(false);
    return result
        .hull(upperAngle(y.meet(upperHalf), across, bits))
        .hull(FloatRanges.negate(upperAngle(FloatRanges.negate(y).meet(upperHalf), across, bits)));
  }

  private static Values upperAngle(Values y, Values x, int bits) {
    if (!y.hasNumbers() || !x.hasNumbers()) {
      return Values.none(Grid.DOUBLE, false);
    }
    Values halfTurn = Values.of(Grid.DOUBLE, 0.0, Math.PI, false);
    if (!y.isBounded() || !x.isBounded()) {
      return halfTurn;
    }
    Values exact = Reals.apply(Op.ATAN2, y, x);
    if (bits > 0 && !exact.nan) {
      exact = Values.of(Op.ATAN2.kernel().precise(y.enclosure(), x.enclosure(), bits));
    }
    Values result = around(Library.ATAN2, exact);
    if (y.lo == 0 && x.contains(0)) {
      result = result.hull(special(Library.ATAN2, 0, x.lo)).hull(special(Library.ATAN2, 0, x.hi));
    }
    return result.meet(halfTurn);
  }

  /** The results allowed where the true value is one of the given numbers. */
  private static Values around(Library function, Values exact) {
    Values all = Values.of(Grid.DOUBLE, -INFINITY, INFINITY, false);
    if (!exact.hasNumbers()) {
      return Values.none(Grid.DOUBLE, false);
    }
    Values near = all.between(lowest(function, exact.lo), -lowest(function, -exact.hi));
    return switch (function) {
      case SIN, COS, TANH -> near.between(-1, 1);
      case ASIN, ATAN -> near.between(-Math.PI / 2, Math.PI / 2);
      case ACOS -> near.between(0, Math.PI);
      case EXPM1 -> near.between(-1, INFINITY);
      // No double is close enough to a pole for its tangent to overflow.
      case TAN -> near.between(-Double.MAX_VALUE, Double.MAX_VALUE);
      case EXP, COSH, HYPOT -> near.meet(Values.of(Grid.DOUBLE, 0.0, INFINITY, false));
      default -> near;
    };
  }

  /** The least result for a true value of {@code bound} or more. */
  private static double lowest(Library function, double bound) {
    if (function.ulps() == 1 || Double.isInfinite(bound)) {
      return bound;
    }
    // Just above a power of two the ulp doubles, so a slightly larger value may reach lower.
    double size = Math.min(Double.MAX_VALUE, Math.abs(bound) * (1 + 0x1p-48));
    double error = error(function, size);
    double lowest = Outward.subUp(bound, error);
    lowest = bound - error == -INFINITY ? -INFINITY : lowest;
    return bound >= 0 ? Math.max(0, lowest) : lowest;
  }
}
