package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.number.Interval;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
  @Test
  void integerPowersHoldTheExactOnes() {
    Samples samples = new Samples(10);
    Cell cell = new Cell();
    for (int i = 0; i < 1500; i++) {
      double[] ends = samples.interval();
      int n = samples.below(15) - 7;
      Enclosure precise = Enclosure.of(ends[0], ends[1]).pow(n, 20 + samples.below(60));
      if (n == 2) {
        FastOps.square(cell, ends[0], ends[1]);
      } else {
        FastOps.pow(cell, ends[0], ends[1], n);
      }
      String where = Arrays.toString(ends) + "^" + n;
      assertEquals(n >= 0 || ends[0] > 0 || ends[1] < 0, precise.defined(), where);
      assertEquals(precise.defined(), cell.defined, where);
      double x = samples.inside(ends);
      if (x != 0 || n >= 0) {
        Interval exact = Interval.of(Rational.of(x).pow(n));
        assertTrue(
            Samples.meets(precise, exact) && Samples.meets(Enclosure.of(cell.lo, cell.hi), exact),
            where);
        assertTrue(Samples.isAccurate(Enclosure.of(x, x).pow(n, 60), 57), where);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-3, 2, 2, 0, 9",
    "-3, 2, 3, -27, 8",
    "-3, -2, 4, 16, 81",
    "-3, 2, 0, 1, 1",
    "-4, -2, -1, -0.5, -0.25",
    "-1, 2, -2, 0.25, Infinity"
  })
  void integerPowersAreTight(double lo, double hi, int n, double least, double greatest) {
    Cell cell = new Cell();
    FastOps.pow(cell, lo, hi, n);
    assertEquals(Enclosure.of(least, greatest), Enclosure.of(cell.lo, cell.hi));
    assertEquals(Enclosure.of(least, greatest), Enclosure.of(lo, hi).pow(n, 53).withDefined(true));
  }

  @Test
  void hugePowersSaturate() {
    Enclosure power = Enclosure.of(0.5, 2).pow(Long.MIN_VALUE, 53);
    assertTrue(power.defined());
    assertEquals(Enclosure.of(0, Double.POSITIVE_INFINITY), power);
  }

  @Test
  void arithmeticRoundsOutwardAtLowPrecision() {
    Random random = new Random(11);
    for (int i = 0; i < 2000; i++) {
      int aLo = random.nextInt(200) - 100;
      int bLo = random.nextInt(200) - 100;
      Enclosure a = Enclosure.of(aLo, aLo + random.nextInt(100));
      Enclosure b = Enclosure.of(bLo, bLo + random.nextInt(100));
      Interval x = Interval.of(a.lower().toRational(), a.upper().toRational());
      Interval y = Interval.of(b.lower().toRational(), b.upper().toRational());
      assertEquals(outward(x.subtract(y)), a.subtract(b, 4));
      assertEquals(outward(x.multiply(y)), a.multiply(b, 4));
      if (!b.containsZero()) {
        assertEquals(outward(x.divide(y)), a.divide(b, 4));
      }
    }
  }

  private static Enclosure outward(Interval exact) {
    return Enclosure.of(exact.lower(), 4).hull(Enclosure.of(exact.upper(), 4));
  }

  @Test
  void hullsAndIntersectionsTrackDefinedness() {
    Enclosure partial = Enclosure.of(1, 3).withDefined(false);
    assertEquals(Enclosure.of(0, 3).withDefined(false), Enclosure.of(0, 2).hull(partial));
    assertEquals(Enclosure.of(1, 2), partial.intersect(Enclosure.of(0, 2)));
    assertEquals(partial, partial.intersect(Enclosure.ENTIRE));
    assertEquals(partial, Enclosure.of(1, 3).intersect(Enclosure.of(4, 5)));
    assertTrue(partial.isBounded());
    assertFalse(Enclosure.of(0, Double.POSITIVE_INFINITY).isBounded());
  }

  @Test
  void widthIsRoundedUp() {
    assertTrue(Enclosure.of(-0x1p-60, 1).width().compareTo(Dyadic.ONE) > 0);
  }
}
