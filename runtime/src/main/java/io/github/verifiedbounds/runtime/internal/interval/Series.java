package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import java.math.BigInteger;

/**
 * The three power series behind every precise kernel, summed in fixed point. Errors are counted in
 * units of the last place; each shift or division adds less than one. A series is summed once, at
 * the argument's lower end, and a bound on the slope covers the rest of the argument.
 */
final class Series {
  private static final int GUARD_BITS = 20;
  private static final Enclosure UP_TO_ONE = new Enclosure(Dyadic.ZERO, Dyadic.ONE, true);

  private Series() {}

  /** Encloses {@code exp(x) - 1} for {@code |x| <= 1}, where x is at most 1 wide. */
  static Enclosure expm1(Enclosure x, int bits) {
    long magnitude = magnitude(x);
    if (magnitude < -bits) {
      return x.add(x.pow(2, bits).multiply(UP_TO_ONE, bits), bits);
    }
    int halvings = (int) Math.max(0, (long) Math.sqrt(bits) / 2 + 2 + magnitude);
    int places = bits + GUARD_BITS + halvings - (int) magnitude;
    BigInteger y = x.lower().toFixed(places - halvings, false);
    BigInteger one = BigInteger.ONE.shiftLeft(places);
    BigInteger sum = one.add(y);
    BigInteger term = y;
    int n = 1;
    while (term.bitLength() > 1) {
      n++;
      term = term.multiply(y).shiftRight(places).divide(BigInteger.valueOf(n));
      sum = sum.add(term);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum).shiftRight(places);
    }
    // With |y| <= 1/2 a term is off by under 2, the tail is under 4, and flooring y costs under 2.
    // A squaring adds 1 and multiplies the error by twice its operand; the operands' product is <
    // 3.
    BigInteger error = BigInteger.valueOf(2L * n + 8).shiftLeft(halvings + 2);
    // exp(a + w) - exp(a) <= exp(a) (w + w^2) for w <= 1.
    BigInteger rise = BigInteger.ZERO;
    if (!x.isPoint()) {
      Dyadic width = x.width();
      Dyadic growth = width.multiply(width.add(Dyadic.ONE, 32, true), 32, true);
      rise = growth.multiply(Dyadic.of(sum.add(error), 0), 32, true).toFixed(0, true);
    }
    return around(sum.subtract(one), error, rise, places);
  }

  /** Encloses {@code sin(x)} for {@code |x| <= 1}. */
  static Enclosure sin(Enclosure x, int bits) {
    long magnitude = magnitude(x);
    if (magnitude < -bits / 2) {
      return x.subtract(x.pow(3, bits).multiply(UP_TO_ONE, bits), bits);
    }
    int thirds = (int) Math.max(0, (long) Math.sqrt(bits) / 3 - 2 + magnitude);
    int places = bits + GUARD_BITS + 2 * thirds - (int) magnitude;
    BigInteger three = BigInteger.valueOf(3);
    BigInteger y = x.lower().toFixed(places, false).divide(three.pow(thirds));
    BigInteger square = y.multiply(y).shiftRight(places);
    BigInteger sum = y;
    BigInteger term = y;
    long n = 1;
    while (term.bitLength() > 1) {
      n += 2;
      term = term.multiply(square).shiftRight(places).divide(BigInteger.valueOf(n - n * n));
      sum = sum.add(term);
    }
    for (int i = 0; i < thirds; i++) {
      BigInteger cube = sum.multiply(sum).shiftRight(places).multiply(sum).shiftRight(places - 2);
      sum = sum.multiply(three).subtract(cube);
    }
    // Each of the n/2 terms is off by under 2, the tail is under 1, and rounding y costs under 2.
    // sin 3y = 3s - 4s^3 has a slope of at most 3 for |s| <= 1/3, and its shifts add under 3.
    BigInteger error = BigInteger.valueOf(n + 6).shiftLeft(2 * thirds);
    return around(sum, error, x.width().toFixed(places, true), places);
  }

  /**
   * Encloses {@code atanh(x)} or {@code atan(x)} to {@code places} binary places. It answers only
   * for {@code |x| < 1/16}, so a poor guess in an argument reduction cannot do harm.
   */
  static Enclosure inverseTangent(Enclosure x, boolean hyperbolic, int places) {
    if (magnitude(x) >= -4) {
      return Enclosure.ENTIRE;
    }
    BigInteger y = x.lower().toFixed(places, false);
    BigInteger square = y.multiply(y).shiftRight(places);
    BigInteger ratio = hyperbolic ? square : square.negate();
    BigInteger sum = y;
    BigInteger power = y;
    long n = 1;
    while (power.bitLength() > 1) {
      n += 2;
      power = power.multiply(ratio).shiftRight(places);
      sum = sum.add(power.divide(BigInteger.valueOf(n)));
    }
    // Each of the n/2 terms is off by under 2, the tail is under 1, and flooring y costs under 2.
    // The slope is below 1 + 1/128.
    BigInteger width = x.width().toFixed(places, true);
    return around(sum, BigInteger.valueOf(n + 4), width.add(width.shiftRight(7)), places);
  }

  /** Returns {@code [value - error, value + error + rise] / 2^places}. */
  static Enclosure around(BigInteger value, BigInteger error, BigInteger rise, int places) {
    return new Enclosure(
        Dyadic.of(value.subtract(error), -places),
        Dyadic.of(value.add(error).add(rise), -places),
        true);
  }

  /** Returns floor(log2) of the greatest absolute value. */
  static long magnitude(Enclosure x) {
    return Math.max(x.lower().magnitude(), x.upper().magnitude());
  }
}
