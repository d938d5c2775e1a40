package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.Bound;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times new javac processes on the same sources, with the packaged processor and without it. */
final class ColdJavac {
  private static final int METHODS_PER_CLASS = 20;

  private final Path folder;
  private final Path processorJar;

  ColdJavac(Path folder, Path processorJar) {
    this.folder = folder;
    this.processorJar = processorJar;
  }

  /**
   * The medians of several runs, in seconds.
   *
   * @param output what javac printed with the processor
   */
  record Timing(double with, double without, String output) {
    double added() {
      return with - without;
    }

    /** Returns a remark to print beside the figure unless every claim was proved. */
    String failures() {
      long count = output.lines().filter(line -> line.contains("error:")).count();
      return count == 0 ? "" : " (errors from javac: " + count + ")";
    }
  }

  static String source(String className, List<String> methods) {
    return "package bench;\nimport io.github.verifiedbounds.*;\nclass "
        + className
        + " {\n"
        + String.join("", methods)
        + "}\n";
  }

  static String annotationsPath() throws IOException {
    try {
      return Path.of(Bound.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  Timing formulas(List<Problems.Formula> formulas, int runs)
      throws IOException, InterruptedException {
    return methods(
        IntStream.range(0, formulas.size()).mapToObj(i -> formulas.get(i).method(i)).toList(),
        runs);
  }

  Timing methods(List<String> methods, int runs) throws IOException, InterruptedException {
    Path project = Files.createTempDirectory(folder, "project");
    List<String> files = new ArrayList<>();
    for (int first = 0; first < methods.size(); first += METHODS_PER_CLASS) {
      String name = "Claims" + files.size();
      files.add(name + ".java");
      Files.writeString(
          project.resolve(name + ".java"),
          source(
              name, methods.subList(first, Math.min(methods.size(), first + METHODS_PER_CLASS))));
    }
    Files.write(project.resolve("sources"), files);
    double[] with = new double[runs];
    double[] without = new double[runs];
    String output = "";
    for (int run = 0; run < runs; run++) {
      Command plain = javac(project, "-proc:none", "-processorpath", project.toString());
      if (plain.status() != 0) {
        throw new IOException("javac failed without the processor:\n" + plain.output());
      }
      Command proving = javac(project, "-processorpath", processorJar.toString());
      if (proving.status() != 0 && !proving.output().contains("error: [Bound.")) {
        throw new IOException("javac failed with the processor:\n" + proving.output());
      }
      without[run] = plain.seconds();
      with[run] = proving.seconds();
      output = proving.output();
    }
    Arrays.sort(with);
    Arrays.sort(without);
    return new Timing(with[runs / 2], without[runs / 2], output);
  }

  private static Command javac(Path project, String... options)
      throws IOException, InterruptedException {
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    String classes = Files.createTempDirectory(project, "classes").toString();
    List<String> words =
        new ArrayList<>(
            List.of(javac, "-J-Xmx512m", "-cp", annotationsPath(), "-d", classes, "@sources"));
    words.addAll(List.of("-Xmaxerrs", "100000"));
    words.addAll(List.of(options));
    return Command.run(project, words);
  }
}
