package io.github.verifiedbounds.processor.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.verifiedbounds.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String SOURCE =
      """
      package p;
      import io.github.verifiedbounds.*;
      class Wing {
        static final double g = 9.8;
        @Bound(expr = "g*x*(1-x)", in = "[0, 3]", where = "x in [0, 1]")
        static void lift() {}
        @Bound(expr = "g < 9") // error: [Bound.False]
        static void light() {}
        @Bound(expr = "</pre><script>alert(1)</script>") // error: [Bound.Syntax]
        static void markup() {}
        @Bound(in = "[0, 2]")
        static double twice(@Given("[0, 1]") double x) { return 2 * x; }
      }
      """;

  @TempDir private Path folder;

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void aFailedBuildStillWritesEverything() throws IOException {
    Build.of(SOURCE).options("-Abounds.report=" + folder).check();

    Map<String, JsonObject> claims = new TreeMap<>();
    JsonObject json = JsonParser.parseString(read("bounds.json")).getAsJsonObject();
    for (JsonElement claim : json.getAsJsonArray("claims")) {
      claims.put(claim.getAsJsonObject().get("name").getAsString(), claim.getAsJsonObject());
    }
    assertEquals(List.of("LIFT", "LIGHT", "MARKUP", "TWICE"), List.copyOf(claims.keySet()));
    assertEquals(
        List.of("proved", "false", "syntax", "proved"),
        claims.values().stream().map(claim -> claim.get("verdict").getAsString()).toList());
    assertEquals(5, claims.get("LIFT").get("line").getAsInt());
    assertEquals(1, claims.get("TWICE").getAsJsonArray("assumptions").size());

    String page = read("index.html");
    assertTrue(page.indexOf("Wing.LIGHT") < page.indexOf("Wing.LIFT"), "failures come first");
    assertTrue(page.contains("g = 9.8") && page.contains("class=\"curve\""));
    assertFalse(page.contains("<script>alert"));

    String theorem = read(claims.get("LIFT").getAsJsonObject("coq").get("file").getAsString());
    assertTrue(theorem.contains("(2758454771764429 / 281474976710656) * v_x"), theorem);
    assertTrue(read("coq/not-exported.txt").startsWith("p.Wing.TWICE: it is about floating-point"));
  }

  @Test
  void anUnwritableFolderIsAClearError() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    Build.Result result =
        Build.of("@io.github.verifiedbounds.Bound(expr = \"pi > 3\")\nclass A {}")
            .options("-Abounds.report=" + file)
            .run();
    assertFalse(result.succeeded());
    assertTrue(result.messages().get(0).contains("cannot write the report to " + file));
    assertEquals("mine", read("taken"));
  }

  @Test
  void aFailedWriteLeavesTheOldReportAlone() throws IOException {
    Report.write(folder, List.of(SampleClaims.decided("OLD", "pi > 3", null)));
    String old = read("bounds.json");
    Files.delete(folder.resolve("index.html"));
    Files.createDirectory(folder.resolve("index.html"));
    List<Path> before = files();
    List<ReportedClaim> later = List.of(SampleClaims.decided("NEW", "pi < 4", null));
    assertThrows(IOException.class, () -> Report.write(folder, later));
    assertEquals(old, read("bounds.json"));
    assertEquals(before, files());
  }

  @Test
  void aTheoremGoesWithItsProofButTheUsersFilesStay() throws IOException {
    Report.write(folder, List.of(SampleClaims.decided("K", "pi > 3", null)));
    assertTrue(Files.exists(folder.resolve("coq/C_p_A_K.v")));
    Files.writeString(folder.resolve("coq/C_mine.v"), "(* mine *)");
    Report.write(folder, List.of(SampleClaims.decided("K", "pi > 4", null)));
    assertFalse(Files.exists(folder.resolve("coq/C_p_A_K.v")));
    assertEquals("(* mine *)", read("coq/C_mine.v"));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted().toList();
    }
  }
}
