package io.github.verifiedbounds.processor;

import static io.github.verifiedbounds.processor.testing.Build.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {

  // One tile is too few for plain intervals, and a manual strategy searches no further.
  private static final String UNDECIDED =
      """
      class A {
        @Bound(expr = "sin(x) - x*cos(x) <= 0.4", where = "x in [0, 1]", strategy = @Strategy(splitting = 1)) // KIND: [Bound.Undecided]
        static void hard() {}
        @Bound(expr = "1 < 2")
        static void easy() {}
      }
      """;

  @Test
  void oneRunReportsEveryBadClaimOnItsAttribute() {
    Build.of(
            HEADER
                + """
        class A {
          @Bound(
              expr = "1 + 1",
              in = "[3, 4]") // error: [Bound.False] outside:
          static void outside() {}

          @Bound(
              in = "[0, 1]",
              expr = "1 / 0") // error: [Bound.Undefined]
          static void undefined() {}

          @Bound(
              in = "[0, 1]",
              expr = "1 +") // error: [Bound.Syntax]
          static void unparsable() {}

          @Bound(
              expr = "x < 5",
              where = {"x in [0, 1]", "x > 2"}) // error: [Bound.Vacuous]
          static void vacuous() {}

          @Bound(
              expr = "1 < 2",
              name = "two words") // error: [Bound.Usage] ~ Java identifier
          static void badName() {}
        }
        """)
        .check();
  }

  @Test
  void repeatedClaimsAreReportedOneByOne() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class A {
          @Deprecated
          @Bound(expr = "1 < 2")
          @Bound(expr = "3", in = "[1, 2]") // error: [Bound.False]
          static void unused() {}
        }
        """,
                HEADER
                    + """
        @Bound.List({
          @Bound(expr = "1 < 2"),
          @Bound(expr = "2 < 1"), // error: [Bound.False] B:
        })
        class B {}
        """)
            .check();
    assertEquals(
        "  @Bound(expr = \"3\", in = ".length() + 1, result.diagnostics().get(0).getColumnNumber());
  }

  @Test
  void aDriftedMemberIsFalseAndTheMessageSaysWhy() {
    Build.of(
            HEADER
                + """
        class A {
          @Bound(expr = "pi", in = "[3, 3.2]") // error: [Bound.False] ~ stands for the formula ~ void method
          static final double RATE = 4.0;
        }
        """)
        .check();
  }

  @Test
  void aMemberThatCannotBeReadGetsANoteAndAnAssumption() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class A {
          @Bound(expr = "pi", in = "[3, 3.2]") // note: [Bound.Unchecked] ~ the member itself was not checked
          static final double RATE = Double.parseDouble("3.1");
        }
        """)
            .check();
    assertTrue(result.entries("p").get(0).assumptions().toString().contains("not checked"));
  }

  @Test
  void aRecordComponentsAnnotationsCountOnce() {
    Build.of(
            HEADER
                + """
        record A(
            @Bound(expr = "2 < 1") double gain, // error: [Bound.False]
            @Given("[0, ") double limit) { // error: [Bound.Syntax]
          A {}
        }
        """)
        .check();
  }

  @Test
  void anExplicitAccessorKeepsItsOwnClaim() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        record A(@Bound(expr = "1 < 2") double gain) {
          @Bound(expr = "1 < 2")
          public double gain() { return gain; }
        }
        """)
            .check();
    assertEquals(
        List.of("GAIN", "GAIN_2"), result.entries("p").stream().map(VerifiedBound::name).toList());
  }

  @Test
  void aFailedClaimBringsNoErrorsAboutTheGeneratedClass() {
    String user =
        """
        package q;
        import static p.VerifiedBounds.A.BAD;
        import static p.VerifiedBounds.A.BAD_LOWER;
        import p.VerifiedBounds;
        class User {
          VerifiedBounds.A holder;
          double sum = BAD_LOWER + BAD.upper() + VerifiedBounds.all().size();
        }
        """;
    Build.of(
            user,
            HEADER
                + """
        class A {
          @Bound(expr = "2 < 1") static void bad() {} // error: [Bound.False]
        }
        """)
        .check();
    Build.of(
            user,
            HEADER
                + """
        class A {
          @Bound(expr = "Missing.VALUE < 1") static void bad() {} // error: [Bound.Name]
        }
        """)
        .check();
  }

  @Test
  void claimsInLocalAndAnonymousClassesAreErrors() {
    Build.of(
            HEADER
                + """
        class A {
          Object field = new Object() {
            @Bound(expr = "1 < 2") void inAnonymous() {} // error: [Bound.Unchecked] ~ member class
          };
          Runnable lambda = () -> {
            @Bound(expr = "1 < 2") // error: [Bound.Unchecked]
            @Bound(expr = "2 < 3") // error: [Bound.Unchecked]
            class Local {
              class Member {
                @io.github.verifiedbounds.Bound(expr = "1 < 2") int field; // error: [Bound.Unchecked]
              }
            }
            record Pair(@Bound(expr = "1 < 2") int left) {} // error: [Bound.Unchecked]
          };
          enum Mode {
            FAST { @Bound(expr = "1 < 2") void inBody() {} } // error: [Bound.Unchecked]
          }
        }
        """)
        .check();
  }

  @Test
  void aLocalClaimIsSeenAfterEarlierClassesOfItsFileWereWritten() {
    Build.of(
            HEADER
                + """
        class A { void first() {} }
        class B extends C {}
        class C {
          Object field = new Object() { @Bound(expr = "1") int inner; }; // error: [Bound.Unchecked]
        }
        """)
        .check();
  }

  @Test
  void someoneElsesAnnotationOfTheSameNameIsLeftAlone() {
    assertTrue(
        Build.of(
                """
        class A {
          @interface Bound {}
          @Bound Object field = new Object() { @Bound int inner; };
        }
        """)
            .check()
            .succeeded());
  }

  @Test
  void anUndecidedClaimFailsTheBuild() {
    Build.of(HEADER + UNDECIDED.replace("KIND", "error")).check();
  }

  @Test
  void aDowngradedClaimGetsNoEntry() {
    Build.Result result =
        Build.of(HEADER + UNDECIDED.replace("KIND", "warning"))
            .options("-Abounds.undecided=warning")
            .check();
    assertEquals(List.of("EASY"), result.entries("p").stream().map(VerifiedBound::name).toList());
    assertFalse(result.generated("p.VerifiedBounds").contains("HARD"));
  }

  @Test
  void verboseNotesEachProof() {
    Build.of(
            HEADER
                + """
        @Bound(expr = "sqrt(2)") // note: 1.414
        class A {}
        """)
        .options("-Abounds.verbose")
        .check();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "effort=0",
        "threads=many",
        "undecided=ignore",
        "className=a.B",
        "className=record",
        "verbose=yes",
        "report",
        "math=no.Such",
        "math=a,,b",
        "efort=2"
      })
  void aBadOptionIsAUsageError(String option) {
    Build.Result result = Build.of("class A {}").options("-Abounds." + option).run();
    assertFalse(result.succeeded());
    String name = "-Abounds." + option.replaceAll("=.*", "");
    assertEquals(
        1,
        result.messages().stream()
            .filter(text -> text.startsWith("[Bound.Usage]") && text.contains(name))
            .count(),
        result.messages()::toString);
  }

  @Test
  void aClassThatCannotBeWrittenIsAnError() {
    Build.Result result =
        Build.of(HEADER + "@Bound(expr = \"1 < 2\")\nclass VerifiedBounds {}").run();
    assertFalse(result.succeeded());
    assertTrue(
        result.messages().get(0).contains("-Abounds.className"), result.messages()::toString);
  }

  @Test
  void messagesDoNotDependOnTheThreadCount() {
    StringBuilder source = new StringBuilder(HEADER + "class A {\n");
    for (int i = 0; i < 12; i++) {
      source.append(
          "@Bound(expr = \"sin(x) < 0."
              + i
              + "\", where = \"x in [0, 2]\") void m"
              + i
              + "() {}\n");
    }
    List<String> alone = Build.of(source + "}").options("-Abounds.threads=1").run().messages();
    assertEquals(12, alone.size());
    assertEquals(alone, Build.of(source + "}").options("-Abounds.threads=5").run().messages());
  }
}
