package io.github.verifiedbounds.processor.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The result of running another program. */
record Command(int status, String output, double seconds) {
  private static final int PATIENCE_SECONDS = 900;

  static Command run(Path folder, List<String> words) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException(words.get(0) + " did not finish in " + PATIENCE_SECONDS + " s");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Command(
          process.exitValue(), Files.readString(log, StandardCharsets.ISO_8859_1), seconds);
    } finally {
      process.destroyForcibly();
    }
  }

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}
