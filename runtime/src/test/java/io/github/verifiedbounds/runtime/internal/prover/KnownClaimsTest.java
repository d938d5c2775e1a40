package io.github.verifiedbounds.runtime.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Claims of every kind that the prover must decide with no hints. */
class KnownClaimsTest {
  static Stream<String> lines() throws IOException {
    try (var input = KnownClaimsTest.class.getResourceAsStream("claims.txt")) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"));
    }
  }

  @ParameterizedTest
  @MethodSource("lines")
  void decides(String line) {
    List<String> fields = List.of(line.split("; "));
    String[] statement = fields.get(1).split(" in ");
    Claim claim =
        Formulas.claim(
            statement[0],
            statement.length > 1 ? statement[1] : null,
            fields.subList(2, fields.size()),
            List.of());
    Outcome outcome = RealProver.prove(claim, Settings.DEFAULT, RealProver.DEFAULT_STEPS);
    assertEquals(
        fields.get(0),
        outcome instanceof Outcome.Refuted
            ? "false"
            : outcome.getClass().getSimpleName().toLowerCase(Locale.ROOT),
        line);
  }
}
