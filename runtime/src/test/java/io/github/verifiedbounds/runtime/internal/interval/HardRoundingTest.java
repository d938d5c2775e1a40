package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A kernel works with guard bits, so its last rounding nearly always hides an earlier one that went
 * the wrong way. Here a box's corner has a value so close to a short number that nothing is hidden.
 */
class HardRoundingTest {
  private static final int FINE = 260;
  private static final int CLOSE = 180;

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PI", "NEGATE", "ABS", "MIN", "MAX", "FLOOR", "CEIL"})
  void boxesHoldCornersWhoseValuesAreNearlyShort(Op op) {
    Random random = new Random(op.ordinal());
    for (int done = 0; done < (op.arity() == 2 ? 150 : 25); ) {
      Dyadic b = Dyadic.of(start(random));
      Dyadic root = solve(op, Dyadic.of(start(random)), b);
      if (root == null) {
        continue;
      }
      done++;
      for (int side = -1; side <= 1; side += 2) {
        Dyadic a = root.add(root.multiply(Dyadic.of(side).scale(-CLOSE), FINE, true), FINE, true);
        Enclosure value = at(op, a, b);
        for (int box = 0; box < 4; box++) {
          int bits = 40 + random.nextInt(60);
          Enclosure x = extend(a, bits, random);
          Enclosure y = extend(b, bits, random);
          assertTrue(Samples.meets(op.kernel().precise(x, y, bits), value), op + " " + x + " " + y);
        }
      }
    }
  }

  /** After this many bits pi has sixteen ones, which fill the guard bits. */
  @Test
  void theNegativeAxisIsBoundedFromBelowPi() {
    int bits = 80_698;
    Enclosure angle = Op.ATAN2.kernel().precise(Enclosure.ZERO, Enclosure.of(-1, 0), bits);
    assertTrue(Samples.contains(angle, Constants.pi(bits + 100)));
  }

  /** After this many bits pi has sixteen zeros. */
  @Test
  void theArctangentsLimitIsBoundedFromAbovePi() {
    int bits = 11_792;
    Enclosure ray = Enclosure.of(0, Double.POSITIVE_INFINITY);
    Enclosure angle = Op.ATAN.kernel().precise(ray, ray, bits);
    assertTrue(Samples.contains(angle, Constants.pi(bits + 100).scale(-1)));
  }

  @Test
  void aSideThatUnderflowsStillLengthensTheHypotenuse() {
    double[] tiny = {1e-300, 1e-300};
    double[] huge = {0x1p600, 0x1p600};
    assertTrue(Samples.fast(Op.HYPOT, tiny, huge).upperDouble() > 0x1p600);
    assertTrue(Samples.fast(Op.HYPOT, huge, tiny).upperDouble() > 0x1p600);
  }

  private static double start(Random random) {
    return Math.scalb(random.nextDouble(-1, 1), random.nextInt(6) - 3);
  }

  /** Returns a point, a narrow interval or a wide one, with {@code end} as one of its ends. */
  private static Enclosure extend(Dyadic end, int bits, Random random) {
    Dyadic step =
        switch (random.nextInt(4)) {
          case 0 -> Dyadic.ZERO;
          case 1 -> Dyadic.of(start(random)).scale(end.magnitude() - bits);
          default -> Dyadic.of(start(random));
        };
    return Enclosure.point(end).hull(Enclosure.point(end.add(step, FINE, true)));
  }

  /** Moves a by the secant method until the value is a number of 12 bits, or returns null. */
  private static @Nullable Dyadic solve(Op op, Dyadic a, Dyadic b) {
    if (!at(op, a, b).defined()) {
      return null;
    }
    Dyadic target = at(op, a, b).lower().round(12, false);
    Dyadic miss = at(op, a, b).lower().subtract(target, FINE, true);
    Dyadic step = a.scale(-20);
    for (int i = 0; i < 10; i++) {
      a = a.add(step, FINE, true);
      Enclosure value = at(op, a, b);
      Dyadic next = value.lower().subtract(target, FINE, true);
      if (!value.defined() || next.equals(miss)) {
        return null;
      }
      if (next.magnitude() < target.magnitude() - CLOSE - 20) {
        return a;
      }
      step = step.multiply(next, FINE, true).divide(miss.subtract(next, FINE, true), FINE, true);
      miss = next;
    }
    return null;
  }

  private static Enclosure at(Op op, Dyadic a, Dyadic b) {
    return op.kernel().precise(Enclosure.point(a), Enclosure.point(b), FINE);
  }
}
