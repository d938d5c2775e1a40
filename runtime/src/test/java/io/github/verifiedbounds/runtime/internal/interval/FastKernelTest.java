package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FastKernelTest {
  private static final int ROUNDS = Integer.getInteger("bounds.test.rounds", 1);

  /** The most steps between the ends of a point's enclosure. */
  private static double allowedUlps(Op op, double a, double b) {
    return op == Op.POW && a != 0 ? 100 + 30 * Math.abs(b * StrictMath.log(a)) : 22;
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void pointsHoldThePreciseValueTightly(Op op) {
    Samples samples = new Samples(100 + op.ordinal());
    for (int i = 0; i < 1500 * ROUNDS; i++) {
      double a = samples.number();
      double b = samples.number();
      Enclosure fast = Samples.fast(op, new double[] {a, a}, new double[] {b, b});
      assertEquals(
          Samples.isDefined(op, a, b), fast.defined(), () -> op + "(" + a + ", " + b + ")");
      if (fast.defined()) {
        Enclosure precise = Samples.precise(op, a, b, 80);
        double step = Math.ulp(Math.min(Double.MAX_VALUE, precise.abs().upperDouble()));
        boolean tight =
            !precise.isBounded() || isClose(fast, precise, step * allowedUlps(op, a, b));
        assertTrue(
            Samples.meets(fast, precise) && tight,
            () -> op + "(" + a + ", " + b + "): " + fast + " " + precise);
        // A bound that is the nearest double may still lie on the wrong side.
        if (!Samples.contains(fast, precise) && i % 8 == 0) {
          assertTrue(
              Samples.meets(fast, Samples.precise(op, a, b, 2300)),
              () -> op + "(" + a + ", " + b + ")");
        }
      }
    }
  }

  /** Dense samples where the error arguments have their worst cases, and margins matter most. */
  @ParameterizedTest
  @CsvSource({
    "EXP, 0.25, 0.45, 0",
    "EXPM1, 0.34, 0.41, 0",
    "SINH, 0.34, 0.48, 0",
    "COSH, 1.04, 1.32, 0",
    "TANH, 0.17, 0.26, 0",
    "LN, 1.41, 1.65, 0",
    "LOG1P, 0.41, 0.65, 0",
    "LOG2, 1.3, 1.42, 0",
    "LOG10, 1.41, 1.78, 0",
    "SIN, 2.3, 2.65, 0",
    "COS, 0.7, 1.1, 0",
    "TAN, 2.2, 2.5, 0",
    "ASIN, 0.1, 0.25, 0",
    "ACOS, 0.97, 0.995, 0",
    "ATAN, 0.18, 0.26, 0",
    "ATAN2, 0.18, 0.33, 1.3",
    "ASINH, 0.42, 0.53, 0",
    "ASINH, 3e8, 1e13, 0",
    "ACOSH, 1.05, 1.13, 0",
    "ACOSH, 3e8, 1e13, 0",
    "ATANH, 0.17, 0.25, 0",
    "POW, 1.41, 1.65, 1024"
  })
  void worstCasesStayInside(Op op, double from, double to, double b) {
    Random random = new Random(op.ordinal());
    for (int i = 0; i < 2000 * ROUNDS; i++) {
      double a = random.nextDouble(from, to);
      Enclosure fast = Samples.fast(op, new double[] {a, a}, new double[] {b, b});
      assertTrue(Samples.meets(fast, Samples.precise(op, a, b, 64)), () -> op + " " + a);
    }
  }

  private static boolean isClose(Enclosure fast, Enclosure precise, double slack) {
    return fast.lowerDouble() >= precise.lowerDouble() - slack
        && fast.upperDouble() <= precise.upperDouble() + slack;
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void rangesAgreeAndHoldTheirInnerPoints(Op op) {
    Samples samples = new Samples(200 + op.ordinal());
    for (int i = 0; i < 300 * ROUNDS; i++) {
      double[] a = samples.interval();
      double[] b = samples.interval();
      Enclosure fast = Samples.fast(op, a, b);
      Enclosure precise =
          op.kernel().precise(Enclosure.of(a[0], a[1]), Enclosure.of(b[0], b[1]), 64);
      String where = op + " " + Arrays.toString(a) + " " + Arrays.toString(b);
      assertEquals(precise.defined(), fast.defined(), where);
      assertSameEnd(precise.lowerDouble(), fast.lowerDouble(), where);
      assertSameEnd(precise.upperDouble(), fast.upperDouble(), where);
      assertTrue(
          fast.lowerDouble() != Double.POSITIVE_INFINITY
              && fast.upperDouble() != Double.NEGATIVE_INFINITY,
          where);
      for (int j = 0; j < 4; j++) {
        double x = samples.inside(a);
        double y = samples.inside(b);
        if (Samples.isDefined(op, x, y)) {
          Enclosure value = Samples.precise(op, x, y, 90);
          assertTrue(
              Samples.meets(fast, value) && Samples.meets(precise, value),
              () -> where + " at " + x + ", " + y);
        } else {
          assertFalse(fast.defined(), where);
        }
      }
    }
  }

  private static void assertSameEnd(double precise, double fast, String where) {
    double expected = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, precise));
    double actual = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, fast));
    assertEquals(expected, actual, 1e-11 * Math.abs(expected) + 4 * Double.MIN_VALUE, where);
  }
}
