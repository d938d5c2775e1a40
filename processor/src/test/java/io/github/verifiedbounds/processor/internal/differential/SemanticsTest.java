package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Verdicts on the corners of Java's arithmetic. */
class SemanticsTest {
  @Test
  void integerPowersOfNegativeNumbers() {
    Claims.check(
        """
        @Bound(in = "[0, 1]") // error: [Bound.False] ~ x = -2
        static double square(@Given("[-2, 1]") int x) { return Math.pow(x, 2); }
        @Bound(expr = "result + x^2 <= 2") // error: [Bound.False] ~ x = -2
        static int half(@Given("[-2, 1]") int x) { return x / 2; }
        @Bound(in = "[-8, 4]")
        static double power(@Given("[-2, -1]") double x, @Given("[2, 3]") int n) { return Math.pow(x, n); }
        @Bound(expr = "abs(result - (x - x^3/6)) <= 1e-15", roundoff = "1e-15")
        static double sine(@Given("[-1, 1]") double x) { return x - Math.pow(x, 3) / 6; }
        @Bound(in = "(-inf, inf)") // error: [Bound.Undefined] ~ NaN
        static double root(@Given("[-1, 1]") double x) { return Math.pow(x, 1.5); }
        @Bound(expr = "result + x^n <= 100") // error: [Bound.Undefined] ~ x^n has no value
        static double same(@Given("[-2, 1]") double x, @Given("[2, 3]") int n) { return x; }
        """);
  }

  @Test
  void zerosNaNAndUnderflow() {
    Claims.check(
        """
        @Bound(in = "[0, pi]") // error: [Bound.False] ~ y = -0.0
        static double angle(@Given("[0, 1]") double y) { return Math.atan2(y, -1); }
        @Bound(in = "[-1, 1]") // error: [Bound.Undefined] ~ NaN
        static double limit(double x) { return Math.max(-1, Math.min(1, x)); }
        @Bound(in = "[0, 1]")
        static double sigmoid(@Given("(-inf, inf)") double x) { return 1 / (1 + Math.exp(-x)); }
        @Bound(in = "(-inf, inf)") // error: [Bound.Undefined] ~ Infinity
        static double rate(@Given("[1, 2]") double x, @Given("[0, 1]") double dt) { return dt == 0 ? 0 : x / dt; }
        @Bound(in = "[0, 1)") // error: [Bound.False] ~ its value is 1
        static double fraction(@Given("[-10, 10]") double x) { return x - Math.floor(x); }
        @Bound(in = "[0, 1)")
        static double mended(@Given("[-10, 10]") double x) { return Math.min(fraction(x), Math.nextDown(1.0)); }
        """);
  }

  @Test
  void aRelativeErrorFailsAmongTheSubnormals() {
    Claims.check(
        """
        @Bound(expr = "abs(result - x / 3) <= 1e-15 * x") // error: [Bound.False]
        static double third(@Given("[0, 1000]") double x) { return x / 3; }
        """);
  }

  @Test
  void counterexamplesAreJavaExpressions() {
    Claims.check(
        """
        @Bound(in = "[0, 1]") // error: [Bound.False] ~ x = 3.1415927f
        static double sine(@Given("[0, pi]") float x) { return Math.sin(x); }
        @Bound(in = "[0, 127]") // error: [Bound.False] ~ b = (byte) -128
        static int size(byte b) { return Math.abs(b); }
        @Bound(in = "[0, 1]") // error: [Bound.Undefined] ~ x = Float.NaN
        static float limit(float x) { return x < 0 ? 0 : x > 1 ? 1 : x; }
        @Bound(in = "[0, inf)") // error: [Bound.Undefined] ~ x = Double.POSITIVE_INFINITY
        static double positive(double x) { return x > 0 ? x : 0; }
        """);
  }

  @Test
  void integerPartsOfEarlierIntegerParts() {
    Claims.check(
        """
        @Bound(in = "[-180.001, 180.001]")
        static double wrap(@Given("[-1e9, 1e9]") double a) {
          a -= (long) ((a + 180) / 360) * 360;
          return a - (long) ((a - 180) / 360) * 360;
        }
        private static final double[] SINE = new double[256];
        static { for (int i = 0; i < 256; i++) SINE[i] = Math.sin((i + 0.5) * Math.PI / 128); }
        @Bound(expr = "abs(result - sin(x)) <= 0.0123")
        static double sine(@Given("[0, 12]") double x) { return SINE[(int) (x * 128 / Math.PI) & 255]; }
        """);
  }

  @Test
  void aCounterexampleFailsForEachResultOfMath() {
    Claims.check(
        """
        @Bound(roundoff = "0.01") // error: [Bound.False]
        static double versine(@Given("[1e-8, 1e-8]") double x) { return (1 - Math.cos(x)) / (x * x); }
        @Bound(expr = "result == 0.8414709848078965d") // error: [Bound.Undecided] ~ leaves open
        static double sine() { return Math.sin(1); }
        """);
  }

  @Test
  void whatLiesBeyondTheLongestArrayIsNoFault() {
    Claims.check(
        """
        @Bound(in = "[1, 1]") // error: [Bound.Undecided] ~ more than 65536 elements
        static int last(@Given("[70000, 70001]") int n) { int[] a = new int[n]; a[69999] = 1; return 1 / a[69999]; }
        """);
  }

  @Test
  void roundoffWhereTheRunsPart() {
    Claims.check(
        """
        @Bound(roundoff = "1e-15")
        static double deadband(@Given("[-1, 1]") double v) { return Math.abs(v) < 0.1 ? 0 : (v - Math.signum(v) * 0.1) / 0.9; }
        @Bound(roundoff = "1") // error: [Bound.False] ~ the round-off is 6.28
        static double wrap(@Given("[0, 100]") double a) { return a % (2 * Math.PI); }
        @Bound(roundoff = "1") // error: [Bound.Undecided] ~ only one of them returns
        static double guarded(@Given("[0, 1]") double x) { if (x > 0.1) throw new IllegalStateException(); return x; }
        """);
  }
}
