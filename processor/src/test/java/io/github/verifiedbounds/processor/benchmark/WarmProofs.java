package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Reads and proves one claim from its text, in a JVM that has warmed up on all of them. */
@State(Scope.Benchmark)
public class WarmProofs {
  /** The claim's name in the problem list. */
  @Param("pvs_sqrt23")
  public String name = "";

  private Problems.Formula formula = Problems.Formula.of("0", null);

  /** Looks up the claim. */
  @Setup
  public void find() throws IOException {
    formula =
        Problems.formulas().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
  }

  /** The measured step. */
  @Benchmark
  public Outcome prove() {
    return outcomeOf(formula);
  }

  private static Outcome outcomeOf(Problems.Formula formula) {
    return RealProver.prove(formula.claim(), Settings.DEFAULT);
  }

  /** Returns the seconds for each claim that is proved. */
  static Map<String, Double> time(List<Problems.Formula> formulas, boolean quick)
      throws RunnerException {
    List<Problems.Formula> proved =
        formulas.stream().filter(formula -> outcomeOf(formula) instanceof Outcome.Proved).toList();
    long warmUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(quick ? 2 : 15);
    for (int i = 0; System.nanoTime() < warmUntil; i++) {
      outcomeOf(proved.get(i % proved.size()));
    }
    // No fork for each claim: like a build, one JVM compiles the prover for all kinds of claim.
    Options options =
        new OptionsBuilder()
            .include(WarmProofs.class.getName())
            .param("name", proved.stream().map(Problems.Formula::name).toArray(String[]::new))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(0)
            .warmupIterations(quick ? 1 : 2)
            .warmupTime(TimeValue.milliseconds(100))
            .measurementIterations(quick ? 1 : 3)
            .measurementTime(TimeValue.milliseconds(100))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      seconds.put(result.getParams().getParam("name"), result.getPrimaryResult().getScore());
    }
    return seconds;
  }
}
