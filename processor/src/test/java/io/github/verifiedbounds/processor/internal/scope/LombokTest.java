package io.github.verifiedbounds.processor.internal.scope;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Code that Lombok will rewrite is not taken at its word. The annotations are stand-ins. */
class LombokTest {
  @Test
  void aBuilderMayReplaceADefault() {
    Claims.files(
            """
        class T {
          @lombok.Builder.Default final double gain = 1;
          @Bound(in = "[1, 1]") double f() { return gain; } // error: [Bound.Undefined] ~ gain
        }
        """,
            """
        package lombok;
        public @interface Builder { @interface Default {} }
        """)
        .check();
  }

  @Test
  void aGetterHandsOutAnArray() {
    Claims.files(
            """
        class T {
          @lombok.Getter private static final double[] GAIN = {1};
          @Bound(in = "[1, 1]") static double f() { return GAIN[0]; } // error: [Bound.Unreadable] ~ a getter hands out
        }
        """,
            """
        package lombok;
        public @interface Getter {}
        """)
        .check();
  }

  @Test
  void anExtensionMethodMayTakeACall() {
    Claims.files(
            """
        @lombok.experimental.ExtensionMethod
        class T {
          record Wind(@Given("[0, 1]") double speed) {}
          @Bound(in = "[0, 1]") static double f(Wind w) { return w.speed(); } // error: [Bound.Unreadable] ~ @ExtensionMethod
        }
        """,
            """
        package lombok.experimental;
        public @interface ExtensionMethod {}
        """)
        .check();
  }

  @Test
  void kotlinStubsHaveNoCode() {
    Claims.files(
            """
        @kotlin.Metadata
        class T {
          static final double LIMIT = 35;
          final double trim = 0.0;
          @Bound(expr = "LIMIT < 90") static void lemma() {}
          @Bound(in = "[0, 0]") static double f() { return 0.0; } // error: [Bound.Unreadable] ~ Kotlin
          @Bound(expr = "trim == 0") void placeholder() {} // error: [Bound.Unreadable] ~ Kotlin
        }
        """,
            """
        package kotlin;
        public @interface Metadata {}
        """)
        .check();
  }
}
