package io.github.verifiedbounds.processor.internal.scope;

import io.github.verifiedbounds.processor.testing.Claims;
import io.github.verifiedbounds.processor.testing.Generator;
import org.junit.jupiter.api.Test;

/** A claim waits for what another processor generates. */
class RoundsTest {
  @Test
  void constantsAndHelpersOfAGeneratedClass() {
    Claims.files(
            """
        package p;
        import static p.Gen.twice;
        class T {
          static final double DERIVED = Gen.K + 1;
          @Bound(expr = "DERIVED == 4") static void derived() {}
          @Bound(expr = "Gen.K", in = Gen.RANGE) static void text() {}
          @Bound(in = "[0, 6]") static double call(@Given("[0, Gen.K]") double x) { return twice(x); }
          @Bound(in = "[0, 5]") // error: [Bound.False]
          static double wrong(@Given("[0, 3]") double x) { return Gen.twice(x); }
        }
        """)
        .alongside(new Generator("p.Early", "package p; class Early {}", "p.Gen", GENERATED))
        .check();
  }

  @Test
  void aGeneratedSuperclassHidesAnOuterName() {
    Claims.files(
            """
        package p;
        class T {
          static final double K = 1;
          static class Sub extends Gen {
            @Bound(expr = "K == 3") static void formula() {}
            @Bound(in = "[3, 3]") static double code() { return K; }
          }
        }
        """)
        .alongside(new Generator("p.Gen", GENERATED))
        .check();
  }

  @Test
  void readingLeavesOtherCodeUnattributed() {
    Claims.files(
            """
        package p;
        class T {
          static final Object O = new Gen() { @Override public String toString() { return ""; } };
          @Bound(in = "[1, 2]") static double f(@Given("[0, 1]") double x) { var y = x + 1; return y; }
        }
        """)
        .alongside(new Generator("p.Gen", GENERATED))
        .check();
  }

  @Test
  void whatNeverComesIsAnError() {
    Claims.check(
        """
        @Bound(expr = "Missing.K > 0") static void lemma() {} // error: [Bound.Name] ~ Missing.K
        """);
  }

  private static final String GENERATED =
      """
      package p;
      class Gen {
        static final double K = 3;
        static final String RANGE = "[3, 3]";
        static double twice(double x) { return 2 * x; }
      }
      """;
}
