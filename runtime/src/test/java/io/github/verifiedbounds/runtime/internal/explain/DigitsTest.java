package io.github.verifiedbounds.runtime.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  private static Enclosure value(String term) {
    return Values.of(Formulas.term(term, Map.of()), 128);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1/4 @ 0.25
          2/3 @ 0.66666666...
          -2/3 @ -0.66666666...
          1 + 1/3e9 @ 1.0000000...
          0.3 @ about 0.3
          pi*1e12 @ 3.1415926...e12
          exp(-1000) @ 5.0759588...e-435
          """)
  void aValueShowsOnlyTrueDigits(String term, String shown) {
    assertEquals(shown, Digits.value(value(term)));
  }

  @Test
  void digitsThatTheEnclosureLeavesOpenAreNotShown() {
    assertNull(Digits.leading(Enclosure.of(0.9999, 1.0001), 3));
    assertEquals("in [1, 2]", Digits.value(Enclosure.of(1, 2)));
    assertEquals("(-inf, 0.11]", Digits.range(Enclosure.of(Double.NEGATIVE_INFINITY, 0.1), 2));
  }

  @Test
  void aNearMissGetsDigitsEnoughToSeeIt() {
    assertTrue(Digits.value(value("pi"), value("1e-15")).startsWith("3.1415926535897932"));
  }

  @Test
  void javaValuesLookAsInTheirSource() {
    assertEquals("9.8", Digits.javaValue(Rational.of(9.8)));
    assertEquals("0.1f", Digits.javaValue(Rational.of((double) 0.1f)));
    assertEquals("9223372036854775807", Digits.javaValue(Rational.of(Long.MAX_VALUE)));
  }

  @Test
  void boundsAreRoundedOutwardByNoMoreThanTheSlack() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double bound = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
      double slack = Math.scalb(Math.abs(bound), -random.nextInt(60));
      boolean up = random.nextBoolean();
      BigDecimal moved =
          new BigDecimal(Digits.outward(Dyadic.of(bound), up, Dyadic.of(slack)))
              .subtract(new BigDecimal(bound));
      assertTrue(moved.signum() != (up ? -1 : 1), () -> bound + " moved inward");
      assertTrue(moved.abs().compareTo(new BigDecimal(slack)) <= 0, () -> bound + " moved far");
    }
  }

  @Test
  void aBoundFarBeyondItsSlackStaysShort() {
    assertEquals("1.8e308", Digits.outward(Dyadic.of(Double.MAX_VALUE), true, Dyadic.of(0.25)));
  }
}
