package io.github.verifiedbounds.runtime.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 3, 3, FLOOR, 0.666", "2, 3, 3, CEILING, 0.667", "-2, 3, 3, FLOOR, -0.667",
        "1, 8, 2, HALF_EVEN, 0.12",
    "1200, 1, 9, FLOOR, 1200", "999, 1, 2, CEILING, 1000", "1, 100000, 3, FLOOR, 0.00001",
        "3, 2000000, 3, FLOOR, 1.5e-6",
    "0, 1, 3, FLOOR, 0", "123456789012345678, 1, 20, FLOOR, 123456789012345678",
        "123456789012345678, 1, 3, CEILING, 1.24e17"
  })
  void fractionsRoundAsAsked(long top, long bottom, int digits, RoundingMode mode, String text) {
    assertEquals(text, Decimals.format(Rational.of(top, bottom), digits, mode));
  }

  /** At the working precision, guard bits would hide a rounding in the wrong direction. */
  @Test
  void divisionByPowersOfTenErrsOnTheSideAskedFor() {
    for (int tens = -40; tens <= 40; tens++) {
      for (int size = 1; size < 40; size += 2) {
        Rational exact = Rational.of(size).divide(Rational.of(10).pow(tens));
        for (boolean up : List.of(false, true)) {
          int side = Decimals.overPowerOfTen(Dyadic.of(size), tens, 8, up).compareToRational(exact);
          assertTrue(up ? side >= 0 : side <= 0, size + " / 10^" + tens);
        }
      }
    }
  }

  @Test
  void longExponentsGiveTheSameDigitsAsExactDivision() {
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      Dyadic value =
          Dyadic.of(random.nextLong()).scale(random.nextInt(5000, 9000) * (i % 2 == 0 ? 1L : -1L));
      for (RoundingMode mode :
          List.of(RoundingMode.FLOOR, RoundingMode.CEILING, RoundingMode.HALF_EVEN)) {
        assertEquals(
            Decimals.format(value.toRational(), 25, mode), Decimals.format(value, 25, mode));
      }
    }
    assertEquals(
        "8.05e330985980541", Decimals.format(Dyadic.ONE.scale(1L << 40), 3, RoundingMode.FLOOR));
    assertEquals("-inf", Decimals.format(Dyadic.NEGATIVE_INFINITY, 3, RoundingMode.FLOOR));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1.0",
    "0.1, 0.1, 0.1",
    "-0.0, -0, -0.0",
    "2e23, 2e23, 2.0E23",
    "1e23, 1e23, 1.0E23",
    "4.9e-324, 5e-324, 4.9E-324",
    "1e-323, 1e-323, 9.9E-324",
    "1e7, 10000000, 1.0E7",
    "0.001, 0.001, 0.001",
    "-0.00025, -0.00025, -2.5E-4",
    "NaN, NaN, NaN",
    "-Infinity, -Infinity, -Infinity",
    "1.7976931348623157e308, 1.7976931348623157e308, 1.7976931348623157E308"
  })
  void doublesReadAsExpected(double value, String shortest, String java) {
    assertEquals(shortest, Decimals.shortest(value));
    assertEquals(java, Decimals.javaText(value));
  }

  @Test
  void shortestTextReadsBackAndNoShorterDoes() {
    Random random = new Random(5);
    for (int i = 0; i < 4200; i++) {
      double value =
          i < 2098
              ? Math.scalb(1.0, i - 1074)
              : Double.longBitsToDouble(random.nextLong(1, 0x7ffL << 52));
      BigDecimal text = new BigDecimal(Decimals.shortest(value)).stripTrailingZeros();
      assertEquals(value, Double.parseDouble(text.toString()));
      float single =
          i < 277 ? Math.scalb(1f, i - 149) : Float.intBitsToFloat(random.nextInt(1, 0xff << 23));
      assertEquals(single, Float.parseFloat(Decimals.shortest(single)));
      assertEquals(single, Float.parseFloat(Decimals.javaText(single)));
      for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        if (text.precision() > 1) {
          assertNotEquals(
              value,
              Double.parseDouble(
                  text.round(new MathContext(text.precision() - 1, mode)).toString()));
        }
      }
    }
    assertEquals("0.1", Decimals.shortest(0.1f));
  }
}
