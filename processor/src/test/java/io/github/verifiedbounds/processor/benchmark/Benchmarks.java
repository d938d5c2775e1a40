package io.github.verifiedbounds.processor.benchmark;

import static io.github.verifiedbounds.processor.benchmark.Tables.figure;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmark and prints the tables of docs/performance.md. */
public final class Benchmarks {
  private static final List<String> SECTIONS =
      List.of("warm", "cold", "scale", "undecided", "roundoff");
  private static final List<String> FLAGS = List.of("quick", "all-claims");
  private static final int QUICK_STRIDE = 7;

  private final Tables tables = new Tables();
  private final List<String> words;
  private final boolean quick;
  private final Path folder;
  private final ColdJavac javac;

  private Benchmarks(List<String> words, Path folder) {
    this.words = words;
    this.quick = words.contains("quick");
    this.folder = folder;
    this.javac =
        new ColdJavac(folder, Path.of(System.getProperty("processor.jar")).toAbsolutePath());
  }

  /**
   * Takes names of sections, all by default, and the words {@code quick} and {@code all-claims}.
   */
  public static void main(String[] arguments) throws InterruptedException, RunnerException {
    List<String> words = List.of(arguments);
    if (!words.stream().allMatch(word -> SECTIONS.contains(word) || FLAGS.contains(word))
        || System.getProperty("processor.jar") == null) {
      System.err.println("Give -Dprocessor.jar=FILE, and any of " + SECTIONS + " and " + FLAGS);
      System.exit(2);
    }
    try {
      Path folder = Files.createTempDirectory("verified-bounds-benchmark");
      try {
        System.out.println(new Benchmarks(words, folder).run());
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private String run() throws IOException, InterruptedException, RunnerException {
    List<Problems.Formula> formulas = sample(Problems.formulas());
    Map<String, Double> coq = Map.of();
    if (isChosen("warm") || isChosen("cold")) {
      System.err.println("Timing Coq Interval");
      coq = CoqPeer.time(formulas, folder);
    }
    // First, so that the searches run before this JVM is warm.
    if (starts("roundoff")) {
      new RoundoffSection(tables).run(sample(Problems.kernels()), javac, folder);
    }
    if (starts("warm")) {
      Map<String, Double> sollya = SollyaPeer.time(formulas, folder);
      new WarmSection(formulas, WarmProofs.time(formulas, quick), coq, sollya)
          .write(tables, words.contains("all-claims"));
    }
    if (starts("cold")) {
      cold(formulas, coq);
    }
    if (starts("scale")) {
      scale();
    }
    if (starts("undecided")) {
      undecided();
    }
    return String.format(
        Locale.ROOT,
        "%sJDK %s, %s %s, %d cores.%n%n%s",
        quick ? "Quick run on a sample. " : "",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        tables.markdown());
  }

  private boolean isChosen(String section) {
    return words.contains(section) || words.stream().noneMatch(SECTIONS::contains);
  }

  private boolean starts(String section) {
    if (isChosen(section)) {
      System.err.println("Measuring: " + section);
    }
    return isChosen(section);
  }

  private <T> List<T> sample(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> !quick || i % QUICK_STRIDE == 0)
        .mapToObj(all::get)
        .toList();
  }

  private void cold(List<Problems.Formula> formulas, Map<String, Double> coq)
      throws IOException, InterruptedException {
    String measure = "Time that Coq Interval's claims add to a cold javac, over its tactic time";
    if (coq.isEmpty()) {
      tables.notMeasured(measure, "needs coqc");
    } else {
      ColdJavac.Timing all =
          javac.formulas(
              formulas.stream().filter(formula -> coq.containsKey(formula.name())).toList(),
              quick ? 1 : 3);
      double theirs = coq.values().stream().mapToDouble(Double::doubleValue).sum();
      tables.target(
          measure,
          figure(all.added() / theirs)
              + " ("
              + figure(all.added())
              + " s against "
              + figure(theirs)
              + " s)"
              + all.failures(),
          "at most 0.1",
          all.added() <= theirs / 10 && all.failures().isEmpty());
    }
    ColdJavac.Timing one = javac.formulas(Problems.everyday(1), quick ? 3 : 9);
    tables.target(
        "Time that one claim adds to a cold javac",
        figure(one.added()) + " s" + one.failures(),
        "at most 0.3 s",
        one.added() <= 0.3 && one.failures().isEmpty());
  }

  private void scale() throws IOException, InterruptedException {
    ColdJavac.Timing thousand = javac.formulas(Problems.everyday(1000), quick ? 1 : 5);
    double ratio = thousand.with() / thousand.without();
    tables.target(
        "1,000 everyday claims: javac's time with us over its time without",
        figure(ratio)
            + " ("
            + figure(thousand.with())
            + " s against "
            + figure(thousand.without())
            + " s)"
            + thousand.failures(),
        "at most 1.5",
        ratio <= 1.5 && thousand.failures().isEmpty());
    String measure = "10,000 such claims in a 512 MB heap: time added, over that for 1,000";
    if (quick) {
      tables.notMeasured(measure, "quick run");
      return;
    }
    ColdJavac.Timing many = javac.formulas(Problems.everyday(10_000), 1);
    double growth = many.added() / thousand.added();
    tables.target(
        measure,
        figure(growth) + " (" + figure(many.added()) + " s)" + many.failures(),
        "at most 10",
        growth <= 10 && many.failures().isEmpty());
  }

  private void undecided() throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    for (Problems.Formula formula : sample(Problems.undecidable())) {
      ColdJavac.Timing timing = javac.formulas(List.of(formula), 1);
      if (timing.output().contains("[Bound.Undecided]")) {
        seconds.add(timing.added());
      }
    }
    String measure = "Time to give up on an undecided claim";
    if (seconds.isEmpty()) {
      tables.notMeasured(measure, "every claim was decided");
    } else {
      double worst = seconds.stream().max(Double::compare).orElseThrow();
      tables.target(
          measure,
          figure(worst) + " s (the worst of " + seconds.size() + ")",
          "about 5 s",
          worst <= 5);
    }
  }
}
