package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class OtherToolsIT {
  private static final String SOURCE =
      """
      package p;
      import io.github.verifiedbounds.*;
      public class A {
        static final double G = 9.8;
        @Bound(expr = "sqrt(G)", in = "[3, 4]")
        @Bound(in = "[3, 3.2]")
        static final double ROOT = 3.13;
        // MORE
      }
      """;
  private static final String CODE_CLAIM =
      "@Bound(in = \"[0, 2]\") static double twice(@Given(\"[0, 1]\") double x) { return 2 * x; }";

  @TempDir Path folder;

  private Workspace.Run ecj(String more) throws IOException {
    return new Workspace(folder)
        .write("p/A.java", SOURCE.replace("// MORE", more))
        .write("out/.keep", "")
        .java(
            "-jar",
            Project.tool("ecj"),
            "-17",
            "-cp",
            Workspace.classPath(),
            "-processorpath",
            Project.jar("processor"),
            "-d",
            "out",
            "-s",
            "gen",
            "p/A.java");
  }

  @Test
  void eclipsesCompilerProvesFormulasAndConstants() throws IOException {
    ecj("record Pair(@Bound(expr = \"G > 9\") double left) {}").silent();
    assertEquals(
        List.of("p.A.ROOT", "p.A.ROOT_2", "p.A.Pair.LEFT"), new Workspace(folder).entries("p"));
  }

  @Test
  void eclipsesCompilerRefutesAndSaysWhyItCannotReadCode() throws IOException {
    ecj("@Bound(expr = \"G < 9\") void wrong() {}\n"
            + CODE_CLAIM
            + "\n@Bound(expr = \"No.SUCH\") void lost() {}")
        .fails(
            "A.java (at line 8)",
            "[Bound.False] wrong",
            "[Bound.Unreadable] twice",
            "javac",
            "[Bound.Name] lost");
  }

  /** Sets the processor path by hand, which Gradle versions before 4.6 need. */
  @Test
  @EnabledIfEnvironmentVariable(named = "GRADLE", matches = ".+")
  void gradleProvesAndRefutes() throws IOException {
    Workspace work =
        new Workspace(folder)
            .write("settings.gradle", "")
            .write(
                "build.gradle",
                """
                apply plugin: 'java'
                dependencies { compileOnly files('%s') }
                compileJava.options.annotationProcessorPath = files('%s')
                compileJava.options.compilerArgs << '-Xplugin:VerifiedBounds'
                """
                    .formatted(Project.jar("annotations"), Project.jar("processor")))
            .write("src/main/java/p/A.java", SOURCE.replace("// MORE", CODE_CLAIM));
    List<String> gradle =
        List.of(System.getenv("GRADLE"), "--offline", "--no-daemon", "-g", "home", "compileJava");
    work.run(gradle).passes("BUILD SUCCESSFUL");
    assertTrue(work.has("build/classes/java/main/p/VerifiedBounds$A.class"));
    work.write("src/main/java/p/A.java", SOURCE.replace("9.8", "98"))
        .run(gradle)
        .fails("[Bound.False] ROOT");
    work.run(gradle).fails("[Bound.False] ROOT");
  }
}
