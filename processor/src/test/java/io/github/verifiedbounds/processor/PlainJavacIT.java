package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jars under the command-line compiler. */
class PlainJavacIT {
  private static final String LIMITS =
      """
      package p;
      import io.github.verifiedbounds.*;
      /** Has claims. */
      public final class Limits {
        private Limits() {}
        @Bound(expr = "sqrt(2)", in = "[1, 2]")
        static final double ROOT = VerifiedBounds.Limits.ROOT_NEAREST;
        @Bound(in = "[0, 2]")
        static double twice(@Given("[0, 1]") double x) { return 2 * x; }
        public static void main(String[] arguments) { System.out.println(SHOWN); }
      }
      """;

  private Workspace work;

  @BeforeEach
  void writeSource(@TempDir Path folder) throws IOException {
    work =
        new Workspace(folder)
            .write("p/Limits.java", LIMITS.replace("SHOWN", "VerifiedBounds.Limits.ROOT"));
  }

  @Test
  void aTrueClaimCompilesInSilenceAndRuns() throws IOException {
    Files.createDirectory(work.root().resolve("out"));
    work.compile("-Xlint:all", "-Werror", "p/Limits.java").silent();
    work.java("-cp", Workspace.classPath(), "p.Limits").passes("p.Limits.ROOT: sqrt(2) in [1, 2]");
  }

  @Test
  void withoutTheRuntimeTheClassIsPlainJava8() throws IOException {
    work.write("p/Limits.java", LIMITS.replace("SHOWN", "ROOT"))
        .javac(
            "--release",
            "8",
            "-Xlint:all,-options",
            "-Werror",
            "-cp",
            Project.jar("annotations"),
            "-processorpath",
            Project.jar("processor"),
            "p/Limits.java")
        .silent();
    assertFalse(work.read("gen/p/VerifiedBounds.java").contains("verifiedbounds"));
    work.java("-cp", "out", "p.Limits").passes("1.4142135623730951");
  }

  @Test
  @Tag("slow")
  void release8WorksWithTheRuntimeToo() throws IOException {
    work.compile("--release", "8", "-Xlint:all,-options,-path", "-Werror", "p/Limits.java")
        .silent();
    work.java("-cp", Workspace.classPath(), "p.Limits").passes("p.Limits.ROOT");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Tag("slow")
  void aModuleGetsEntriesIfItReadsTheRuntime(boolean readsRuntime) throws IOException {
    String modules = Workspace.path(Project.jar("annotations"), Project.jar("runtime"));
    String runtime = readsRuntime ? "requires io.github.verifiedbounds.runtime;" : "";
    work.write(
            "module-info.java",
            "module flight { requires static io.github.verifiedbounds; exports p; "
                + runtime
                + " }")
        .write(
            "p/Limits.java",
            LIMITS.replace("SHOWN", readsRuntime ? "VerifiedBounds.all().get(0).lower()" : "ROOT"))
        .javac(
            "-Xlint:all",
            "-Werror",
            "-p",
            modules,
            "--add-modules",
            "io.github.verifiedbounds.runtime",
            "--processor-module-path",
            Project.jar("processor"),
            "module-info.java",
            "p/Limits.java")
        .silent();
    work.java("-p", Workspace.path("out", modules), "-m", "flight/p.Limits")
        .passes("1.41421356237309");
  }

  @Test
  @Tag("slow")
  void oneCompilationMayHoldSeveralModules() throws IOException {
    String requires = "requires static io.github.verifiedbounds;";
    String claim = "@io.github.verifiedbounds.Bound(expr = \"%s\")";
    work.write("src/low/module-info.java", "module low { exports a; " + requires + " }")
        .write("src/high/module-info.java", "module high { requires low; " + requires + " }")
        .write("src/low/a/A.java", "package a; " + claim.formatted("2") + " public class A {}")
        .write(
            "src/high/b/B.java",
            "package b; " + claim.formatted("a.VerifiedBounds.A.LEMMA_UPPER + 1") + " class B {}")
        .javac(
            "--module-source-path",
            "src",
            "-p",
            Project.jar("annotations"),
            "-processorpath",
            Project.jar("processor"),
            "-m",
            "low,high")
        .silent();
    assertTrue(work.read("gen/high/b/VerifiedBounds.java").contains("LEMMA_NEAREST = 0x1.8p1;"));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aCompactSourceFileMayHaveClaims() throws IOException {
    String source =
        """
        import module java.base;
        import io.github.verifiedbounds.*;
        static final double G = 9.8;
        @Bound(in = "[0, 20]") double fall(@Given("[0, 2]") double t) { return G * t; }
        void main() { IO.println(VerifiedBounds.Main.FALL); }
        """;
    work.write("Main.java", source).compile("Main.java").silent();
    work.java("-cp", Workspace.classPath(), "Main").passes("Main.FALL");
    work.write("Main.java", source.replace("9.8", "98"))
        .compile("Main.java")
        .fails("[Bound.False]");
  }

  @Test
  @Tag("slow")
  void aClassThatCannotBeLookedUpByNameIsNoFault() throws IOException {
    work.write("_.java", "@io.github.verifiedbounds.Bound(expr = \"2 < 1\") class _ {}")
        .compile("--release", "8", "_.java")
        .fails("[Bound.False]", "1 error");
  }

  @Test
  @Tag("slow")
  void aFailedBuildLeavesNothingAndFailsAgain() throws IOException {
    work.write(
        "p/A.java",
        "package p; @io.github.verifiedbounds.Bound(expr = \"Missing.X < 1\") class A {}");
    for (int attempt = 0; attempt < 2; attempt++) {
      work.compile("p/A.java", "p/Limits.java").fails("[Bound.Name]", "1 error");
      try (Stream<Path> left = Files.list(work.root().resolve("gen/p"))) {
        assertEquals(List.of(), left.toList());
      }
    }
  }

  @Test
  @Tag("slow")
  void theLastBuildsSourceMayBeAnInputOnlyWhileItIsRight() throws IOException {
    work.compile("p/Limits.java").silent();
    work.compile("p/Limits.java", "gen/p/VerifiedBounds.java").silent();
    work.write("p/Limits.java", work.read("p/Limits.java").replace("sqrt(2)", "sqrt(3)"))
        .compile("p/Limits.java", "gen/p/VerifiedBounds.java")
        .fails("[Bound.Usage] cannot write p.VerifiedBounds");
  }

  @Test
  @Tag("slow")
  void recompilingAnotherPackageDropsTheEntriesThatItMakesStale() throws IOException {
    String units =
        "package q; public class Units { public static double half(double x) { return x / 2; } }";
    work.write("q/Units.java", units)
        .write(
            "p/A.java",
            "package p; @io.github.verifiedbounds.Bound(expr = \"q.Units.half(1.0) < 1\") class A {}")
        .compile("q/Units.java", "p/A.java", "p/Limits.java")
        .silent();
    work.compile("p/Limits.java").silent();
    assertEquals(List.of("p.A.LEMMA", "p.Limits.ROOT", "p.Limits.TWICE"), work.entries("p"));
    work.write("q/Units.java", units.replace('/', '*'))
        .compile("q/Units.java")
        .passes("p.A.LEMMA is dropped");
    assertEquals(List.of("p.Limits.ROOT", "p.Limits.TWICE"), work.entries("p"));
    work.compile("q/Units.java").passes("p.A.LEMMA is dropped");
    work.compile("q/Units.java", "p/A.java").fails("[Bound.False]");
  }

  @Test
  @Tag("slow")
  void tenThousandClaimsFitOneClassAndASmallHeap() throws IOException {
    StringBuilder source =
        new StringBuilder("package p; import io.github.verifiedbounds.*; class Many {\n");
    for (int i = 0; i < 10_000; i++) {
      source.append("@Bound(expr = \"" + i + "/7\") void m" + i + "() {}\n");
    }
    source.append(
        "public static void main(String[] a) { System.out.println(VerifiedBounds.Many.M9999); } }");
    work.write("p/Many.java", source.toString()).compile("-J-Xmx512m", "p/Many.java").silent();
    assertEquals(10_000, work.entries("p").size());
    work.java("-cp", Workspace.classPath(), "p.Many").passes("p.Many.M9999: 9999/7");
  }
}
