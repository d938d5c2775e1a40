package io.github.verifiedbounds.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static Interval of(double lower, double upper) {
    return Interval.of(Rational.of(lower), Rational.of(upper));
  }

  @Test
  void arithmeticGivesExactRanges() {
    assertEquals(of(2, 7), of(-1, 2).add(of(3, 5)));
    assertEquals(of(-6, -1), of(-1, 2).subtract(of(3, 5)));
    assertEquals(of(-10, 6), of(-1, 2).multiply(of(-5, 3)));
    assertEquals(of(-1, 0.5), of(-1, 2).divide(of(-4, -2)));
    assertEquals(of(0, 3), of(-3, 2).abs());
    assertEquals(of(2, 3), of(-3, -2).abs());
    assertEquals(of(0, 9), of(-3, 2).square());
    assertEquals(of(-27, 8), of(-3, 2).pow(3));
    assertEquals(of(1, 1), of(-3, 2).pow(0));
    assertEquals(of(0.0625, 0.25), of(-4, -2).pow(-2));
    assertEquals(of(-1, 5), of(-1, 2).union(of(3, 5)));
  }

  @Test
  void comparisonsSpeakOfEveryMember() {
    Interval unit = of(0, 1);
    assertTrue(unit.isAtMost(Rational.ONE) && unit.isAtLeast(Rational.ZERO));
    assertFalse(unit.isLessThan(Rational.ONE) || unit.isGreaterThan(Rational.ZERO));
    assertFalse(unit.isAtMost(Rational.of(1, 2)) || unit.isAtLeast(Rational.of(1, 2)));
    assertTrue(unit.isLessThan(Rational.of(2)) && unit.isGreaterThan(Rational.of(-1)));
    assertTrue(unit.isSubsetOf(unit));
    assertFalse(unit.isSubsetOf(of(0.5, 2)) || unit.isSubsetOf(of(-1, 0.5)));
  }

  private static void assertIncludes(
      BiFunction<Interval, Integer, Interval> function,
      DoubleUnaryOperator reference,
      double from,
      double to) {
    Random random = new Random(2);
    for (int i = 0; i < 150; i++) {
      double a = Math.rint(64 * random.nextDouble(from, to)) / 64;
      double b = Math.rint(64 * random.nextDouble(a, Math.max(to, a + 0.001))) / 64;
      Interval range = function.apply(of(a, b), i % 4);
      for (int step = 0; step <= 16; step++) {
        double value = reference.applyAsDouble(a + (b - a) * step / 16);
        assertFalse(range.isLessThan(Rational.of(value - 1e-13)), a + " " + b);
        assertFalse(range.isGreaterThan(Rational.of(value + 1e-13)), a + " " + b);
      }
    }
  }

  @Test
  void functionsIncludeTheirValues() {
    assertIncludes(Interval::sqrt, StrictMath::sqrt, 0, 9);
    assertIncludes(Interval::atan, StrictMath::atan, -4, 4);
    assertIncludes(Interval::exp, StrictMath::exp, -4, 4);
    assertIncludes(Interval::ln, StrictMath::log, 0.1, 9);
    assertIncludes(Interval::sin, StrictMath::sin, -4, 4);
    assertIncludes(Interval::cos, StrictMath::cos, -4, 4);
    assertIncludes(Interval::tan, StrictMath::tan, -1.55, 1.55);
  }

  @Test
  void trigonometryIsTightInEachQuadrant() {
    assertTrue(of(-1, 1).sin(3).isSubsetOf(of(-0.8415, 0.8415)));
    assertTrue(of(2, 3).sin(3).isSubsetOf(of(0.1411, 0.9093)));
    assertTrue(of(-2, -1).sin(3).isSubsetOf(of(-1, -0.8414)));
    assertTrue(of(-1, 0.5).cos(3).isSubsetOf(of(0.5403, 1)));
    assertEquals(of(-1, 1), of(-5, -4).sin(3));
  }

  @Test
  void tangentReachesTheEndsOfItsDomainAndIsOdd() {
    for (int n = 0; n < 3; n++) {
      Interval edge = Interval.of(SeriesBounds.piLower(n + 5).divide(Rational.of(2)));
      assertTrue(edge.tan(n).isGreaterThan(Rational.of(1e15)));
      assertEquals(edge.tan(n).negate(), edge.negate().tan(n));
    }
  }

  @Test
  void refusesWhatIsNotDefinedEverywhere() {
    assertThrows(IllegalArgumentException.class, () -> of(1, 0));
    assertThrows(ArithmeticException.class, () -> of(1, 2).divide(of(-1, 1)));
    assertThrows(ArithmeticException.class, () -> of(-1, 2).pow(-1));
    assertThrows(ArithmeticException.class, () -> of(-1, 2).sqrt(1));
    assertThrows(ArithmeticException.class, () -> of(0, 2).ln(1));
    assertThrows(ArithmeticException.class, () -> of(0, 2).tan(1));
  }
}
