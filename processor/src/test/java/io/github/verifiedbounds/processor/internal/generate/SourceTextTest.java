package io.github.verifiedbounds.processor.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  @Test
  void numbersAreSpelledAsTheJdkSpellsThem() {
    for (double value :
        new double[] {0.0, -0.0, 1, Double.MIN_VALUE, Double.MIN_NORMAL, -Double.MAX_VALUE}) {
      assertEquals(Double.toHexString(value), SourceText.literal(value));
    }
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value =
          Double.longBitsToDouble(random.nextLong() >>> random.nextInt(16) << random.nextInt(2));
      if (Double.isFinite(value)) {
        assertEquals(Double.toHexString(value), SourceText.literal(value));
      }
    }
  }

  @Test
  void textCannotLeaveAJavadocComment() {
    assertEquals(
        "a*&#47; &#92;u000a {&#64;b} &#60;i&#62; &#38; x/y",
        SourceText.javadoc("a*/ \\u000a {@b} <i> &\nx/y"));
  }

  @Test
  void textCannotLeaveAStringLiteral() {
    assertEquals(
        "\"\\\"\\\\u0022\\r\\u03c0\\u0000\"",
        SourceText.ascii(SourceText.literal("\"\\u0022\rπ\0")));
  }
}
