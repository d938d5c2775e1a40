package io.github.verifiedbounds.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesBoundsTest {
  private static Interval bounds(String function, Rational x, int n) {
    return switch (function) {
      case "sqrt" -> Interval.of(SeriesBounds.sqrtLower(x, n), SeriesBounds.sqrtUpper(x, n));
      case "sin" -> Interval.of(SeriesBounds.sinLower(x, n), SeriesBounds.sinUpper(x, n));
      case "cos" -> Interval.of(SeriesBounds.cosLower(x, n), SeriesBounds.cosUpper(x, n));
      case "atan" -> Interval.of(SeriesBounds.atanLower(x, n), SeriesBounds.atanUpper(x, n));
      case "exp" -> Interval.of(SeriesBounds.expLower(x, n), SeriesBounds.expUpper(x, n));
      case "ln" -> Interval.of(SeriesBounds.lnLower(x, n), SeriesBounds.lnUpper(x, n));
      default -> Interval.of(SeriesBounds.piLower(n), SeriesBounds.piUpper(n));
    };
  }

  /** The values are Sollya's, to 25 digits. */
  @ParameterizedTest
  @CsvSource({
    "sqrt, 2, 1.414213562373095048801689, 1e-30",
    "sqrt, 0.01, 0.1000000000000000000000000, 1e-20",
    "sin, 1, 0.8414709848078965066525023, 1e-30",
    "sin, -3, -0.1411200080598672221007448, 1e-20",
    "cos, 1, 0.5403023058681397174009366, 1e-30",
    "cos, -3, -0.9899924966004454572715728, 1e-19",
    "atan, 0.5, 0.4636476090008061162142562, 1e-11",
    "atan, -4, -1.325817663668032465059239, 1e-21",
    "pi, 0, 3.141592653589793238462643, 1e-24",
    "exp, -0.5, 0.6065306597126334236037995, 1e-20",
    "exp, -7.5, 0.0005530843701478335831020001, 1e-19",
    "exp, 2.5, 12.18249396070347343807018, 1e-16",
    "ln, 1.25, 0.2231435513142097557662951, 1e-11",
    "ln, 0.8, -0.2231435513142097557662951, 1e-11",
    "ln, 10, 2.302585092994045684017991, 0.2",
    "ln, 0.1, -2.302585092994045684017991, 0.2"
  })
  void boundsHoldNestAndConverge(
      String function, BigDecimal x, BigDecimal value, BigDecimal finalWidth) {
    Rational slack = Rational.of(value.ulp());
    Interval previous = bounds(function, Rational.of(x), 0);
    for (int n = 0; n <= 8; n++) {
      Interval current = bounds(function, Rational.of(x), n);
      assertFalse(current.isLessThan(Rational.of(value).subtract(slack)), "n = " + n);
      assertFalse(current.isGreaterThan(Rational.of(value).add(slack)), "n = " + n);
      assertTrue(current.isSubsetOf(previous), "n = " + n);
      previous = current;
    }
    assertTrue(previous.width().compareTo(Rational.of(finalWidth)) < 0);
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt, 2, 1, '[12/11, 11/6]'", "sin, 1, 0, '[5/6, 1]'", "sin, -1, 0, '[-1, -5/6]'",
        "cos, 1, 0, '[1/2, 1]'",
    "atan, 1, 0, '[2/3, 1]'", "exp, -1, 0, '[1/3, 1/2]'", "exp, 2, 0, '[4, 9]'",
        "ln, 2, 1, '[1/2, 5/6]'",
    "ln, 0.25, 1, '[-5/3, -1]'", "ln, 1, 0, '[0, 0]'", "exp, 0, 0, '[1, 1]'", "atan, 0, 0, '[0, 0]'"
  })
  void firstBoundsAreThePartialSums(String function, BigDecimal x, int n, String expected) {
    assertEquals(expected, bounds(function, Rational.of(x), n).toString());
  }

  @Test
  void unreducedSineHoldsEvenWhileItGetsWorse() {
    assertEquals(-157, SeriesBounds.sinLower(Rational.of(10), 0).floor().intValue());
    assertEquals(-1308, SeriesBounds.sinLower(Rational.of(10), 1).floor().intValue());
    assertEquals(StrictMath.sin(10), SeriesBounds.sinLower(Rational.of(10), 20).doubleValue());
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> SeriesBounds.piLower(-1));
    assertThrows(ArithmeticException.class, () -> SeriesBounds.piLower(Integer.MAX_VALUE));
    assertThrows(ArithmeticException.class, () -> SeriesBounds.sqrtLower(Rational.of(-1), 1));
    assertThrows(ArithmeticException.class, () -> SeriesBounds.lnUpper(Rational.ZERO, 1));
    assertThrows(ArithmeticException.class, () -> SeriesBounds.expUpper(Rational.of(1e30), 1));
    assertThrows(ArithmeticException.class, () -> SeriesBounds.sinUpper(Rational.of(1e-300), 500));
  }
}
