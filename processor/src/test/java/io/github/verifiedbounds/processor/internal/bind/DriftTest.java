package io.github.verifiedbounds.processor.internal.bind;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** A member that stands for a formula is held to the formula's range. */
class DriftTest {
  @Test
  void theMemberIsComparedWithTheRange() {
    Claims.check(
        """
        @Bound(expr = "pi", in = "[3, 3.2]") static final double NEAR = 3.19;
        @Bound(expr = "pi", in = "[3, 3.2]") static final double FAR = 4; // error: [Bound.False] ~ FAR
        @Bound(expr = "pi", in = "[3, 3.2]") static final double COMPUTED = Math.sqrt(11); // error: [Bound.False]
        @Bound(expr = "1/20", in = "[0, 0.1]") static final float ROUNDED_END = 0.1f;
        @Bound(expr = "7/2", in = "[3.1, 4]") static final int WHOLE = 7 / 2; // error: [Bound.False]
        @Bound(expr = "x/2", in = "[0.5, 5]") static double half(@Given("[1, 10]") int x) { return x / 2; } // error: [Bound.False]
        @Bound(expr = "x/2", in = "[0, 1]", where = "x in [0, 2]") static double ranged(double x) { return x / 2; }
        @Bound(expr = "x*t", in = "[0, 1]", where = "t in [0, 1]") static double mixed(@Given("[0, 1]") double x) { return x; }
        """);
  }

  @Test
  void aFormulaAboutTheMemberStandsAlone() {
    Claims.check(
        """
        @Bound(expr = "2 * K", in = "[9, 11]") static final double K = 5;
        @Bound(expr = "TWICE", in = "[9, 11]") static final double BASE = 5;
        static final double TWICE = 2 * BASE;
        @Bound(expr = "square()", in = "[24, 26]") static final double SIDE = Math.floor(5.5);
        static double square() { return SIDE * SIDE; }
        @Let("d = 2 * VIA_LET") @Bound(expr = "d", in = "[9, 11]") static final double VIA_LET = 5;
        @Bound(expr = "result - x", in = "[0, 0]") static double same(@Given("[5, 6]") double x) { return x; }
        @Bound(expr = "pi > 3") static final double COMPARISON = 0;
        @Bound(expr = "pi") static final double NO_RANGE = 0;
        @Bound(expr = "pi", in = "[3, 4]") static final String TEXT = "";
        """);
  }

  @Test
  void aMemberThatCannotBeCheckedGetsANote() {
    Build.Result result =
        Claims.check(
            """
        @Bound(expr = "pi", in = "[3, 4]") static final double LOADED = Double.parseDouble("3.1"); // note: [Bound.Unchecked] ~ parseDouble
        @Bound(expr = "pi", in = "[3, 4]") static double free(double x) { return x; } // note: [Bound.Unchecked] ~ x has no range
        static double gain;
        @Bound(expr = "pi", in = "[3, 4]") static double tuned() { return gain; } // note: [Bound.Unchecked] ~ gain has no range
        @Bound(expr = "pi", in = "[3, 4]") native double elsewhere(); // note: [Bound.Unchecked] ~ no body
        """);
    assertTrue(Claims.assumptions(result, "LOADED").contains("not checked"));
  }
}
