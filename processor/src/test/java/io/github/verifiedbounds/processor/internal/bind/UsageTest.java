package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Attributes that make no sense together. */
class UsageTest {
  @Test
  void aRangeAloneNeedsANumber() {
    Claims.check(
        """
        @Bound(in = "[0, 1]") static class Type {} // error: [Bound.Usage] ~ is a type
        @Bound(in = "[0, 1]") static void nothing() {} // error: [Bound.Usage] ~ returns nothing
        @Bound(in = "[0, 1]") static double changing = 1; // error: [Bound.Usage] ~ can change
        @Bound(in = "[0, 1]") static boolean flag() { return true; } // error: [Bound.Usage] ~ boolean
        @Bound(in = "[0, 1]") static final double[] ALL = {1}; // error: [Bound.Usage] ~ double[]
        @Bound(in = "[0, 1]") static final Double BOXED = 1.0; // error: [Bound.Unreadable] ~ boxed
        @Bound(where = "x in [0, 1]") static void onlyWhere() {} // error: [Bound.Usage] ~ claims nothing
        """);
  }

  @Test
  void roundoffNeedsCodeAndAConstantLimit() {
    Claims.check(
        """
        @Bound(expr = "1 < 2", roundoff = "1e-9") static void lemma() {} // error: [Bound.Usage] ~ 'roundoff'
        @Bound(roundoff = "x") static double f(@Given("[0, 1]") double x) { return x; } // error: [Bound.Usage] ~ constant
        @Bound(roundoff = "1e-17") static final double TENTH = 0.1;
        @Bound(roundoff = "1e-17") static final double SUM = 0.1 + 0.2; // error: [Bound.False]
        @Bound(roundoff = "0") static double keepsItsJavaValue() { return TENTH; }
        @Bound(roundoff = "1e-16") static double readsPi() { return Math.PI; } // error: [Bound.False]
        """);
  }

  @Test
  void aPackageCannotRestOnItsOwnEntries() {
    Claims.check(
        """
        @Bound(expr = "sqrt(2)", in = "[1, 2]") static final double ROOT = VerifiedBounds.T.ROOT_NEAREST;
        @Bound(expr = "VerifiedBounds.T.ROOT_UPPER < 2") static void direct() {} // error: [Bound.Usage] ~ generated
        @Bound(expr = "ROOT < 2") static void indirect() {} // error: [Bound.Usage] ~ generated
        """);
  }
}
