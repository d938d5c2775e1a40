package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people save them, on machines as people set them up. */
@Tag("slow")
class SourceFormsIT {
  private static final String SOURCE =
      """
      package p;
      import io.github.verifiedbounds.*;
      class Limits {
        @Bound(expr = \"""
            sin(35°)
              × 1e23\""", in = "5.7e22 ± 1%")
        static void inclination() {}
      }
      """;
  private static final String OTHER =
      "package p; @io.github.verifiedbounds.Bound(expr = \"1/3\") class Idle {}";

  @TempDir Path folder;
  private int builds;

  private Workspace workspace(String source, String encoding) throws IOException {
    return new Workspace(folder.resolve("build" + builds++))
        .write("Limits.java", source.getBytes(Charset.forName(encoding)))
        .write("Idle.java", OTHER);
  }

  private static String generated(Workspace work, String... arguments) throws IOException {
    work.compile(arguments).silent();
    return work.read("gen/p/VerifiedBounds.java");
  }

  @Test
  void theGeneratedSourceIsAlwaysTheSame() throws IOException {
    String expected =
        generated(workspace(SOURCE, "UTF-8"), "-encoding", "UTF-8", "Limits.java", "Idle.java");
    assertTrue(expected.contains("INCLINATION_LOWER"));
    assertEquals(
        expected,
        generated(
            workspace(SOURCE.replace("\n", "\r\n"), "windows-1252"),
            "-encoding",
            "windows-1252",
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-J-Dline.separator=\r\n",
            "-Abounds.threads=1",
            "Idle.java",
            "Limits.java"));
    assertEquals(
        expected,
        generated(
            workspace(SOURCE.replace("\n  @", "\n\t@"), "UTF-8"),
            "-encoding",
            "UTF-8",
            "-J-Duser.language=de",
            "-J-Duser.country=DE",
            "-Abounds.threads=7",
            "Idle.java",
            "Limits.java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "ISO-8859-1", "IBM437", "windows-1251", "GBK"})
  void garbledTextNamesItsCause(String wrongEncoding) throws IOException {
    workspace(SOURCE, "UTF-8")
        .compile("-encoding", wrongEncoding, "Limits.java")
        .fails("[Bound.Syntax]", "-encoding");
  }
}
