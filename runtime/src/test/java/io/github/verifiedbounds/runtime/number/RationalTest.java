package io.github.verifiedbounds.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  private final Random random = new Random(1);

  private BigInteger integer() {
    BigInteger size =
        new BigInteger(random.nextInt(random.nextBoolean() ? 70 : 400), random)
            .add(BigInteger.ONE)
            .shiftLeft(random.nextInt(4) * 20);
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertFraction(BigInteger top, BigInteger bottom, Rational actual) {
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    assertEquals(top.divide(common), actual.numerator());
    assertEquals(bottom.divide(common), actual.denominator());
  }

  @Test
  void arithmeticIsExactAndInLowestTerms() {
    for (int i = 0; i < 1500; i++) {
      BigInteger shared = integer();
      BigInteger a = integer();
      BigInteger b = integer().multiply(shared);
      BigInteger c = integer().multiply(shared);
      BigInteger d = integer().multiply(shared);
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertFraction(c, d, y);
      assertFraction(a.multiply(d).add(c.multiply(b)), b.multiply(d), x.add(y));
      assertFraction(a.multiply(c), b.multiply(d), x.multiply(y));
      assertFraction(a.multiply(d), b.multiply(c), x.divide(y));
      assertEquals(x.subtract(y).signum(), x.compareTo(y));
      assertEquals(Rational.ZERO, x.subtract(x));
    }
  }

  @Test
  void decimalsAreExactAndDoublesKeepTheirBinaryValue() {
    Rational tenth = Rational.of(new BigDecimal("0.1"));
    assertEquals(Rational.of(3, 10), tenth.add(Rational.of(new BigDecimal("0.20"))));
    assertEquals(Rational.of(1200), Rational.of(new BigDecimal("1.2e3")));
    assertEquals(Rational.of(3602879701896397L, 1L << 55), Rational.of(0.1));
    assertEquals(Rational.of(2).pow(-1074), Rational.of(Double.MIN_VALUE));
    assertEquals(Rational.of(2).pow(63), Rational.of(Long.MIN_VALUE, -1));
  }

  @Test
  void doubleValueRoundsToNearestEven() {
    for (int i = 0; i < 3000; i++) {
      double low =
          Double.longBitsToDouble(random.nextLong() >>> (i % 3 == 0 ? 11 + random.nextInt(53) : 2));
      double high = Math.nextUp(low);
      Rational middle = Rational.of(low).add(Rational.of(high)).divide(Rational.of(2));
      Rational nudge = Rational.of(high - low).divide(Rational.of(3).pow(1 + random.nextInt(50)));
      assertEquals(low, Rational.of(low).doubleValue());
      assertEquals(low, middle.subtract(nudge).doubleValue());
      assertEquals(-high, middle.add(nudge).negate().doubleValue());
      assertEquals(Double.doubleToLongBits(low) % 2 == 0 ? low : high, middle.doubleValue());
    }
    Rational overflow = Rational.of(Double.MAX_VALUE).add(Rational.of(0x1p970));
    assertEquals(Double.POSITIVE_INFINITY, overflow.doubleValue());
    assertEquals(Double.MAX_VALUE, overflow.subtract(Rational.ONE).doubleValue());
    assertEquals(0.0, Rational.of(3).pow(-5000).doubleValue());
  }

  @Test
  void floorCeilingAndText() {
    assertEquals(BigInteger.valueOf(-4), Rational.of(7, -2).floor());
    assertEquals(BigInteger.valueOf(-3), Rational.of(7, -2).ceil());
    assertEquals(BigInteger.valueOf(3), Rational.of(7, 2).floor());
    assertEquals(BigInteger.valueOf(-3), Rational.of(-3).ceil());
    assertEquals("-7/2", Rational.of(7, -2).toString());
    assertEquals("1", Rational.ZERO.pow(0).toString());
  }

  @Test
  void refusesWhatHasNoValue() {
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
    assertThrows(ArithmeticException.class, () -> Rational.ZERO.pow(-1));
    assertThrows(ArithmeticException.class, () -> Rational.of(Double.NaN));
    assertThrows(ArithmeticException.class, () -> Rational.of(new BigDecimal("1e999999999")));
  }
}
