package io.github.verifiedbounds.processor;

import static io.github.verifiedbounds.processor.testing.Build.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratedClassTest {

  private static double constant(Class<?> holder, String name) throws ReflectiveOperationException {
    return holder.getField(name).getDouble(null);
  }

  private static List<String> names(Build.Result result) {
    return result.entries("p").stream().map(entry -> entry.owner() + "." + entry.name()).toList();
  }

  @Test
  void oneNumberGetsAdjacentDoublesAndItsNearest() throws ReflectiveOperationException {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class A {
          @Bound(expr = "pi", in = "[3, 3.2]")
          static final double HALF_TURN = VerifiedBounds.A.HALF_TURN_NEAREST;
          @Bound(expr = "2*x", where = "x in [0, 1]")
          static void varies() {}
        }
        """)
            .options("-Xlint:all", "-Werror")
            .check();
    Class<?> holder = result.load("p.VerifiedBounds$A");
    assertEquals(Math.PI, constant(holder, "HALF_TURN_LOWER"));
    assertEquals(Math.nextUp(Math.PI), constant(holder, "HALF_TURN_UPPER"));
    assertEquals(Math.PI, constant(holder, "HALF_TURN_NEAREST"));
    assertThrows(NoSuchFieldException.class, () -> constant(holder, "VARIES_NEAREST"));
    VerifiedBound entry = (VerifiedBound) holder.getField("HALF_TURN").get(null);
    assertEquals("pi in [3, 3.2]", entry.claim());
    assertEquals(entry, result.entries("p").get(0));
    assertEquals("2*x where x in [0, 1]", result.entries("p").get(1).claim());
  }

  @Test
  void containsRoundsTheClaimedEndsAsJavaWould() {
    List<VerifiedBound> entries =
        Build.of(
                HEADER
                    + """
        @Bound(expr = "0.05", in = "(0, 0.1]")
        @Bound(expr = "x", where = "x >= 1", in = "[1, inf)")
        @Bound(expr = "x", where = "x in [2, 3]")
        class A {
          @Bound(in = "[0, 0.1]") static final float STEP = 0.1f;
        }
        """)
            .check()
            .entries("p");
    assertTrue(entries.get(0).contains(0.1));
    assertFalse(entries.get(0).contains(Math.nextUp(0.1)));
    assertFalse(entries.get(0).contains(0));
    assertEquals(Double.POSITIVE_INFINITY, entries.get(1).upper());
    assertTrue(entries.get(1).contains(Double.MAX_VALUE));
    assertFalse(entries.get(1).contains(Double.POSITIVE_INFINITY));
    assertTrue(entries.get(2).contains(3));
    assertFalse(entries.get(2).contains(3.5));
    assertTrue(entries.get(3).contains(0.1f));
  }

  @Test
  void entriesAreNamedWithoutClashes() {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        @Bound(expr = "1") @Bound(expr = "2")
        class A {
          @Bound(expr = "1") void toNEDFrame() {}
          @Bound(expr = "1") void fastAtan2() {}
          @Bound(expr = "1") void limitUpper() {}
          @Bound(expr = "1") void limit() {}
          @Bound(expr = "1") void limit(int overload) {}
          @Bound(expr = "1") void lemmaLower() {}
          @Bound(expr = "1", name = "entry") void named() {}
        }
        """)
            .check();
    assertEquals(
        List.of(
            "LEMMA",
            "LEMMA_2",
            "TO_NED_FRAME",
            "FAST_ATAN2",
            "LIMIT_UPPER",
            "LIMIT_2",
            "LIMIT_3",
            "LEMMA_LOWER_2",
            "entry"),
        result.entries("p").stream().map(VerifiedBound::name).toList());
  }

  @Test
  void typesOfEveryKindNestAsInTheSource() throws ReflectiveOperationException {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        interface Z {
          @Bound(in = "[1, 2]") double LIMIT = 1.5;
          enum Mode { @Bound(expr = "2") ON }
          class Between { @Bound(expr = "3") record Deep() {} }
        }
        """,
                HEADER + "@Bound(expr = \"4\")\n@interface Marker {}")
            .check();
    assertEquals(
        List.of("p.Marker.LEMMA", "p.Z.LIMIT", "p.Z.Between.Deep.LEMMA", "p.Z.Mode.ON"),
        names(result));
    assertEquals(3, constant(result.load("p.VerifiedBounds$Z$Between$Deep"), "LEMMA_NEAREST"));
  }

  @Test
  void usersClassNamesCannotBreakIt() {
    StringBuilder source =
        new StringBuilder(HEADER + "class A { @Bound(expr = \"1\") class VerifiedBounds {} }\n");
    for (String name :
        List.of(
            "String",
            "List",
            "Map",
            "VerifiedBound",
            "SuppressWarnings",
            "Double",
            "ENTRIES",
            "$Odd$")) {
      source.append("@Bound(expr = \"1\", name = \"VerifiedBound\") class " + name + " {}\n");
    }
    assertEquals(9, Build.of(source.toString()).check().entries("p").size());
  }

  @Test
  void usersTextStaysText() {
    String claim = "|$x| * π\n\t<= 4·$x";
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class Größe {
          @Bound(expr = "|$x| * π\\n\\t<= 4·$x", where = "$x in [1, 2]")
          static void weiß() {}
        }
        """)
            .options("-Xdoclint:all,-missing", "-Werror")
            .check();
    assertTrue(result.entries("p").get(0).claim().startsWith(claim));
    assertEquals(List.of("p.Größe.WEISS"), names(result));
    assertTrue(result.generated("p.VerifiedBounds").chars().allMatch(c -> c < 128));
  }

  @Test
  void theDefaultPackageAndAnotherClassNameWork() throws ReflectiveOperationException {
    Build.Result result =
        Build.of("@io.github.verifiedbounds.Bound(expr = \"1/4\")\nclass A {}")
            .options("-Abounds.className=Proved")
            .check();
    assertEquals(0.25, constant(result.load("Proved$A"), "LEMMA_UPPER"));
  }

  @Test
  void aClaimLongerThanAStringConstantsShareOfTheTableIsKept() {
    String sum = "1" + "·1 + 1".repeat(4000);
    Build.Result result = Build.of(HEADER + "@Bound(expr = \"" + sum + "\")\nclass A {}").check();
    assertEquals(sum, result.entries("p").get(0).claim());
  }

  @Test
  void theSourceIsTheSameEverywhere() throws IOException {
    Build.Result result =
        Build.of(
                HEADER
                    + """
        class Limits {
          @Bound(expr = "2e23", in = "[0, inf)")
          static void big() {}
        }
        """)
            .check();
    try (InputStream expected = getClass().getResourceAsStream("VerifiedBounds.expected")) {
      String text =
          new String(expected.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      assertEquals(text, result.generated("p.VerifiedBounds"));
    }
  }
}
