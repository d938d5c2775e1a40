package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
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
