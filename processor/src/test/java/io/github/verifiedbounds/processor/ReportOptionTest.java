package io.github.verifiedbounds.processor;

import static io.github.verifiedbounds.processor.testing.Build.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.verifiedbounds.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which claims a compilation puts in its report. */
class ReportOptionTest {
  private static final String MAIN = HEADER + "@Bound(expr = \"1 < 2\")\nclass A {}";

  @TempDir Path report;
  @TempDir Path out;

  private Build.Result compile(String source) {
    return Build.of(source).classPath(out).options("-Abounds.report=" + report).run();
  }

  private List<String> reported() throws IOException {
    String text = Files.readString(report.resolve("bounds.json"));
    return JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("claims").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(ReportOptionTest::summary)
        .toList();
  }

  private static String summary(JsonObject claim) {
    return String.join(
        " ",
        claim.get("owner").getAsString(),
        claim.get("line").getAsString(),
        claim.get("verdict").getAsString());
  }

  @Test
  void aFailedBuildReportsEveryClaim() throws IOException {
    Build.Result result =
        compile(
            HEADER
                + """
                @Bound(expr = "1 < 2")
                @Bound(expr = "2 < 1")
                @Bound(expr = "2 <")
                class A {}
                """);
    assertFalse(result.succeeded());
    assertEquals(List.of("p.A 3 proved", "p.A 4 false", "p.A 5 syntax"), reported());
  }

  @Test
  void aClaimIsShownWithTheDefinitionsThatItUses() throws IOException {
    compile(
        HEADER
            + "@Let({\"k = 2\", \"f(x) = k*x\", \"idle = 3\"}) @Bound(expr = \"f(1) < 3\")\nclass A {}");
    JsonObject json =
        JsonParser.parseString(Files.readString(report.resolve("bounds.json"))).getAsJsonObject();
    JsonObject claim = json.getAsJsonArray("claims").get(0).getAsJsonObject();
    assertEquals("[\"f(x) = k*x\",\"k = 2\"]", claim.get("definitions").toString());
    assertTrue(Files.readString(report.resolve("index.html")).contains("f(x) = k*x"));
  }

  @Test
  void testsWithoutClaimsKeepTheMainReport() throws IOException {
    compile(MAIN).saveClasses(out);
    assertEquals(List.of(), compile("package p;\nclass ATest {}").messages());
    assertEquals(List.of("p.A 3 proved"), reported());
  }

  @Test
  void testsWithClaimsSayThatTheyReplaceIt() throws IOException {
    compile(MAIN).saveClasses(out);
    Build.Result tests = compile(MAIN.replace("class A", "class ATest"));
    assertTrue(tests.succeeded());
    assertTrue(tests.messages().get(0).contains("no longer those of p.A"));
    assertEquals(List.of("p.ATest 3 proved"), reported());
  }

  @Test
  void removingTheLastClaimEmptiesIt() throws IOException {
    compile(MAIN).saveClasses(out);
    assertEquals(List.of(), compile("package p;\nclass A {}").messages());
    assertEquals(List.of(), reported());
  }

  @Test
  void aDamagedReportIsReplaced() throws IOException {
    Files.writeString(report.resolve("bounds.json"), "{\"claims\": [{\"own");
    assertEquals(List.of(), compile(MAIN).messages());
    assertEquals(List.of("p.A 3 proved"), reported());
  }

  @Test
  void aFolderThatCannotBeWrittenIsAnError() throws IOException {
    report = Files.createFile(report.resolve("a-file"));
    Build.Result result = compile(MAIN);
    assertFalse(result.succeeded());
    assertTrue(result.messages().get(0).startsWith("[Bound.Usage] -Abounds.report: cannot write"));
  }
}
