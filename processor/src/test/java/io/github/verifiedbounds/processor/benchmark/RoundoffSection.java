package io.github.verifiedbounds.processor.benchmark;

import static io.github.verifiedbounds.processor.benchmark.Tables.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets our bounds on round-off beside the peers' recorded ones. */
record RoundoffSection(Tables tables) {
  void run(List<Problems.Kernel> kernels, ColdJavac javac, Path folder)
      throws IOException, InterruptedException {
    Map<String, Problems.Result> results = RoundoffBounds.measure(kernels, folder);
    tables.startTable("Round-off", "Kernel", "Our bound", "s", "FPTaylor", "s", "Gappa", "s");
    int close = 0;
    double seconds = 0;
    for (Problems.Kernel kernel : kernels) {
      Problems.Result ours = results.get(kernel.name());
      tables.row(kernel.name(), cells(ours), cells(kernel.fpTaylor()), cells(kernel.gappa()));
      close += ours.bound() <= Double.parseDouble(kernel.limit()) ? 1 : 0;
      seconds += ours.seconds();
    }
    tables.target(
        "Round-off bounds within 10% of the better peer's",
        close + " of " + kernels.size(), "all", close == kernels.size());
    long found = results.values().stream().filter(each -> Double.isFinite(each.bound())).count();
    tables.target(
        "Time to find our best bounds",
        figure(seconds) + " s (" + found + " found)",
        "under 10 s",
        seconds < 10 && found == kernels.size());
    ColdJavac.Timing cold =
        javac.methods(kernels.stream().map(Problems.Kernel::method).toList(), 1);
    tables.target(
        "Time that proving the peers' bounds plus 10% adds to a cold javac",
        figure(cold.added()) + " s" + cold.failures(),
        "under 10 s",
        cold.added() < 10 && cold.failures().isEmpty());
  }

  private static String cells(Problems.@Nullable Result result) {
    return result == null
        ? "- | -"
        : Tables.bound(result.bound())
            + " | "
            + String.format(Locale.ROOT, "%.3f", result.seconds());
  }
}
