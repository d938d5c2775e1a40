package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Random methods are compiled, proved and run. Every result and round-off that the JVM shows lies
 * within what was proved, and every counterexample fails on the JVM.
 */
class DifferentialTest {
  private static final int METHODS_IN_A_CLASS = 100;

  @Test
  void verdictsAgreeWithTheJvm() {
    check(0, 20, 2);
  }

  /** The properties choose other seeds, more of them, or larger methods. */
  @Test
  @Tag("slow")
  void alsoOnManySeeds() {
    System.out.println(
        check(
            Long.getLong("differential.seed", 1000),
            Integer.getInteger("differential.methods", 100),
            Integer.getInteger("differential.size", 3)));
  }

  /** Returns how often each verdict was given. */
  private static Map<String, Integer> check(long firstSeed, int methods, int size) {
    Map<String, Integer> verdicts = new TreeMap<>();
    List<Executable> classes = new ArrayList<>();
    for (int done = 0; done < methods; done += METHODS_IN_A_CLASS) {
      long seed = firstSeed + done;
      int count = Math.min(METHODS_IN_A_CLASS, methods - done);
      classes.add(
          () ->
              assertAll(
                  RandomClass.compile(seed, count, size).stream()
                      .map(
                          subject ->
                              () ->
                                  new Trial(subject, subject.toString().hashCode(), verdicts)
                                      .run())));
    }
    assertAll(classes);
    // A prover that always gave up would be sound, too.
    for (String expected :
        List.of(
            "range Proved",
            "range Refuted",
            "range Undefined",
            "formula Proved",
            "round-off Proved")) {
      assertTrue(
          verdicts.getOrDefault(expected, 0) >= methods / 20,
          () -> "too few of " + expected + " in " + verdicts);
    }
    return verdicts;
  }
}
