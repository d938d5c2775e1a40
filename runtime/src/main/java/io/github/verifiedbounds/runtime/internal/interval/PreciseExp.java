package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/** The exponential at any precision, over any argument. */
final class PreciseExp {
  /** From 2 to this power on, only {@code exp(x) >= 2^x} is used. */
  private static final int HUGE_MAGNITUDE = 39;

  private PreciseExp() {}

  static Enclosure exp(Enclosure x, int bits) {
    boolean huge = Series.magnitude(x) >= HUGE_MAGNITUDE;
    if (!x.isPoint() && (huge || x.width().magnitude() > -16)) {
      return new Enclosure(
          exp(Enclosure.point(x.lower()), bits).lower(),
          exp(Enclosure.point(x.upper()), bits).upper(),
          true);
    }
    if (huge) {
      return x.lower().signum() > 0
          ? new Enclosure(Dyadic.ONE.scale(1L << HUGE_MAGNITUDE), Dyadic.POSITIVE_INFINITY, true)
          : new Enclosure(Dyadic.ZERO, Dyadic.ONE.scale(-(1L << HUGE_MAGNITUDE)), true);
    }
    // exp(x) = 2^k exp(x - k ln 2), and the new argument is below 0.35 in size.
    long k = Math.round(x.lower().doubleValue() * FastExp.LOG2_OF_E);
    Enclosure reduced = x;
    if (k != 0) {
      int wide = bits + HUGE_MAGNITUDE + 2;
      reduced = x.subtract(Constants.ln2(wide).multiply(Enclosure.point(Dyadic.of(k)), wide), bits);
    }
    return Series.expm1(reduced, bits).add(Enclosure.ONE, bits).scale(k);
  }

  static Enclosure expm1(Enclosure x, int bits) {
    return Series.magnitude(x) < -1 && x.width().magnitude() <= -16
        ? Series.expm1(x, bits)
        : exp(x, bits).subtract(Enclosure.ONE, bits);
  }

  /** For {@code x >= 0}, as {@code (m + m / (m + 1)) / 2} with {@code m = expm1(x)}. */
  static Enclosure sinh(Enclosure x, int bits) {
    Enclosure m = expm1(x, bits);
    return m.add(m.divide(m.add(Enclosure.ONE, bits), bits), bits).scale(-1);
  }
}
