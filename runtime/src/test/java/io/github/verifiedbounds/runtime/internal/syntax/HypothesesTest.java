package io.github.verifiedbounds.runtime.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HypothesesTest {
  private final ClaimReader reader = new ClaimReader(Definitions.NONE, new FakeScope());

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x ∈ [0, 1] @ x [0, 1]
          0 < x <= 0.5 @ x (0, 0.5]
          1 > x >= g @ x [g, 1)
          x >= 0 @ x [0, inf)
          2*pi > x @ x (-inf, 2*pi)
          0 < x < inf @ x (0, inf)
          n == 3 @ n [3, 3]
          x in [0, 2] & x > 0 & x <= 3/2 @ x (0, 3/2]
          x > 0 & x >= 0 & x > -1 @ x (0, inf)
          x >= 1 & x >= sqrt(2) @ x [max(1, sqrt(2)), inf)
          x >= 1 & x > sqrt(2) @ x [max(1, sqrt(2)), inf) & if x > sqrt(2)
          x + y <= 1 & x >= 0 & y >= 0 @ x [0, inf) & y [0, inf) & if x + y <= 1
          x in [0, 1] & y in [0, x) @ x [0, 1] & y [0, inf) & if y < x
          0 <= a <= b <= 1 @ a [0, inf) & b (-inf, 1] & if a <= b
          x in [-1, 1] & x != 0 @ x [-1, 1] & if x != 0
          x in [-1, 1] & 1/x in [1, 2] @ x [-1, 1] & if 1/x >= 1 & if 1/x <= 2
          0 <= p < 0.1 & p in [0, 1] @ java p [0, 0.1) & java p [0, 1]
          p.speed() > 0 & gain in (-inf, inf) @ java p.speed() (0, inf) & java gain (-inf, inf)
          p <= gain @ if p <= gain
          |x| < 2 & abs(y) <= g @ x (-2, 2) & y [-g, g]
          x IN [0, 1] & |y| <= x @ x [0, 1] & y (-inf, inf) & if abs(y) <= x
          |p| <= 1 @ if abs(p) <= 1
          """)
  void becomeRangesAndConditions(String texts, String expected) {
    Hypotheses read = reader.where(List.of(texts.split("&")));
    List<NamedValue> names = reader.constants();
    StringJoiner found = new StringJoiner(" & ");
    read.variables().forEach(v -> found.add(v.name() + " " + TermPrinter.print(v.range(), names)));
    read.narrowings()
        .forEach(n -> found.add("java " + n.name() + " " + TermPrinter.print(n.range(), names)));
    read.conditions().forEach(c -> found.add("if " + TermPrinter.print(c, names)));
    assertEquals(expected, found.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          g in [2, 3] @ NAME @ hide
          2 <= g <= 3 @ NAME @ hide
          g > 0 @ NAME @ hide
          pi in [3, 4] @ NAME @ hide
          x in [0, 1] & x <= GRAVTY @ NAME @ did you mean GRAVITY?
          x + y <= 1 @ NAME @ unknown name x
          x @ SYNTAX @ a range or a comparison
          x in [0, 1], y in [0, 1] @ SYNTAX @ a string of its own
          x > inf @ VACUOUS @ no number
          """)
  void badOnesAreRefused(String texts, Tag tag, String cause) {
    ClaimException error =
        assertThrows(ClaimException.class, () -> reader.where(List.of(texts.split("&"))));
    assertEquals(tag, error.tag(), error.getMessage());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }
}
