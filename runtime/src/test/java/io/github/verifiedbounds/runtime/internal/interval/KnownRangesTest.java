package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.term.Op;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges that both kinds of kernel must get right, worked out from the functions' definitions. */
class KnownRangesTest {
  private static double[] ends(String text) {
    String[] parts = text.replace("inf", "Infinity").split(" ", -1);
    return new double[] {Double.parseDouble(parts[0]), Double.parseDouble(parts[parts.length - 1])};
  }

  private static Enclosure enclosure(String text) {
    return Enclosure.of(ends(text)[0], ends(text)[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "SQRT, -1 4, 0, 0 2, false",
    "SQRT, -1 0, 0, 0, false",
    "SQRT, 0 inf, 0, 0 inf, true",
    "SQRT, -2 -1, 0, -inf inf, false",
    "CBRT, -8 27, 0, -2 3, true",
    "CBRT, 0x1p-1074, 0, 0x1p-358, true",
    "HYPOT, -3 3, 4, 4 5, true",
    "HYPOT, 0.1, 0, 0.1, true",
    "DIVIDE, 1, 0 2, 0.5 inf, false",
    "DIVIDE, 0 1, -2 0, -inf 0, false",
    "DIVIDE, 0, -1 1, 0, false",
    "DIVIDE, 1, 0, -inf inf, false",
    "DIVIDE, 1 inf, 1 inf, 0 inf, true",
    "MULTIPLY, 0, -inf inf, 0, true",
    "MULTIPLY, -1 2, -5 3, -10 6, true",
    "EXP, -inf 0, 0, 0 1, true",
    "EXP, 0 inf, 0, 1 inf, true",
    "EXPM1, -inf 0, 0, -1 0, true",
    "LN, 0 1, 0, -inf 0, false",
    "LN, -1 0, 0, -inf inf, false",
    "LOG1P, -1 0, 0, -inf 0, false",
    "LOG2, 0x1p-1074 1024, 0, -1074 10, true",
    "LOG10, 1 1000, 0, 0 3, true",
    "LOG10, 1e22, 0, 22, true",
    "SIN, 0 2, 0, 0 1, true",
    "SIN, -2 0, 0, -1 0, true",
    "SIN, 1 5, 0, -1 1, true",
    "SIN, -inf 0, 0, -1 1, true",
    "COS, 0, 0, 1, true",
    "COS, 0 4, 0, -1 1, true",
    "TAN, 0, 0, 0, true",
    "TAN, 1 2, 0, -inf inf, false",
    "TAN, -2 -1, 0, -inf inf, false",
    "ASIN, 0, 0, 0, true",
    "ACOS, 1 2, 0, 0, false",
    "ATAN, 0, 0, 0, true",
    "ATAN2, 0, 0 1, 0, false",
    "ATAN2, 0, 1, 0, true",
    "ATAN2, 0, 0, -inf inf, false",
    "SINH, 0 inf, 0, 0 inf, true",
    "COSH, -inf 1, 0, 1 inf, true",
    "COSH, 0, 0, 1, true",
    "TANH, -inf 0, 0, -1 0, true",
    "ASINH, 0, 0, 0, true",
    "ACOSH, 0 1, 0, 0, false",
    "ATANH, 0 1, 0, 0 inf, false",
    "ATANH, 1, 0, -inf inf, false",
    "POW, 10, 3, 1000, true",
    "POW, 4 9, 0.5, 2 3, true",
    "POW, 0.1, 1, 0.1, true",
    "POW, 1, -inf inf, 1, true",
    "POW, 0 1, 0 1, 0 1, false",
    "POW, 0, 1 2, 0, true",
    "POW, 0, -1 0, -inf inf, false",
    "POW, -1 2, 2 3, 0 8, false",
    "POW, 0 1, -1, 1 inf, false",
    "POW, 0.5 2, 0 inf, 0 inf, true",
    "FLOOR, -0.5 1.5, 0, -1 1, true",
    "CEIL, -1.5 inf, 0, -1 inf, true",
    "MIN, 0 3, 1 2, 0 2, true",
    "MAX, 0 3, 1 2, 1 3, true",
    "ABS, -3 2, 0, 0 3, true"
  })
  void exactRanges(Op op, String a, String b, String range, boolean defined) {
    Enclosure expected = enclosure(range).withDefined(defined);
    assertEquals(expected, op.kernel().precise(enclosure(a), enclosure(b), 53));
    assertEquals(expected, Samples.fast(op, ends(a), ends(b)));
  }

  @ParameterizedTest
  @CsvSource({"16, 0.25, 2", "9, 1.5, 27", "4, -0.5, 0.5", "2, -1074, 0x1p-1074", "1, 0.1, 1"})
  void exactPowers(double base, double exponent, double power) {
    assertEquals(Enclosure.of(power, power), Samples.precise(Op.POW, base, exponent, 53));
  }

  /** The range is given in multiples of pi/4. */
  @ParameterizedTest
  @CsvSource({
    "ATAN2, -1 0, -2 -1, -4, 4, true", "ATAN2, 0 1, -2 -1, 3, 4, true",
        "ATAN2, 0, -1 0, 4, 4, false", "ATAN2, 0, -1 1, 0, 4, false",
    "ATAN2, -1 1, 0 1, -2, 2, false", "ATAN2, -1 1, 1 2, -1, 1, true",
        "ATAN2, -1 0, 0, -2, -2, false", "ATAN2, -2 -1, -1 1, -3, -1, true",
    "ATAN2, 1 inf, -inf inf, 0, 4, true", "ATAN2, 0 1, 0 1, 0, 2, false",
        "ATAN, -inf inf, 0, -2, 2, true", "ATAN, 1, 0, 1, 1, true",
    "ASIN, -2 1, 0, -2, 2, false", "ACOS, -1 0, 0, 2, 4, true", "PI, 0, 0, 4, 4, true"
  })
  void angles(Op op, String a, String b, int from, int to, boolean defined) {
    Enclosure exact =
        Enclosure.of(from, to).multiply(Constants.pi(200).scale(-2), 200).withDefined(defined);
    assertEquals(exact.round(100), op.kernel().precise(enclosure(a), enclosure(b), 100));
    Enclosure fast = Samples.fast(op, ends(a), ends(b));
    assertTrue(Samples.contains(fast, exact));
    assertEquals(defined, fast.defined());
    assertEquals(exact.width().doubleValue(), fast.width().doubleValue(), 1e-8);
  }
}
