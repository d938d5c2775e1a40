package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the files of a report's {@code coq} folder. */
public final class CoqFolder {
  private static final String FOLDER = "coq";
  private static final int LONGEST_NAME = 100;

  private final Map<String, String> files = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final StringBuilder skipped = new StringBuilder();

  /** Creates an empty folder. */
  public CoqFolder() {}

  /** Exports a claim if it is a proved formula that Coq can state. */
  public CoqExport add(
      String owner, String name, ClaimText text, @Nullable Claim claim, @Nullable Outcome outcome) {
    if (claim == null || !(outcome instanceof Outcome.Proved proved)) {
      return new CoqExport(null, "it is not proved");
    }
    String title = owner.isEmpty() ? name : owner + "." + name;
    try {
      if (text.form() != ClaimText.Form.FORMULA) {
        throw new Unexportable(CoqTerms.JAVA_CODE);
      }
      String source = CoqTheorem.source(title, text, claim, proved);
      String path = FOLDER + "/" + fileName(title) + ".v";
      files.put(path, source);
      return new CoqExport(path, null);
    } catch (Unexportable e) {
      skipped.append(ClaimText.oneLine(title)).append(": ").append(e.getMessage()).append('\n');
      return new CoqExport(null, e.getMessage());
    }
  }

  /** Returns a Coq identifier that no other file has, even where case does not count. */
  private String fileName(String title) {
    String whole = CoqTerms.identifier(title);
    String stem = "C_" + whole.substring(Math.max(0, whole.length() - LONGEST_NAME));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }

  /** Returns the content of each file, by its path in the report folder. */
  public Map<String, String> files() {
    Map<String, String> all = new LinkedHashMap<>(files);
    all.put(FOLDER + "/not-exported.txt", skipped.toString());
    all.put(FOLDER + "/recheck.sh", Markup.resource(CoqFolder.class, "recheck.sh"));
    return all;
  }

  /** Deletes the theorems that an earlier report wrote and this one lacks, and nothing else. */
  public void removeStale(Path report) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(report.resolve(FOLDER), "C_*.v")) {
      for (Path file : found) {
        if (!files.containsKey(FOLDER + "/" + file.getFileName()) && isOurs(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private static boolean isOurs(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] mark = CoqTheorem.MARK.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(mark.length), mark);
    }
  }
}
