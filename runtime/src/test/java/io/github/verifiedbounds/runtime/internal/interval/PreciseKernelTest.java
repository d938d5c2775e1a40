package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Interval;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PreciseKernelTest {
  /** The oracle's fractions cannot hold the exponential of a huge number. */
  private static boolean oracleReaches(Op op, double a, double b) {
    return switch (op) {
      case EXP, EXPM1, SINH, COSH, TANH -> Math.abs(a) < 2000;
      case POW -> a == 0 || Math.abs(b * StrictMath.log(a)) < 2000;
      default -> true;
    };
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void pointsMatchTheOracle(Op op) {
    Samples samples = new Samples(op.ordinal());
    for (int done = 0; done < 30; ) {
      double a = samples.number();
      double b = samples.number();
      if (!Samples.isDefined(op, a, b) || !oracleReaches(op, a, b)) {
        continue;
      }
      done++;
      int bits = 24 + samples.below(done % 10 == 0 ? 400 : 80);
      boolean cancels = op.arity() == 1 && op != Op.COS && a != 0;
      int cancelled = cancels ? Math.max(0, -Math.getExponent(a)) : 0;
      Interval expected =
          new Oracle(bits + 130 + cancelled).value(op, Rational.of(a), Rational.of(b));
      Enclosure actual = Samples.precise(op, a, b, bits);
      String where = op + "(" + a + ", " + b + ") at " + bits + ": " + actual;
      assertTrue(actual.defined(), where);
      assertTrue(Samples.meets(actual, expected), where);
      assertTrue(Samples.isAccurate(actual, bits - 3), where);
      assertTrue(
          actual.isPoint() || actual.width().scale(-16).compareToRational(expected.width()) > 0,
          where);
    }
  }

  /** The values lie so close to a short number that no final rounding can hide a slip. */
  @ParameterizedTest
  @CsvSource({
    "EXP, LN",
    "LN, EXP",
    "EXPM1, LOG1P",
    "LOG1P, EXPM1",
    "SIN, ASIN",
    "ASIN, SIN",
    "COS, ACOS",
    "ACOS, COS",
    "TAN, ATAN",
    "ATAN, TAN",
    "SINH, ASINH",
    "ASINH, SINH",
    "COSH, ACOSH",
    "ACOSH, COSH",
    "TANH, ATANH",
    "ATANH, TANH"
  })
  void valuesBesideShortNumbersFallOnTheRightSide(Op op, Op inverse) {
    Samples samples = new Samples(op.ordinal());
    for (int i = 0; i < 40; i++) {
      double y =
          Math.scalb(128.0 + samples.below(128), -8 - (i % 4 == 0 ? samples.below(90) : 0))
              + (op == Op.COSH ? 1 : 0);
      Enclosure x = Samples.precise(inverse, y, 0, 400);
      Enclosure target = Enclosure.of(y, y);
      int bits = 53 + samples.below(100);
      for (Enclosure argument : List.of(Enclosure.point(x.lower()), Enclosure.point(x.upper()))) {
        Enclosure value = op.kernel().precise(argument, argument, bits);
        assertTrue(
            Samples.contains(value, op.kernel().precise(argument, argument, 500)), op + " " + y);
      }
      assertTrue(
          Samples.contains(op.kernel().precise(x.round(bits), x, bits), target), op + " " + y);
    }
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void narrowArgumentsCoverBothEndsAndStayNarrow(Op op) {
    Samples samples = new Samples(op.ordinal());
    for (int i = 0; i < 60; i++) {
      Enclosure a = blur(samples.number(), samples);
      Enclosure b = blur(samples.number(), samples);
      Enclosure range = op.kernel().precise(a, b, 100);
      Enclosure corners = null;
      for (int corner = 0; corner < 2 * Math.max(1, op.arity()); corner++) {
        Enclosure value =
            op.kernel()
                .precise(
                    Enclosure.point(a.end(corner % 2 == 0)),
                    Enclosure.point(b.end(corner < 2)),
                    160);
        if (value.defined()) {
          assertTrue(Samples.meets(range, value), op + " " + a + " " + b);
          corners = corners == null ? value : corners.hull(value);
        } else {
          assertFalse(range.defined(), op + " " + a + " " + b);
        }
      }
      if (corners != null && range.defined() && Samples.isAccurate(corners, 85)) {
        assertTrue(Samples.isAccurate(range, 80), op + " " + a + " " + b);
      }
    }
  }

  private static Enclosure blur(double x, Samples samples) {
    Enclosure factor =
        new Enclosure(
            Dyadic.ONE.subtract(Dyadic.of(1 + samples.below(200)).scale(-99), 200, false),
            Dyadic.ONE.add(Dyadic.of(1 + samples.below(200)).scale(-99), 200, true),
            true);
    return Enclosure.of(x, x).multiply(factor, 100);
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void undefinedArgumentsGiveUndefinedResults(Op op) {
    Enclosure good = op == Op.ACOSH ? Enclosure.ONE : Enclosure.of(0.25, 0.5);
    assertTrue(op.kernel().precise(good, good, 64).defined());
    for (Enclosure bad :
        List.of(good.withDefined(false), Enclosure.ZERO.withDefined(false), Enclosure.ENTIRE)) {
      assertEquals(op.arity() < 1, op.kernel().precise(bad, good, 64).defined());
      assertEquals(op.arity() < 2, op.kernel().precise(good, bad, 64).defined());
    }
  }

  @ParameterizedTest
  @EnumSource(Op.class)
  void astronomicalArgumentsEndQuicklyWithOrderedBounds(Op op) {
    List<Enclosure> arguments = new ArrayList<>();
    for (long exponent :
        new long[] {
          -Dyadic.MAX_MAGNITUDE, -(1L << 31), 0, 38, 1L << 31, Dyadic.MAX_MAGNITUDE - 2
        }) {
      Enclosure third = Enclosure.of(Rational.of(4, 3), 64).scale(exponent);
      arguments.addAll(List.of(third, third.negate(), Enclosure.ONE.scale(exponent)));
    }
    for (Enclosure a : arguments) {
      for (Enclosure b : op.arity() == 2 ? arguments : List.of(a)) {
        Enclosure value = op.kernel().precise(a, b, 64);
        String where = op + " " + a + " " + b + ": " + value;
        assertTrue(value.lower().compareTo(value.upper()) <= 0, where);
        assertNotEquals(Dyadic.POSITIVE_INFINITY, value.lower(), where);
        assertNotEquals(Dyadic.NEGATIVE_INFINITY, value.upper(), where);
        double[] x = {a.lowerDouble(), a.upperDouble()};
        assertTrue(
            Samples.meets(
                value, Samples.fast(op, x, new double[] {b.lowerDouble(), b.upperDouble()})),
            where);
      }
    }
  }

  @Test
  void hardArgumentsKeepTheirRelativeAccuracy() {
    Enclosure cosine = Samples.precise(Op.COS, 6381956970095103.0 * 0x1p797, 0, 80);
    assertTrue(Samples.isAccurate(cosine, 77));
    assertEquals(-4.687165924254627611e-19, cosine.lower().doubleValue());
    assertEquals(Enclosure.of(Math.nextDown(1.0), 1), Samples.precise(Op.TANH, 1e300, 0, 53));
    assertEquals(
        Enclosure.of(Math.nextDown(0x1p-1000), 0x1p-1000),
        Samples.precise(Op.SIN, 0x1p-1000, 0, 53));
    Enclosure nearPi = Enclosure.point(Constants.pi(900).lower());
    assertTrue(Samples.isAccurate(Op.SIN.kernel().precise(nearPi, nearPi, 64), 61));
    Enclosure large = Samples.precise(Op.EXP, 1e11, 0, 64);
    assertTrue(Samples.isAccurate(large, 61));
    assertTrue(
        Samples.contains(Op.LN.kernel().precise(large, large, 120), Enclosure.of(1e11, 1e11)));
  }

  @Test
  void identitiesHoldAtThousandsOfBits() {
    int bits = 6000;
    Enclosure pi = Constants.pi(bits);
    Enclosure half = Op.SIN.kernel().precise(pi.divide(Enclosure.of(6, 6), bits), pi, bits);
    assertTrue(
        Samples.contains(half, Enclosure.of(0.5, 0.5)) && Samples.isAccurate(half, bits - 8));
    Enclosure quarter = Samples.precise(Op.ATAN, 1, 0, bits);
    assertTrue(Samples.meets(quarter, pi.scale(-2)) && Samples.isAccurate(quarter, bits - 3));
    Enclosure seven = Op.EXP.kernel().precise(Samples.precise(Op.LN, 7, 0, bits), pi, bits);
    assertTrue(Samples.contains(seven, Enclosure.of(7, 7)) && Samples.isAccurate(seven, bits - 8));
  }
}
