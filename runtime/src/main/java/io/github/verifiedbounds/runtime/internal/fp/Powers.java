package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;

/**
 * The real power that {@code Math.pow} approximates. The kernel knows only {@code exp(y ln x)};
 * this adds integer powers of negative numbers, and {@code 0^0 = 1}.
 */
final class Powers {
  private Powers() {}

  /** Encloses the power wherever it has a value. Both operands are real sets with numbers. */
  static Values of(Values base, Values exponent) {
    boolean whole = exponent.lo == exponent.hi && exponent.lo == Math.rint(exponent.lo);
    boolean undefined = (base.lo < 0 && !whole) || (base.contains(0) && exponent.lo < 0);
    Values result = Values.none(Grid.REAL, undefined || base.nan || exponent.nan);
    if (base.hi > 0 || (base.hi == 0 && exponent.hi > 0)) {
      result = result.hull(positive(Math.max(0, base.lo), base.hi, exponent.lo, exponent.hi));
    }
    if (base.contains(0) && exponent.contains(0)) {
      result = result.hull(Values.ONE);
    }
    double first = Math.ceil(exponent.lo);
    double last = Math.floor(exponent.hi);
    if (base.lo < 0 && first <= last) {
      Values size = positive(Math.max(0, -base.hi), -base.lo, first, last);
      if (first < last || first % 2 == 0) {
        result = result.hull(size);
      }
      if (first < last || first % 2 != 0) {
        result = result.hull(Reals.negate(size));
      }
    }
    return result;
  }

  /** The same at high precision, which is of no use where the base may be zero. */
  static Enclosure of(Enclosure base, Enclosure exponent, int bits) {
    if (base.lower().signum() > 0) {
      return Op.POW.kernel().precise(base, exponent, bits);
    }
    Values times = Values.of(exponent);
    if (base.upper().signum() < 0 && times.isNumber() && times.lo == Math.rint(times.lo)) {
      Enclosure size = Op.POW.kernel().precise(base.negate(), exponent, bits);
      return times.lo % 2 == 0 ? size : size.negate();
    }
    Values rough = of(Values.of(base), times);
    return rough.hasNumbers() ? rough.enclosure() : Enclosure.ENTIRE;
  }

  private static Values positive(double least, double most, double first, double last) {
    Cell out = new Cell();
    Op.POW.kernel().fast(out, least, most, first, last);
    return Values.real(out.lo, out.hi);
  }
}
