package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The program that the reader makes of a random method computes what the JVM does, bit for bit. */
class ReaderAgreementTest {
  private static final int METHODS_IN_A_CLASS = 150;

  @Test
  void programsComputeWhatJavaDoes() {
    check(0, 1);
  }

  @Test
  @Tag("slow")
  void alsoOnManySeeds() {
    check(Long.getLong("differential.seed", 1000), Integer.getInteger("differential.classes", 10));
  }

  private static void check(long firstSeed, int classes) {
    Random random = new Random(firstSeed);
    int runs = 0;
    int results = 0;
    for (int i = 0; i < classes; i++) {
      for (Subject subject :
          RandomClass.compile(
              firstSeed + (long) i * METHODS_IN_A_CLASS, METHODS_IN_A_CLASS, 3 + i % 2)) {
        for (int sample = 0; sample < 20; sample++) {
          Map<String, Number> point = subject.sample(random);
          Number expected = subject.run(point);
          assertEquals(
              expected,
              Interpreter.run(subject.result(), point, new JavaArithmetic()),
              () -> subject + " at " + point);
          runs++;
          results += expected == null ? 0 : 1;
        }
      }
    }
    assertTrue(
        results > runs / 2, "most runs should return, but " + results + " of " + runs + " did");
  }
}
