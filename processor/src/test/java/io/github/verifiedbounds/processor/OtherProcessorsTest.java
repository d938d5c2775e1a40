package io.github.verifiedbounds.processor;

import static io.github.verifiedbounds.processor.testing.Build.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.processor.testing.Generator;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherProcessorsTest {

  private static Generator gainInThirdRound() {
    return new Generator(
        "p.First", "package p; class First {}",
        "p.Gains",
            "package p; class Gains { static final double K = 2; static final String NAME = \"N\"; }");
  }

  @Test
  void aClaimWaitsForAGeneratedConstant() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        import p.VerifiedBounds;
        class A {
          static final double TWICE = 2 * Gains.K;
          @Bound(expr = "1 < 2") void early() {}
          @Bound(expr = "TWICE + Gains.K", name = Gains.NAME) void late() {}
        }
        """)
            .alongside(gainInThirdRound())
            .options("-Xlint:all", "-Werror")
            .check();
    assertEquals(
        List.of("EARLY", "N"), result.entries("p").stream().map(VerifiedBound::name).toList());
    assertEquals(6, result.entries("p").get(1).lower());
  }

  @Test
  void readingCodeDoesNotAttributeAClassBeforeItsGeneratedTypesExist() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class A {
          Object hook = new Gains() { @Override public String toString() { return "hook"; } };
          @Bound(in = "[0, 2]") static double twice(@Given("[0, 1]") double x) { return 2 * x; }
        }
        """)
            .alongside(gainInThirdRound())
            .check();
    assertEquals(2, result.entries("p").get(0).upper());
  }

  @Test
  void anEarlyErrorDoesNotStopTheGeneratorOrRepeat() {
    Build.of(
            HEADER
                + """
        class A {
          Gains gains;
          @Bound(expr = "2 < 1") void early() {} // error: [Bound.False]
          @Bound(expr = "Gains.K < 1") void late() {} // error: [Bound.False]
        }
        """,
            HEADER
                + """
        @Bound(expr = "2 < 1") // error: [Bound.False]
        class B {}
        """)
        .alongside(gainInThirdRound())
        .check();
  }

  @Test
  void aClaimCanUseAnotherPackagesGeneratedClass() {
    Build.Result result =
        Build.of(
                HEADER + "@Bound(expr = \"q.VerifiedBounds.B.LEMMA_UPPER + 1\")\nclass A {}",
                "package q;\n@io.github.verifiedbounds.Bound(expr = \"2\")\nclass B {}")
            .check();
    assertEquals(3, result.entries("p").get(0).upper());
  }

  private static Build withLateClaim(String packageName, String expr) {
    String late =
        "package "
            + packageName
            + "; @io.github.verifiedbounds.Bound(expr = \""
            + expr
            + "\") class Late {}";
    return Build.of(HEADER + "@Bound(expr = \"1 < 2\")\nclass A {}")
        .alongside(new Generator(packageName + ".Late", late));
  }

  @Test
  void aGeneratedClaimIsProvedEvenIfTooLateForAnEntry() {
    assertTrue(
        withLateClaim("p", "2 < 1").run().messages().get(0).startsWith("[Bound.False] Late"));
    Build.Result tooLate = withLateClaim("p", "2 < 3").run();
    assertTrue(tooLate.succeeded());
    assertTrue(
        tooLate
            .messages()
            .get(0)
            .startsWith("[Bound.Unchecked] Late: proved, but it gets no entry"));
    assertEquals("q.Late", withLateClaim("q", "2 < 3").check().entries("q").get(0).owner());
  }

  @Test
  void aProofOnTheLastBuildsGeneratedClassIsNoticed(@TempDir Path out) {
    Build.of("package p;\nclass Gains { static final double K = 0; }").check().saveClasses(out);
    Build.Result result =
        Build.of(HEADER + "@Bound(expr = \"Gains.K < 1\")\nclass A {}")
            .classPath(out)
            .alongside(gainInThirdRound())
            .run();
    assertFalse(result.succeeded());
    assertTrue(
        result.messages().get(0).contains("p.Gains#K of an earlier build"),
        result.messages()::toString);
  }

  @Test
  void aWrappedEnvironmentStillGivesCodeClaims() {
    Build.of(
            HEADER
                + """
        class A {
          @Bound(in = "[0, 2]") static double twice(@Given("[0, 1]") double x) { return 2 * x; }
          @Bound(in = "[0, 2]") // error: [Bound.False]
          static double thrice(@Given("[0, 1]") double x) { return 3 * x; }
        }
        """)
        .wrapped()
        .check();
  }

  @Test
  void kotlinsStubsGetNoCodeClaims() {
    Build.of(
            "package kotlin;\npublic @interface Metadata {}",
            HEADER
                + """
        @kotlin.Metadata
        class A {
          @Bound(in = "[0, 1]") static double stub() { return 0.0; } // error: [Bound.Unreadable]
        }
        """)
        .check();
  }
}
