package io.github.verifiedbounds.runtime;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and finds, without the fuzzer. */
class ClaimFuzzerTest {
  @ParameterizedTest
  @MethodSource("io.github.verifiedbounds.runtime.ClaimFuzzer#seeds")
  void endsInAVerdictOrATaggedError(String input) {
    String answer = ClaimFuzzer.answer(input);
    assertTrue(answer.startsWith("Proved: ") || answer.startsWith("[Bound."), answer);
  }

  @Test
  void randomClaimsAreWellFormedAndTheirVerdictsStand() {
    Random random = new Random(1);
    byte[] choices = new byte[60];
    for (int i = 0; i < 150; i++) {
      random.nextBytes(choices);
      String answer = ClaimFuzzer.answer(ClaimGrammar.claim(choices));
      assertFalse(answer.startsWith("[Bound.Syntax]") || answer.startsWith("[Bound.Name]"), answer);
    }
  }
}
