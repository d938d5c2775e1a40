package io.github.verifiedbounds.processor.internal.report;

import io.github.verifiedbounds.processor.internal.coq.CoqExport;
import io.github.verifiedbounds.processor.internal.coq.CoqFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the report folder. */
public final class Report {
  private Report() {}

  /**
   * Writes the page, the JSON file and the Coq files, and removes the Coq files of claims that are
   * gone.
   *
   * @throws IOException with a message that is fit for the user
   */
  public static void write(Path folder, List<ReportedClaim> claims) throws IOException {
    CoqFolder coq = new CoqFolder();
    List<CoqExport> exports = new ArrayList<>();
    for (ReportedClaim claim : claims) {
      exports.add(
          coq.add(claim.owner(), claim.name(), claim.text(), claim.claim(), claim.outcome()));
    }
    Map<Path, String> files = new LinkedHashMap<>();
    coq.files().forEach((path, content) -> files.put(folder.resolve(path), content));
    files.put(folder.resolve("bounds.json"), ClaimJson.report(claims, exports));
    files.put(folder.resolve("index.html"), HtmlPage.render(claims, exports));
    try {
      WholeFiles.write(files);
      coq.removeStale(folder);
    } catch (IOException e) {
      throw new IOException(
          "cannot write the report to " + folder + ": " + WholeFiles.reason(e), e);
    }
  }
}
