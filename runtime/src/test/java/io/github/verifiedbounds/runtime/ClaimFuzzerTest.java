package io.github.verifiedbounds.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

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
}
