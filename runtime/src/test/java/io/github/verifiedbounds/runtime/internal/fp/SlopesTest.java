package io.github.verifiedbounds.runtime.internal.fp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlopesTest {
  private static final int BITS = 128;

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PI", "FLOOR", "CEIL"})
  void boundedSlopesEncloseEachSecant(Op op) {
    Random random = new Random(op.ordinal());
    int checked = 0;
    for (int trial = 0; trial < 400; trial++) {
      double start = 8 * random.nextDouble() - 4;
      double end = start + Math.scalb(1 + random.nextDouble(), -random.nextInt(8));
      Values other = Reals.exactly(random.nextInt(9) / 2.0 - 2);
      boolean second = op.arity() == 2 && random.nextBoolean();
      Values span = Values.real(start, end);
      Values a = second ? other : span;
      Values b = second ? span : other;
      Values slope = Slopes.of(op, second, a, b);
      if (slope.isBounded() && Reals.apply(op, a, b).isDefined()) {
        Enclosure rise = at(op, a.hi, b.hi).subtract(at(op, a.lo, b.lo), BITS);
        Enclosure width = Enclosure.of(end, end).subtract(Enclosure.of(start, start), BITS);
        assertFalse(Values.of(rise.divide(width, BITS)).meet(slope).isEmpty(), a + " " + b);
        checked++;
      }
    }
    assertTrue(checked > 40);
  }

  private static Enclosure at(Op op, double a, double b) {
    return Reals.apply(op, Enclosure.of(a, a), Enclosure.of(b, b), BITS);
  }
}
