package io.github.verifiedbounds.processor.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.processor.testing.Workspace;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses a report of 1,000 claims in headless Chromium, through {@code visit.js}. */
@org.junit.jupiter.api.Tag("slow")
class BrowserTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"></details>";

  @TempDir private static Path folder;

  @BeforeAll
  static void writeReport() throws IOException {
    List<ReportedClaim> claims = new ArrayList<>();
    for (int i = 0; i < 998; i++) {
      String[] where = {"x in [0, 1]", "y in [0, " + (i + 1) + "]"};
      claims.add(
          i % 2 == 0
              ? SampleClaims.decided("CURVE_" + i, "sin(x) - x/2", "[-1, 1]", where[0])
              : SampleClaims.decided("MAP_" + i, "x*(1-x)*y", "[0, 300]", where));
    }
    claims.add(SampleClaims.decided("WRONG", "x < 1", null, "x in [0, 2]"));
    ClaimText text = new ClaimText(ClaimText.Form.FORMULA, MARKUP, null, List.of(), List.of());
    Explanation words = Explanation.of(new ClaimException(Tag.SYNTAX, MARKUP));
    claims.add(new ReportedClaim("A", MARKUP, MARKUP, 1, text, List.of(MARKUP), null, null, words));
    Report.write(folder, claims);
    String script = "<script>" + Markup.resource(BrowserTest.class, "visit.js") + "</script>";
    Files.writeString(
        folder.resolve("visit.html"),
        Files.readString(folder.resolve("index.html")).replace("</body>", script + "</body>"));
  }

  @ParameterizedTest
  @CsvSource({"light, 1, 1280", "dark, 0, 500"})
  void aReviewerCanUseThePage(String scheme, int setting, int width) throws Exception {
    Workspace.Run browser =
        new Workspace(folder)
            .run(
                List.of(
                    "chromium",
                    "--headless",
                    // Chromium's sandbox does not start as root, which is how CI runs.
                    "--no-sandbox",
                    "--disable-background-networking",
                    "--user-data-dir=" + folder.resolve(scheme),
                    "--blink-settings=preferredColorScheme=" + setting,
                    "--window-size=" + width + ",900",
                    "--dump-dom",
                    folder.resolve("visit.html").toUri().toString()));
    Matcher seen = Pattern.compile("<pre id=\"seen\">([^<]*)</pre>").matcher(browser.output());
    assertTrue(seen.find(), () -> "Chromium exited with " + browser.status());
    assertEquals(
        """
        title: Verified Bounds: 998 of 1000 claims proved
        scheme: %s
        injected or fetched: 0
        first: false syntax proved
        unfolded at first: 2
        filter false: 1
        search map_99: 5
        printed in full: 5
        unfolded after printing: 0
        unfolded by the button: 5
        plot has a size: true
        scrolls sideways: false
        search nothing: 0, No claim matches.
        """
            .formatted(scheme),
        seen.group(1));
  }
}
