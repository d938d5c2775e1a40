package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/** The natural logarithm at any precision. */
final class PreciseLog {
  static final Enclosure TWO = Enclosure.ONE.scale(1);

  private PreciseLog() {}

  /** For a positive argument, which may be unbounded. */
  static Enclosure ln(Enclosure x, int bits) {
    Dyadic lower = x.lower();
    if (lower.signum() <= 0) {
      return Enclosure.ENTIRE;
    }
    if (x.width().magnitude() > lower.magnitude() - 16) {
      Dyadic top = x.upper().isFinite() ? ln(Enclosure.point(x.upper()), bits).upper() : x.upper();
      return new Enclosure(ln(Enclosure.point(lower), bits).lower(), top, true);
    }
    // x = 2^k f with f from 3/4 to 3/2, so that nothing cancels around x = 1.
    long k = lower.magnitude();
    if (lower.scale(-k).toDouble(false) >= 1.5) {
      k++;
    }
    Enclosure rest = nearOne(x.scale(-k).subtract(Enclosure.ONE, bits), bits);
    return k == 0
        ? rest
        : rest.add(Constants.ln2(bits).multiply(Enclosure.point(Dyadic.of(k)), bits), bits);
  }

  /** For an argument above -1. */
  static Enclosure log1p(Enclosure t, int bits) {
    return Series.magnitude(t) < -2 && t.width().magnitude() <= -16
        ? nearOne(t, bits)
        : ln(t.add(Enclosure.ONE, bits), bits);
  }

  /** For any guess g and {@code m = expm1(g)}: {@code log1p(t) = g + 2 atanh((t-m) / (2+t+m))}. */
  private static Enclosure nearOne(Enclosure t, int bits) {
    long magnitude = Series.magnitude(t);
    if (magnitude < -bits) {
      // t - t^2 <= log1p(t) <= t
      return new Enclosure(t.subtract(t.pow(2, bits), bits).lower(), t.upper(), true);
    }
    Enclosure guess =
        Enclosure.point(
            Dyadic.of(Math.max(-1, Math.min(1, StrictMath.log1p(t.lower().doubleValue())))));
    Enclosure m = Series.expm1(guess, bits);
    Enclosure rest = t.subtract(m, bits).divide(t.add(m, bits).add(TWO, bits), bits);
    return guess.add(Series.inverseTangent(rest, true, bits + 16 - (int) magnitude).scale(1), bits);
  }
}
