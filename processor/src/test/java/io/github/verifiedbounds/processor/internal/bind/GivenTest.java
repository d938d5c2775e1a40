package io.github.verifiedbounds.processor.internal.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.processor.testing.Claims;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code @Given} assumes, and where it is checked. */
class GivenTest {
  @Test
  void itsTextIsCheckedEvenIfUnused() {
    Claims.check(
        """
        @Given("[0, 1") double open; // error: [Bound.Syntax]
        @Given("[0, TOP]") double unknown; // error: [Bound.Name] ~ TOP
        @Given("[2, 1]") double reversed; // error: [Bound.Vacuous] ~ reversed
        @Given("[0, 1]") String text; // error: [Bound.Usage] ~ primitive number
        @Given("[0, 1]") double[] all; // error: [Bound.Usage] ~ primitive number
        @Given("[0, own]") static double own; // error: [Bound.
        record R(@Given("[0;; 1]") double x) {} // error: [Bound.Syntax]
        @Bound(in = "[0, 1]") double usesABrokenOne() { return open; }
        """);
  }

  @Test
  void aFinalFieldsInitialiserIsChecked() {
    Claims.check(
        """
        @Given("[0, 0.1]") static final double TENTH = 0.1;
        @Given("[0, 1]") static final double ROOT = Math.sqrt(2); // error: [Bound.False] ~ ROOT
        @Given("[0, 1]") final int count = 2; // error: [Bound.False] ~ count
        @Given("[0, 1]") double notFinal = 5;
        @Bound(in = "[0.1, 0.1]") static double usesTheValue() { return TENTH; }
        """);
  }

  @Test
  void itsEndsMayBeConstantsAndDefinitions() {
    Claims.check(
        """
        static final double MAX_BANK = Math.floor(35.5);
        @Let("top = 2 * MAX_BANK")
        @Bound(in = "[-35, 70]") static double f(@Given("[-MAX_BANK, top]") double bank) { return bank; }
        @Bound(in = "[-pi, pi]") static double g(@Given("[-Math.PI, Math.PI]") double a) { return a; }
        @Bound(in = "[1, 9]") static int open(@Given("(0, 10)") int n) { return n; }
        @Bound(in = "[0, inf)") static double finite(@Given("[0, inf)") double x) { return x; }
        """);
  }

  @Test
  void aCallMustKeepToIt() {
    Claims.check(
        """
        static double inverse(@Given("[1, 10]") double x) { return 1 / x; }
        @Bound(in = "[0.1, 1]") static double within(@Given("[0, 9]") double x) { return inverse(x + 1); }
        @Bound(in = "[0, 1]") static double guarded(@Given("[0, 9]") double x) { return x < 1 ? 1 : inverse(x); }
        @Bound(in = "[0, 1]") static double beyond(@Given("[1, 11]") double x) { return inverse(x); } // error: [Bound.Undefined] ~ inverse
        @Bound(expr = "inverse(20) > 0") static void lemma() {} // error: [Bound.Undefined] ~ inverse
        """);
  }

  @Test
  void anEntryListsWhatItAssumes() {
    Build.Result result =
        Claims.check(
            """
        @Given("[1, 2]") static final double LOADED = Double.parseDouble("1.5");
        @Given("[0, 2]") double gain;
        static final double[] TABLE = {1};
        double gain() { return gain; }
        @Bound(in = "[0, 5]")
        double f(@Given("[0, 1]") double x) { return LOADED * gain() * Math.sin(x) + TABLE[0]; }
        """);
    assertEquals(
        List.of(
            "x is in [0, 1] (@Given)",
            "T.LOADED is in [1, 2] (@Given)",
            "T.gain is not overridden",
            "no other thread writes this.gain meanwhile",
            "this.gain is in [0, 2] (@Given)",
            "Math.sin errs by at most 1 ulp",
            "no code outside this compilation writes to T.TABLE"),
        Claims.assumptions(result, "F").lines().toList());
  }

  @Test
  void aParameterHidesAConstantInItsEnds() {
    Claims.check(
        """
        static final double max = 1;
        @Bound(in = "[0, 1]")
        static double f(@Given("[0, max]") double x, @Given("[5, 6]") double max) { return x; } // error: [Bound.Usage]
        """);
  }

  @Test
  void endsThatRoundToOneValueAreNotReversed() {
    Claims.check(
        """
        static final double DT = 0.1;
        @Bound(in = "[DT, 0.1]") static double step(@Given("[DT, 0.1]") double dt) { return dt; }
        @Bound(in = "[DT, 0.1]", where = "dt in [DT, 0.1]") static double narrowed(double dt) { return dt; }
        @Bound(in = "[pi, Math.PI]") static double turn() { return Math.PI; }
        @Bound(in = "[0.2, DT]") static double reversed() { return DT; } // error: [Bound.Vacuous]
        """);
  }

  @Test
  void anInfiniteConstantIsAnInfiniteEnd() {
    Claims.check(
        """
        static final float NO_FLOOR = Float.NEGATIVE_INFINITY;
        @Bound(in = "[NO_FLOOR, 0]") static double minus(@Given("[0, Double.POSITIVE_INFINITY]") double x) { return -x; }
        @Bound(in = "[0, -NO_FLOOR]", where = "0 <= x < Double.POSITIVE_INFINITY") static double same(double x) { return x; }
        @Bound(in = "[0, Double.POSITIVE_INFINITY]") static double infinite() { return 1 / 0.0; } // error: [Bound.Undefined]
        @Bound(in = "[0, NO_FLOOR]") static double reversed() { return 1; } // error: [Bound.Vacuous]
        """);
  }
}
