package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** The Java names in the text of a claim. */
class ClaimNamesTest {
  @Test
  void constantsMeanWhatJavaComputes() {
    Claims.check(
        """
        static final float F = 0.1f;
        static final char C = 'a';
        static final long BIG = (1L << 53) + 1;
        static final double ROOT = Math.sqrt(2);
        static final double MINUS_ZERO = -0.0;
        private static final double[][] GRID = {{1, 2}, {3, 4, 5}};
        final double trim = 0.25;
        @Bound(expr = "F == 0.1f") @Bound(expr = "C == 97") @Bound(expr = "BIG - 2^53 == 1")
        @Bound(expr = "ROOT^2 > 2") @Bound(expr = "GRID[1][2] + GRID[0].length == 7")
        @Bound(expr = "Double.MAX_VALUE < 2^1024") @Bound(expr = "java.lang.Math.E < exp(1)")
        @Bound(expr = "MINUS_ZERO == 0") @Bound(expr = "Math.copySign(1.0, MINUS_ZERO) == -1")
        static void lemma() {}
        @Bound(expr = "trim + this.trim == 1/2") void onAnInstance() {}
        """);
  }

  @Test
  void namesThatCannotBeUsedSayWhy() {
    Claims.check(
        """
        static double gain = 1;
        static final String NAME = "x";
        static final boolean ON = true;
        static final Double BOXED = 1.0;
        final double trim = 0.25;
        interface A { double K = 1; }
        interface B { double K = 2; }
        static double twice(double x) { return 2 * x; }
        @Bound(expr = "gain < 2") // error: [Bound.Name] ~ gain is not a constant ~ @Given
        @Bound(expr = "NAME > 0") // error: [Bound.Name] ~ not a primitive number
        @Bound(expr = "ON > 0") // error: [Bound.Name] ~ boolean
        @Bound(expr = "BOXED > 0") // error: [Bound.Name] ~ java.lang.Double
        @Bound(expr = "trim > 0") // error: [Bound.Name] ~ belongs to an object
        @Bound(expr = "result > 0") // error: [Bound.Name] ~ result
        @Bound(expr = "twice(1, 2) > 0") // error: [Bound.Name] ~ twice(double)
        @Bound(expr = "twice > 0") // error: [Bound.Name] ~ is a function
        @Bound(expr = "Math.PIE > 0") // error: [Bound.Name] ~ Math.PI
        @Bound(expr = "Math > 0") // error: [Bound.Name]
        @Bound(expr = "Integer.SIZE.x > 0") // error: [Bound.Name]
        static void lemma() {}
        @Bound(expr = "K > 0") static class Both implements A, B {} // error: [Bound.Name] ~ A.K or B.K
        @Bound(expr = "result > 0") static double f(@Given("[1, 2]") double result) { return 1; } // error: [Bound.Name] ~ rename
        """);
  }

  @Test
  void privateMembersOfOtherClassesAreOutOfReach() {
    Claims.files(
            """
        class T {
          @Bound(expr = "Other.SECRET > 0") static void lemma() {} // error: [Bound.Name] ~ not accessible
        }
        class Other { private static final double SECRET = 1; }
        """)
        .check();
  }

  @Test
  void constantsWithoutAValueAreUndefined() {
    Claims.check(
        """
        static final double NOTHING = Double.NaN, ENDLESS = 1 / 0.0;
        @Bound(expr = "NOTHING == NOTHING") // error: [Bound.Undefined]
        @Bound(expr = "ENDLESS > 0") // error: [Bound.Undefined]
        static void lemma() {}
        """);
  }

  @Test
  void parametersComeFirst() {
    Claims.check(
        """
        static final double x = 100;
        @Let("y = 2 * x")
        static class Inner {
          @Bound(expr = "x + y", in = "[200, 201]") static void lemma(@Given("[0, 1]") double x) {}
          @Let("z = 2 * x") @Bound(expr = "z <= 2") static void own(@Given("[0, 1]") double x) {}
        }
        """);
  }

  @Test
  void whereNarrowsParametersAndFields() {
    Claims.check(
        """
        @Given("[0, 10]") double gain;
        static double free;
        @Bound(in = "[0, 2]", where = "gain in [-5, 2]") double f() { return gain; }
        @Bound(expr = "free <= 1", where = "free in [0, 1]") static void lemma() {}
        @Bound(in = "[0, 0.1]", where = "0 <= x <= 0.1") static double rounded(double x) { return x; }
        @Bound(expr = "x <= 0.1", where = "x in [0, 0.1]") static void notInExpr(double x) {} // error: [Bound.False]
        @Bound(expr = "n <= 2", where = "n in [0, 2.9]") static void whole(int n) {}
        @Bound(in = "[0, 1]", where = "x + y <= 1")
        static double related(@Given("[0, 1]") double x, @Given("[0, 1]") double y) { return x * y; }
        @Bound(in = "[0, 1]", where = "x in [2, 3]") // error: [Bound.Vacuous]
        static double disjoint(@Given("[0, 1]") double x) { return x; }
        @Bound(in = "[0, 1]", where = "z in [0, 1]") // error: [Bound.Name] ~ the parameters are x
        static double typo(double x) { return x; }
        """);
  }

  @Test
  void callsChooseOverloadsAsJavaDoes() {
    Claims.check(
        """
        static double half(int x) { return x / 2; }
        static double half(double x) { return x / 2; }
        static float single(float x) { return x; }
        static int whole(int n) { return n; }
        static double none() { return 7; }
        static final int THREE = 3;
        @Bound(expr = "half(3) == 1") @Bound(expr = "half(3.0) == 1.5") @Bound(expr = "half(THREE) == 1")
        @Bound(expr = "half(-3) == -1") @Bound(expr = "half(half(3)) == 0.5") @Bound(expr = "none() == 7")
        @Bound(expr = "single(1/10) == 0.1f") @Bound(expr = "whole(6/2) == 3")
        @Bound(expr = "half(1 + 2) > 0") // error: [Bound.Name] ~ overloaded
        @Bound(expr = "half(x) >= 0", where = "x in [0, 1]") // error: [Bound.Name] ~ overloaded
        static void lemma() {}
        """);
  }

  @Test
  void aBrokenDefinitionIsReportedOnce() {
    Claims.check(
        """
        @Let("k = nowhere") // error: [Bound.Name] ~ nowhere
        static class Inner {
          @Bound(expr = "k > 0") static void first() {}
          @Bound(expr = "k > 1") static void second() {}
        }
        """);
  }

  @Test
  void aLiteralArgumentIsJavasLiteral() {
    Claims.check(
        """
        static int width(int n) { return 32; }
        static int width(long n) { return 64; }
        static long parity(long n) { return n % 2; }
        @Bound(expr = "Math.copySign(1.0, -0.0) == -1") @Bound(expr = "Math.copySign(1f, -0f) == -1")
        @Bound(expr = "Math.copySign(1.0, -(-0.0)) == 1") @Bound(expr = "Math.copySign(1.0, -0) == 1")
        @Bound(expr = "Math.atan2(-0.0, -1) > 0") // error: [Bound.False]
        @Bound(expr = "width(-2147483648) == 32") @Bound(expr = "width(-2147483648L) == 64")
        @Bound(expr = "width(2147483648) == 64") @Bound(expr = "width(-2147483649) == 64")
        @Bound(expr = "Math.abs(-2147483648) > 0") // error: [Bound.Undefined] ~ overflows int
        @Bound(expr = "parity(9007199254740993L) == 1")
        static void lemma() {}
        """);
  }
}
