package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Writes exact numbers as the claim language reads them. */
public final class Numerals {
  private static final int SHORT = 17;
  private static final int LONGEST_BITS = 4000;

  private Numerals() {}

  /**
   * Writes a number exactly: as a decimal, as a double such as {@code 0.1d}, or as a fraction. One
   * of more than a thousand digits is cut short, with three dots.
   */
  public static String exact(Rational value) {
    BigInteger bottom = value.denominator();
    if (Rational.of(Decimals.round(value, SHORT, RoundingMode.DOWN)).equals(value)) {
      return Decimals.format(value, SHORT, RoundingMode.DOWN);
    }
    if (Math.max(value.numerator().bitLength(), bottom.bitLength()) > LONGEST_BITS) {
      return dotted(Decimals.format(value, SHORT, RoundingMode.DOWN));
    }
    double nearest = value.doubleValue();
    boolean shortInteger = value.isInteger() && value.numerator().bitLength() <= Long.SIZE;
    if (!shortInteger && Double.isFinite(nearest) && Rational.of(nearest).equals(value)) {
      return Decimals.shortest(nearest) + "d";
    }
    if (BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() != 0) {
      return value.numerator() + "/" + bottom;
    }
    return Decimals.format(value, 2 * LONGEST_BITS, RoundingMode.UNNECESSARY);
  }

  /** Marks a decimal as cut short. The dots come before any exponent. */
  public static String dotted(String decimal) {
    int exponent = decimal.indexOf('e');
    return exponent < 0
        ? decimal + "..."
        : decimal.substring(0, exponent) + "..." + decimal.substring(exponent);
  }
}
