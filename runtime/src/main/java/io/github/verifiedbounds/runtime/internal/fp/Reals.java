package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Interval arithmetic over the reals. Operands on any grid are read by {@link Values#asReal}. */
final class Reals {
  private Reals() {}

  static Values add(Values a, Values b) {
    return result(Outward.addDown(a.lo, b.lo), Outward.addUp(a.hi, b.hi), a, b);
  }

  static Values subtract(Values a, Values b) {
    return result(Outward.subDown(a.lo, b.hi), Outward.subUp(a.hi, b.lo), a, b);
  }

  static Values negate(Values a) {
    return result(-a.hi, -a.lo, a, a);
  }

  static Values multiply(Values a, Values b) {
    Cell out = new Cell();
    FastOps.multiply(out, a.lo, a.hi, b.lo, b.hi);
    return result(out.lo, out.hi, a, b);
  }

  static Values square(Values a) {
    Cell out = new Cell();
    FastOps.square(out, a.lo, a.hi);
    return result(out.lo, out.hi, a, a);
  }

  static Values divide(Values a, Values b) {
    return apply(Op.DIVIDE, a, b);
  }

  static Values exactly(double value) {
    return Values.real(value, value);
  }

  static Values plusOrMinus(double radius) {
    return Values.real(-radius, radius);
  }

  static Values apply(Op op, Values a) {
    return apply(op, a, a);
  }

  /** Applies an operation, which ignores the operands that it does not take. */
  static Values apply(Op op, Values first, Values second) {
    Values a = first.asReal();
    Values b = second.asReal();
    if (isNowhereDefined(op, a, b)) {
      return Values.none(Grid.REAL, true);
    }
    if (op == Op.POW) {
      return Powers.of(a, b);
    }
    Cell out = new Cell();
    op.kernel().fast(out, a.lo, a.hi, b.lo, b.hi);
    return Values.of(Grid.REAL, out.lo, out.hi, a.nan || b.nan || !out.defined);
  }

  /** Applies an operation at high precision. */
  static Enclosure apply(Op op, Enclosure a, Enclosure b, int bits) {
    return op == Op.POW ? Powers.of(a, b, bits) : op.kernel().precise(a, b, bits);
  }

  /** The kernels say "perhaps undefined"; a witness needs "certainly". */
  private static boolean isNowhereDefined(Op op, Values a, Values b) {
    if (!a.hasNumbers() || !b.hasNumbers()) {
      return true;
    }
    return switch (op.domain()) {
      case ALL, NONZERO_COSINE -> false;
      case NONZERO_DIVISOR -> b.magnitude() == 0;
      case POWER -> (a.magnitude() == 0 && b.hi < 0) || (a.hi < 0 && Math.ceil(b.lo) > b.hi);
      case NOT_ORIGIN -> a.magnitude() == 0 && b.magnitude() == 0;
      case NON_NEGATIVE -> a.hi < 0;
      case POSITIVE -> a.hi <= 0;
      case ABOVE_MINUS_ONE -> a.hi <= -1;
      case UNIT -> a.leastMagnitude() > 1;
      case OPEN_UNIT -> a.leastMagnitude() >= 1;
      case FROM_ONE -> a.hi < 1;
    };
  }

  private static Values result(double lo, double hi, Values a, Values b) {
    if (a.isDefined() && b.isDefined()) {
      return Values.real(lo, hi);
    }
    return a.hasNumbers() && b.hasNumbers()
        ? Values.of(Grid.REAL, lo, hi, true)
        : Values.none(Grid.REAL, true);
  }
}
