package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Interval;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the sums before any rounding, which would hide a missing error term. */
class SeriesTest {
  private static final Oracle ORACLE = new Oracle(420);

  private static Enclosure sum(Op op, Enclosure x, int bits) {
    return switch (op) {
      case EXPM1 -> Series.expm1(x, bits);
      case SIN -> Series.sin(x, bits);
      default -> Series.inverseTangent(x, op == Op.ATANH, bits + 100);
    };
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPM1", "SIN", "ATAN", "ATANH"})
  void errorTermsCoverBothEnds(Op op) {
    Random random = new Random(6);
    for (int i = 0; i < 60; i++) {
      int bits = 32 + random.nextInt(120);
      int scale =
          (op == Op.ATAN || op == Op.ATANH ? -4 : 0) - (i % 3 == 0 ? random.nextInt(90) : 0);
      double lo = Math.scalb(random.nextDouble(-0.99, 0.99), scale);
      double hi = i % 2 == 0 ? lo : lo + Math.scalb(1.0, scale - 8 - random.nextInt(30));
      Enclosure range = sum(op, Enclosure.of(lo, hi), bits);
      assertTrue(
          Samples.meets(range, ORACLE.value(op, Rational.of(lo), Rational.ZERO)), lo + " " + bits);
      assertTrue(
          Samples.meets(range, ORACLE.value(op, Rational.of(hi), Rational.ZERO)), hi + " " + bits);
      assertTrue(lo != hi || Samples.isAccurate(range, bits - 3), lo + " " + bits);
    }
  }

  /** Many cheap cases, so that the rounding errors come close to their worst. */
  @ParameterizedTest
  @EnumSource(names = {"EXPM1", "SIN", "ATAN", "ATANH"})
  void coarseSumsHoldFineOnes(Op op) {
    Random random = new Random(7);
    for (int i = 0; i < 1000; i++) {
      Enclosure x =
          Enclosure.point(
              Dyadic.of(
                  new BigInteger(200, random),
                  -201 - random.nextInt(3) - (op == Op.EXPM1 || op == Op.SIN ? -1 : 3)));
      Enclosure signed = i % 2 == 0 ? x : x.negate();
      int bits = 32 + random.nextInt(i % 10 == 0 ? 1000 : 100);
      assertTrue(
          Samples.contains(sum(op, signed, bits), sum(op, signed, bits + 60)), signed + " " + bits);
    }
  }

  /** The slope's share is far above the sum's own error here, so its roundings show. */
  @ParameterizedTest
  @EnumSource(names = {"EXPM1", "SIN", "ATAN", "ATANH"})
  void slopesCoverTheUpperEndOfAnyWidth(Op op) {
    Random random = new Random(9);
    for (int i = 0; i < 600; i++) {
      Dyadic lo = Dyadic.of(Math.scalb(random.nextDouble(-1, 1), -5 - random.nextInt(30)));
      Dyadic width = Dyadic.of(Math.scalb(1.0 + random.nextInt(1 << 30), -55 - random.nextInt(20)));
      Dyadic hi = lo.add(width, 200, true);
      assertTrue(
          Samples.meets(
              sum(op, new Enclosure(lo, hi, true), 120), sum(op, Enclosure.point(hi), 200)),
          lo + " " + hi);
    }
  }

  /**
   * At {@code x = g - 3g^2/4}, the value lies below the short number g and {@code x + x^2} above.
   */
  @Test
  void tinyExponentialsKeepBothSidesOfTheRemainder() {
    Dyadic g = Dyadic.ONE.scale(-80);
    Enclosure x = Enclosure.point(g.subtract(Dyadic.of(0.75).scale(-160), 200, true));
    assertTrue(Series.expm1(x, 64).lower().compareTo(g) < 0);
    assertTrue(Series.expm1(Enclosure.point(g), 64).upper().compareTo(g) > 0);
  }

  @Test
  void wideLogarithmsAndExponentialsHoldBothEndsBeforeRounding() {
    Enclosure wide = Enclosure.of(3, 7);
    for (Dyadic end : List.of(wide.lower(), wide.upper())) {
      Enclosure x = Enclosure.point(end);
      assertTrue(Samples.contains(PreciseLog.ln(wide, 64), PreciseLog.ln(x, 200)));
      assertTrue(Samples.contains(PreciseExp.exp(wide, 64), PreciseExp.exp(x, 200)));
    }
  }

  @Test
  void inverseTangentRefusesAnUnreducedArgument() {
    assertEquals(Enclosure.ENTIRE, Series.inverseTangent(Enclosure.of(0, 0.0625), true, 64));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 53, 256, 257, 512, 700})
  void constantsAreTheNeighboursOfTheOraclesValues(int bits) {
    Oracle oracle = new Oracle(bits + 100);
    assertTight(oracle.value(Op.PI, Rational.ZERO, Rational.ZERO), Constants.pi(bits), bits);
    assertTight(oracle.value(Op.LN, Rational.of(2), Rational.ZERO), Constants.ln2(bits), bits);
    assertTight(oracle.value(Op.LN, Rational.of(10), Rational.ZERO), Constants.ln10(bits), bits);
  }

  private static void assertTight(Interval expected, Enclosure actual, int bits) {
    assertEquals(Enclosure.of(expected.lower(), bits), actual);
  }

  @Test
  void rootsAreBracketedBeforeRounding() {
    Random random = new Random(8);
    for (int i = 0; i < 600; i++) {
      int degree = 2 + i % 2;
      int bits = 8 + random.nextInt(500);
      BigInteger power =
          new BigInteger(1 + random.nextInt(400), random).add(BigInteger.TWO).pow(degree);
      Enclosure x =
          Enclosure.point(
              Dyadic.of(power.add(BigInteger.valueOf(i % 3 - 1)), random.nextInt(600) - 300));
      Enclosure root = Roots.root(x, degree, bits);
      assertTrue(
          Samples.contains(root.pow(degree, 2000), x) && Samples.isAccurate(root, bits - 1),
          x + " " + bits);
    }
  }
}
