package io.github.verifiedbounds.runtime.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DyadicTest {
  private static final Dyadic INFINITY = Dyadic.POSITIVE_INFINITY;
  private final Random random = new Random(3);

  private Dyadic number() {
    BigInteger size =
        new BigInteger(random.nextInt(random.nextBoolean() ? 4 : 90), random).add(BigInteger.ONE);
    return Dyadic.of(random.nextBoolean() ? size : size.negate(), random.nextInt(240) - 120);
  }

  private static Rational rounded(Rational exact, int bits, boolean up) {
    if (exact.signum() == 0) {
      return exact;
    }
    Rational two = Rational.of(2);
    int magnitude = exact.numerator().abs().bitLength() - exact.denominator().bitLength();
    Rational unit =
        two.pow(magnitude - bits + (exact.abs().compareTo(two.pow(magnitude)) < 0 ? 0 : 1));
    Rational units = exact.divide(unit);
    return Rational.of(up ? units.ceil() : units.floor()).multiply(unit);
  }

  @Test
  void operationsAreCorrectlyRounded() {
    for (int i = 0; i < 5000; i++) {
      Dyadic a = number();
      Dyadic b = number();
      Rational x = a.toRational();
      Rational y = b.toRational();
      int bits = 1 + random.nextInt(100);
      boolean up = random.nextBoolean();
      assertEquals(rounded(x.add(y), bits, up), a.add(b, bits, up).toRational());
      assertEquals(rounded(x.subtract(y), bits, up), a.subtract(b, bits, up).toRational());
      assertEquals(rounded(x.multiply(y), bits, up), a.multiply(b, bits, up).toRational());
      assertEquals(rounded(x.divide(y), bits, up), a.divide(b, bits, up).toRational());
      assertEquals(a.divide(b, bits, up), Dyadic.of(x.divide(y), bits, up));
      assertEquals(rounded(x, bits, up), a.round(bits, up).toRational());
      assertEquals(Rational.of(up ? x.ceil() : x.floor()), a.roundToInteger(up).toRational());
      assertEquals(x.compareTo(y), a.compareTo(b));
      assertEquals(x.compareTo(x.divide(y)), a.compareToRational(x.divide(y)));
    }
  }

  @Test
  void conversionsToDoubleAndFloatRoundCorrectly() {
    for (int i = 0; i < 3000; i++) {
      Dyadic a = number().scale(new int[] {0, -130, -1074, 1000}[i % 4]);
      double down = a.toDouble(false);
      double up = a.toDouble(true);
      assertTrue(Dyadic.of(down).compareTo(a) <= 0 && a.compareTo(Dyadic.of(up)) <= 0);
      assertEquals(Dyadic.of(down).equals(a) ? down : Math.nextUp(down), up, 0);
      assertEquals(a.toRational().doubleValue(), a.doubleValue());
      assertEquals((float) up, Dyadic.of(up).floatValue(), 0);
    }
    assertEquals(0x1.000002p0f, Dyadic.of((1L << 60) + (1L << 36) + 1).scale(-60).floatValue());
    assertEquals(0x1p53, Dyadic.of((1L << 53) + 1).doubleValue());
    assertEquals(0x1p53 + 4, Dyadic.of((1L << 53) + 3).doubleValue());
  }

  @Test
  void distantExponentsStayCheap() {
    Dyadic tiny = Dyadic.ONE.scale(-(1L << 39));
    assertEquals(Dyadic.of(1 + 0x1p-52), Dyadic.ONE.add(tiny, 53, true));
    assertEquals(Dyadic.of(1 - 0x1p-53), Dyadic.ONE.subtract(tiny, 53, false));
    assertEquals(Double.MIN_VALUE, tiny.toDouble(true));
    assertEquals(-1, tiny.compareToRational(Rational.of(1, 3)));
    assertFalse(tiny.fitsRational());
    assertThrows(ArithmeticException.class, tiny::toRational);
  }

  @Test
  void runawayExponentsSaturateOutward() {
    Dyadic huge = Dyadic.ONE.scale(Dyadic.MAX_MAGNITUDE);
    Dyadic tiny = Dyadic.ONE.scale(-Dyadic.MAX_MAGNITUDE);
    assertEquals(INFINITY, huge.multiply(huge, 53, true));
    assertEquals(huge, huge.multiply(huge, 53, false));
    assertEquals(huge.negate(), huge.negate().multiply(huge, 53, true));
    assertEquals(tiny, tiny.multiply(tiny, 53, true));
    assertEquals(Dyadic.ZERO, tiny.multiply(tiny, 53, false));
    assertEquals(tiny.negate(), tiny.negate().multiply(tiny, 53, false));
    assertEquals(INFINITY, huge.scale(1).round(53, true));
  }

  @Test
  void infinitiesAreMissingBounds() {
    assertEquals(Dyadic.ZERO, INFINITY.multiply(Dyadic.ZERO, 53, true));
    assertEquals(INFINITY, INFINITY.subtract(INFINITY, 53, true));
    assertEquals(INFINITY.negate(), INFINITY.subtract(INFINITY, 53, false));
    assertEquals(INFINITY, INFINITY.add(INFINITY, 53, false));
    assertEquals(Dyadic.ZERO, INFINITY.divide(INFINITY, 53, false));
    assertEquals(INFINITY, INFINITY.divide(INFINITY, 53, true));
    assertEquals(INFINITY.negate(), Dyadic.ONE.divide(Dyadic.ZERO, 53, false));
    assertEquals(Double.POSITIVE_INFINITY, INFINITY.toDouble(false));
    assertEquals(1, INFINITY.compareToRational(Rational.of(1e300)));
    assertFalse(INFINITY.isInteger());
  }
}
