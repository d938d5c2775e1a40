package io.github.verifiedbounds.processor;

import static io.github.verifiedbounds.processor.testing.Build.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds that see an earlier build's classes: partial recompiles, and the tests of a package. */
class RebuildTest {
  private static final String UNITS =
      """
      package p;
      class Units {
        static final double KNOT = 0.5;
        static double half(double x) { return x / 2; }
      }
      """;
  private static final String USER =
      HEADER
          + """
      class A {
        @Bound(expr = "Units.KNOT < 1") void constant() {}
        @Bound(expr = "Units.half(1.0) < 1") void code() {}
        @Bound(expr = "pi") void alone() {}
      }
      """;
  private static final String OTHER = HEADER + "@Bound(expr = \"1\")\nclass B {}";

  @TempDir Path out;
  private List<VerifiedBound> first;

  @BeforeEach
  void buildOnce() {
    Build.Result result = Build.of(UNITS, USER).check();
    result.saveClasses(out);
    first = result.entries("p");
  }

  private static List<String> names(Build.Result result) {
    return result.entries("p").stream().map(VerifiedBound::name).toList();
  }

  @Test
  void entriesOfOtherClassesAreCarriedOver() throws ReflectiveOperationException {
    Build.Result result = Build.of(OTHER).classPath(out).check();
    assertEquals(first, result.entries("p").subList(0, 3));
    assertEquals("p.B", result.entries("p").get(3).owner());
    assertEquals(
        Math.PI, result.load("p.VerifiedBounds$A").getField("ALONE_NEAREST").getDouble(null));
  }

  @Test
  void anUnchangedHelperKeepsItsUsersEntries() {
    assertEquals(first, Build.of(UNITS).classPath(out).check().entries("p"));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 5.0, CONSTANT", "x / 2, x * 2, CODE"})
  void aChangedInputDropsTheEntryWithAWarning(String before, String after, String stale) {
    Build.Result result = Build.of(UNITS.replace(before, after)).classPath(out).run();
    assertEquals(2, names(result).size());
    assertFalse(names(result).contains(stale));
    assertEquals(1, result.messages().size());
    assertTrue(
        result
            .messages()
            .get(0)
            .startsWith("[Bound.Unchecked] the entry p.A." + stale + " is dropped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Small.K          | Large.K                                          | IMPORTED
      /* a member */   | static double abs(double x) { return -1; }       | SHADOWED
      top = 1          | top = 9                                          | DEFINED
      LOW, HIGH        | LOW, HIGH, FULL                                  | COUNTED
      """)
  void aChangeAroundTheSameTextDropsTheEntry(
      String before, String after, String stale, @TempDir Path classes) {
    String helper =
        HEADER
            + """
      import static java.lang.Math.*;
      import static p.Small.K;
      @Let("top = 1")
      class Helper {
        enum Mode { LOW, HIGH }
        @Given("[0, top]") static double level;
        static double k() { return K + 0; }
        static double size(double x) { return abs(x); }
        /* a member */
      }
      """;
    String user =
        HEADER
            + """
      class Small { static final double K = 1; }
      class Large { static final double K = 9; }
      class User {
        @Bound(expr = "Helper.k() == 1") void imported() {}
        @Bound(expr = "Helper.size(1) == 1") void shadowed() {}
        @Bound(expr = "Helper.level <= 1") void defined() {}
        @Bound(in = "[0, 1]") int counted(Helper.Mode mode) { return mode.ordinal(); }
      }
      """;
    Build.of(helper, user).check().saveClasses(classes);
    assertEquals(4, names(Build.of(helper).classPath(classes).check()).size());
    List<String> kept = names(Build.of(helper.replace(before, after)).classPath(classes).run());
    assertEquals(3, kept.size());
    assertFalse(kept.contains(stale));
  }

  @Test
  void theWarningStaysUntilTheClaimIsProvedAgain() {
    String edited = UNITS.replace("x / 2", "x / 4");
    Build.Result dropping = Build.of(edited).classPath(out).run();
    dropping.saveClasses(out);

    // The helper is only a class file now, which shows no change.
    Build.Result unrelated = Build.of(OTHER).classPath(out).run();
    assertEquals(dropping.messages(), unrelated.messages());
    assertEquals(List.of("CONSTANT", "ALONE", "LEMMA"), names(unrelated));
    unrelated.saveClasses(out);

    Build.of(edited, USER).classPath(out).check().saveClasses(out);
    assertEquals(4, names(Build.of(OTHER).classPath(out).check()).size());
  }

  @Test
  void removingTheLastClaimLeavesNoEntry() {
    assertEquals(List.of(), names(Build.of("package p;\nclass A {}").classPath(out).check()));
  }

  @Test
  void aDeletedClassLosesItsEntries() throws IOException {
    Files.delete(out.resolve("p/A.class"));
    assertEquals(List.of("LEMMA"), names(Build.of(OTHER).classPath(out).check()));
  }

  @Test
  void theTestsOldCopyDoesNotReviveMainsOldEntries(@TempDir Path testOut) {
    Build.of(OTHER).classPath(out).check().saveClasses(testOut);
    Build.of(UNITS, USER.replace("\"pi\"", "\"2*pi\"")).check().saveClasses(out);
    Build.Result result = Build.of(OTHER).classPath(out).classPath(testOut).run();
    assertEquals(List.of("LEMMA"), names(result));
    assertTrue(result.messages().get(0).contains("p.A has changed"));
  }
}
