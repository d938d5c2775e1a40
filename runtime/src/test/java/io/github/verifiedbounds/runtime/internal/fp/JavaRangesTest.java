package io.github.verifiedbounds.runtime.internal.fp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaRangesTest {
  @ParameterizedTest
  @CsvSource({
    "DOUBLE, 0.1, false, true, 0.1",
    "DOUBLE, 0.1, true, true, 0.09999999999999999",
    "DOUBLE, 0, true, false, 4.9e-324",
    "DOUBLE, 1e400, false, true, 1.7976931348623157e308",
    "DOUBLE, 1e400, true, true, 1.7976931348623157e308",
    "FLOAT, 0.1, false, true, 0.10000000149011612",
    "FLOAT, 1, true, true, 0.9999999403953552",
    "FLOAT, -1e39, false, false, -3.4028234663852886e38",
    "INT, 2.5, false, true, 2",
    "INT, 2.5, true, false, 3",
    "INT, 3, true, true, 2",
    "INT, -3, true, false, -2",
    "BYTE, 1000, false, true, 127"
  })
  void lastValueWithinAnEnd(JavaType type, BigDecimal end, boolean open, boolean up, double last) {
    Term term = Term.of(Rational.of(end));
    Range range = up ? new Range(null, true, term, open) : new Range(term, open, null, true);
    JavaRange certain = CodeProver.certainRange(range, type);
    assertEquals(last, up ? certain.upper() : certain.lower());
  }
}
