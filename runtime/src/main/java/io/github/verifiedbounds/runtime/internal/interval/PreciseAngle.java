package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/** Inverse trigonometry at any precision. */
final class PreciseAngle {
  private PreciseAngle() {}

  /**
   * Encloses the angle of the point (x, y), for narrow coordinates with {@code y >= 0} that are not
   * both zero. x keeps one sign. One of them may be an infinite point.
   */
  static Enclosure of(Enclosure y, Enclosure x, int bits) {
    Enclosure run = x.abs();
    if (y.lower().compareTo(run.lower()) > 0) {
      Enclosure fromVertical = atan(run.divide(y, bits), bits);
      Enclosure right = Constants.pi(bits).scale(-1);
      return right.add(x.lower().signum() >= 0 ? fromVertical.negate() : fromVertical, bits);
    }
    Enclosure fromAxis = atan(y.divide(run, bits), bits);
    return x.lower().signum() >= 0 ? fromAxis : Constants.pi(bits).subtract(fromAxis, bits);
  }

  /** Encloses {@code sqrt(1 - x^2)} for {@code |x| <= 1}, without cancellation. */
  static Enclosure complement(Enclosure x, int bits) {
    return Roots.sqrt(
        Enclosure.ONE.subtract(x, bits).multiply(Enclosure.ONE.add(x, bits), bits), bits);
  }

  /**
   * For any guess g in [0, 1] and {@code m = tan(g)}: {@code atan(t) = g + atan((t-m) / (1+tm))}.
   */
  private static Enclosure atan(Enclosure t, int bits) {
    long magnitude = Series.magnitude(t);
    if (magnitude < -bits / 2) {
      // t - t^3 <= atan(t) <= t
      Dyadic lower = t.subtract(t.pow(3, bits), bits).lower();
      return new Enclosure(lower.max(Dyadic.ZERO), t.upper(), true);
    }
    if (magnitude > 0) {
      return Enclosure.ENTIRE;
    }
    int places = bits + 16 - (int) magnitude;
    if (magnitude < -4 - Math.sqrt(bits) / 2) {
      return Series.inverseTangent(t, false, places);
    }
    Enclosure guess =
        Enclosure.point(
            Dyadic.of(Math.max(0, Math.min(1, StrictMath.atan(t.lower().doubleValue())))));
    Enclosure sine = Series.sin(guess, bits);
    Enclosure m = sine.divide(complement(sine, bits), bits);
    Enclosure rest = t.subtract(m, bits).divide(t.multiply(m, bits).add(Enclosure.ONE, bits), bits);
    return guess.add(Series.inverseTangent(rest, false, places), bits);
  }
}
