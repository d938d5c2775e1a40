package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/** How a node's value follows from the real number {@link Node#exact}. */
enum Tie {
  NONE,
  SAME,
  NEAREST,
  /** Within the error that the table of {@code Math} methods allows. */
  APPROXIMATE,
  FLOOR,
  CEIL,
  TRUNCATE,
  RINT;

  boolean roundsToInteger() {
    return compareTo(FLOOR) >= 0;
  }

  /** Applies a tie that rounds to an integer. Each is monotone. */
  double round(double value) {
    return switch (this) {
      case FLOOR -> Math.floor(value);
      case CEIL -> Math.ceil(value);
      case RINT -> Math.rint(value);
      default -> value < 0 ? Math.ceil(value) : Math.floor(value);
    };
  }

  /** The same at high precision, for a bounded operand. */
  Enclosure round(Enclosure value, int bits) {
    Enclosure half = this == RINT ? Enclosure.ONE.scale(-1) : Enclosure.ZERO;
    Dyadic lo = value.subtract(half, bits).lower();
    Dyadic hi = value.add(half, bits).upper();
    boolean loUp = this == CEIL || this == RINT || (this == TRUNCATE && lo.signum() < 0);
    boolean hiUp = this == CEIL || (this == TRUNCATE && hi.signum() < 0);
    return new Enclosure(lo.roundToInteger(loUp), hi.roundToInteger(hiUp), value.defined());
  }

  /** Encloses the integer minus the number that was rounded to it. */
  Values offset(Values unrounded) {
    return switch (this) {
      case FLOOR -> Values.real(-1, 0);
      case CEIL -> Values.real(0, 1);
      case RINT -> Values.real(-0.5, 0.5);
      default -> Values.real(unrounded.hi > 0 ? -1 : 0, unrounded.lo < 0 ? 1 : 0);
    };
  }
}
