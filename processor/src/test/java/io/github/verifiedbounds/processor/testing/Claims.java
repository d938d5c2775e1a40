package io.github.verifiedbounds.processor.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.VerifiedBound;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write a test of binding. No source needs to import the annotations. */
public final class Claims {
  private static final String IMPORTS = "import io.github.verifiedbounds.*; ";
  private static final String PINNED = "@Pinned";

  private Claims() {}

  /** Starts a build of whole files. */
  public static Build files(String... sources) {
    return Build.of(Stream.of(sources).map(Claims::withImports).toArray(String[]::new));
  }

  /** Compiles the members of a class {@code T}, and checks the diagnostics beside their lines. */
  public static Build.Result check(String members) {
    return files("class T {\n" + members + "}\n").check();
  }

  /**
   * Lets javac judge. Each static method marked {@code @Pinned} is run, and must return the one
   * number that is proved for it.
   */
  public static void pin(String... sources) {
    String[] claimed =
        Stream.of(sources)
            .map(source -> source.replace(PINNED, "@Bound(in = \"(-inf, inf)\")"))
            .toArray(String[]::new);
    Build.Result result = files(claimed).check();
    String home =
        sources[0].startsWith("package ") ? sources[0].substring(8, sources[0].indexOf(';')) : "";
    List<VerifiedBound> entries = result.entries(home);
    assertEquals(String.join("", sources).split(PINNED, -1).length - 1, entries.size());
    for (VerifiedBound entry : entries) {
      int classStart = home.isEmpty() ? 0 : home.length() + 1;
      String owner =
          entry.owner().substring(0, classStart)
              + entry.owner().substring(classStart).replace('.', '$');
      double actual = call(result.load(owner), entry.claim().split(" ")[3]);
      assertEquals(
          List.of(actual, actual),
          List.of(entry.lower() + 0.0, entry.upper() + 0.0),
          entry.claim());
    }
  }

  /** Returns the assumptions of an entry in the unnamed package, one to a line. */
  public static String assumptions(Build.Result result, String entry) {
    return result.entries("").stream()
        .filter(found -> found.name().equals(entry))
        .findFirst()
        .map(found -> String.join("\n", found.assumptions()))
        .orElseThrow();
  }

  private static double call(Class<?> type, String name) {
    try {
      var method = type.getDeclaredMethod(name);
      method.setAccessible(true);
      return ((Number) method.invoke(null)).doubleValue() + 0.0;
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static String withImports(String source) {
    if (source.startsWith("package ")) {
      return source.replaceFirst(";", "; " + IMPORTS);
    }
    return IMPORTS + "\n" + source;
  }
}
