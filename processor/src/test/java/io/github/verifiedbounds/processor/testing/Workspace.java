package io.github.verifiedbounds.processor.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.VerifiedBound;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A user's folder, in which real tools run against the packaged jars. Classes go to {@code out}.
 */
public record Workspace(Path root) {
  /** What a tool printed, and how it ended. */
  public record Run(int status, String output) {
    /** Checks that the tool succeeded and printed nothing. */
    public void silent() {
      assertEquals("", output);
      assertEquals(0, status);
    }

    /** Checks that the tool succeeded, and printed all these. */
    public Run passes(String... fragments) {
      assertEquals(0, status, output);
      return says(fragments);
    }

    /** Checks that the tool failed without crashing, and printed all these. */
    public Run fails(String... fragments) {
      assertNotEquals(0, status, output);
      assertFalse(output.contains("\tat "), output);
      return says(fragments);
    }

    private Run says(String... fragments) {
      for (String fragment : fragments) {
        assertTrue(output.contains(fragment), () -> "no " + fragment + " in:\n" + output);
      }
      return this;
    }
  }

  public static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /** Returns the class path of a user who has the annotations, the runtime and an output folder. */
  public static String classPath() {
    return path("out", Project.jar("annotations"), Project.jar("runtime"));
  }

  public Workspace write(String file, String text) throws IOException {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public Workspace write(String file, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.write(root.resolve(file), bytes);
    return this;
  }

  public String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  public boolean has(String file) {
    return Files.exists(root.resolve(file));
  }

  /** Runs javac as the manual says to. */
  public Run compile(String... arguments) throws IOException {
    List<String> all =
        new ArrayList<>(List.of("-cp", classPath(), "-processorpath", Project.jar("processor")));
    all.addAll(List.of(arguments));
    return javac(all.toArray(String[]::new));
  }

  /** Runs javac with no paths but those given. */
  public Run javac(String... arguments) throws IOException {
    Files.createDirectories(root.resolve("gen"));
    List<String> command =
        new ArrayList<>(
            List.of(jdkTool("javac"), "-J-XX:TieredStopAtLevel=1", "-d", "out", "-s", "gen"));
    command.addAll(List.of(arguments));
    return run(command);
  }

  public Run java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(jdkTool("java"), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    return run(command);
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Returns the entries of a package in {@code out}, as {@code owner.name}. */
  public List<String> entries(String packageName) throws IOException {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {root.resolve("out").toUri().toURL()}, getClass().getClassLoader())) {
      List<?> all =
          (List<?>) loader.loadClass(packageName + ".VerifiedBounds").getMethod("all").invoke(null);
      return all.stream()
          .map(VerifiedBound.class::cast)
          .map(entry -> entry.owner() + "." + entry.name())
          .toList();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  public Run run(List<String> command) throws IOException {
    Path log = root.resolve("tool.log");
    Process process =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> "no answer from " + command);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    // Whether a proof was slow enough for this note depends on the machine.
    return new Run(
        process.exitValue(), output.replaceAll("Note: \\[Bound] still proving .*\\R", ""));
  }
}
