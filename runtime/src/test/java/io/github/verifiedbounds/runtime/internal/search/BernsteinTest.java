package io.github.verifiedbounds.runtime.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BernsteinTest {
  private static Bernstein of(double... coefficients) {
    return new Bernstein(new Budget(1_000_000), coefficients);
  }

  @Test
  void theBoundLiesBelowExactValues() {
    Random random = new Random(1);
    int positive = 0;
    for (int i = 0; i < 1_000; i++) {
      double[] coefficients = random.doubles(random.nextInt(1, 14), -1, 1).toArray();
      coefficients[0] = Math.abs(coefficients[0]);
      double least = of(coefficients).least();
      if (least > 0) {
        positive++;
        for (int k = 0; k <= 16; k++) {
          assertTrue(Rational.of(least).compareTo(horner(coefficients, Rational.of(k, 16))) <= 0);
        }
      }
    }
    assertTrue(positive > 300);
  }

  private static Rational horner(double[] coefficients, Rational t) {
    Rational sum = Rational.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum.multiply(t).add(Rational.of(coefficients[k]));
    }
    return sum;
  }

  @Test
  void aNarrowDipIsFound() {
    assertTrue(of(0.09 + 1e-9, -0.6, 1).least() > 0);
    Bernstein dipping = of(0.09 - 1e-9, -0.6, 1);
    assertEquals(Double.NEGATIVE_INFINITY, dipping.least());
    assertEquals(0.3, dipping.suspect(), 1e-4);
  }
}
