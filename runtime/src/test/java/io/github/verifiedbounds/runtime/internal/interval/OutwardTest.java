package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.number.Rational;
import org.junit.jupiter.api.Test;

class OutwardTest {
  private static void assertBrackets(Rational exact, double down, double up, int slack) {
    Enclosure tightest = Enclosure.of(exact, 60);
    double below = tightest.lowerDouble();
    double above = tightest.upperDouble();
    assertTrue(down <= below && above <= up, () -> down + " " + up);
    assertTrue(down >= (slack == 0 ? below : Math.nextDown(below)), () -> down + " " + below);
    assertTrue(up <= (slack == 0 ? above : Math.nextUp(above)), () -> up + " " + above);
    assertTrue(
        (exact.signum() < 0 || down >= 0) && (exact.signum() > 0 || up <= 0),
        () -> down + " " + up);
  }

  @Test
  void resultsBracketTheExactValueAndKeepItsSign() {
    Samples samples = new Samples(9);
    for (int i = 0; i < 15_000; i++) {
      double a = samples.number();
      double b = samples.number();
      Rational x = Rational.of(a);
      Rational y = Rational.of(b);
      int slack = Math.max(Math.abs(a), Math.abs(b)) == Double.MAX_VALUE ? 1 : 0;
      assertBrackets(x.add(y), Outward.addDown(a, b), Outward.addUp(a, b), slack);
      assertBrackets(x.subtract(y), Outward.subDown(a, b), Outward.subUp(a, b), slack);
      assertBrackets(x.multiply(y), Outward.mulDown(a, b), Outward.mulUp(a, b), 1);
      if (b != 0) {
        assertBrackets(x.divide(y), Outward.divDown(a, b), Outward.divUp(a, b), 1);
      }
      assertTrue(Rational.of(Outward.sqrtDown(Math.abs(a))).pow(2).compareTo(x.abs()) <= 0);
      assertTrue(Rational.of(Outward.sqrtUp(Math.abs(a))).pow(2).compareTo(x.abs()) >= 0);
    }
  }

  @Test
  void shortResultsStayExact() {
    assertEquals(-15, Outward.mulDown(3, -5));
    assertEquals(0.2, Outward.mulUp(0.1, 2));
    assertEquals(3, Outward.divDown(15, 5));
    assertEquals(0.05, Outward.divUp(0.1, 2));
    assertEquals(1.5, Outward.sqrtDown(2.25));
    assertEquals(0, Outward.sqrtUp(0));
  }

  @Test
  void resultsThatOnlyLookExactAreWidened() {
    double full = 0x1p27 - 1;
    assertTrue(Outward.mulUp(full, full) > full * full);
    assertTrue(Outward.mulDown(Math.nextDown(1.0), Double.MIN_NORMAL) < Double.MIN_NORMAL);
    assertTrue(Outward.divUp(1, 3) > 1.0 / 3);
    assertTrue(Outward.sqrtUp(Math.nextUp(4.0)) > 2);
    assertTrue(Outward.sqrtDown(Math.nextDown(4.0)) < 2);
  }

  @Test
  void infinitiesGiveNoNaN() {
    double infinity = Double.POSITIVE_INFINITY;
    assertEquals(-infinity, Outward.subDown(infinity, infinity));
    assertEquals(infinity, Outward.addUp(infinity, -infinity));
    assertEquals(0, Outward.mulDown(0, infinity));
    assertEquals(0, Outward.divDown(infinity, infinity));
    assertEquals(infinity, Outward.divUp(infinity, infinity));
    assertEquals(0, Outward.divUp(1, infinity));
    assertEquals(-infinity, Outward.divDown(1, 0));
    assertEquals(Double.MAX_VALUE, Outward.mulDown(1e200, 1e200));
  }
}
