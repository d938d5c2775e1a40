package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import java.math.BigInteger;

/** Square and cube roots at any precision, exact where the root is a short enough binary number. */
final class Roots {
  private Roots() {}

  /** Encloses the square root of an argument that is not negative. */
  static Enclosure sqrt(Enclosure x, int bits) {
    return root(x, 2, bits);
  }

  /** Encloses the root of an argument that is not negative. */
  static Enclosure root(Enclosure x, int degree, int bits) {
    Enclosure low = root(x.lower(), degree, bits);
    if (x.isPoint()) {
      return low;
    }
    Dyadic high = x.upper().isFinite() ? root(x.upper(), degree, bits).upper() : x.upper();
    return new Enclosure(low.lower(), high, true);
  }

  private static Enclosure root(Dyadic x, int degree, int bits) {
    if (x.signum() == 0) {
      return Enclosure.ZERO;
    }
    long places = bits - Math.floorDiv(x.magnitude(), degree);
    BigInteger scaled = x.toFixed(places * degree, false);
    BigInteger floor = floorRoot(scaled, degree);
    boolean exact = x.exponent() + places * degree >= 0 && power(floor, degree).equals(scaled);
    Dyadic lower = Dyadic.of(floor, -places);
    return new Enclosure(
        lower, exact ? lower : Dyadic.of(floor.add(BigInteger.ONE), -places), true);
  }

  /**
   * Whatever the guess, a Newton step lands at or above the floor of the root (the inequality of
   * the means), and further steps descend to it.
   */
  private static BigInteger floorRoot(BigInteger value, int degree) {
    int shift = value.bitLength() / (2 * degree) - 2;
    BigInteger root;
    if (shift < 48) {
      double estimate =
          degree == 2 ? Math.sqrt(value.doubleValue()) : StrictMath.cbrt(value.doubleValue());
      root = Dyadic.of(estimate).toFixed(0, true);
    } else {
      root = floorRoot(value.shiftRight(shift * degree), degree).shiftLeft(shift);
    }
    do {
      BigInteger rest = value.divide(power(root, degree - 1));
      root =
          degree == 2
              ? root.add(rest).shiftRight(1)
              : root.shiftLeft(1).add(rest).divide(BigInteger.valueOf(3));
    } while (power(root, degree).compareTo(value) > 0);
    return root;
  }

  private static BigInteger power(BigInteger base, int exponent) {
    return exponent == 1 ? base : power(base, exponent - 1).multiply(base);
  }
}
