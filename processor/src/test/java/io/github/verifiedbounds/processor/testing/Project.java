package io.github.verifiedbounds.processor.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files of this project, wherever in it the tests were started. */
public final class Project {
  private Project() {}

  /** Returns a path below the project's root. */
  public static Path file(String path) {
    Path root = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(root.resolve("annotations"))) {
      root = root.getParent();
    }
    return root.resolve(path);
  }

  /** Returns the packaged jar of a module. */
  public static String jar(String module) {
    String name =
        "verified-bounds-" + module + "-" + System.getProperty("project.version") + ".jar";
    return file(module + "/target/" + name).toString();
  }

  /** Returns a third-party jar that the slow profile has fetched. */
  public static String tool(String artifact) {
    return file("processor/target/tools/" + artifact + ".jar").toString();
  }
}
