package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Interval;
import java.util.Random;

/** Seeded arguments that favour the places where numerical code goes wrong. */
final class Samples {
  private static final double[] NOTABLE = {
    0,
    1,
    2,
    3,
    0.5,
    0.25,
    10,
    0.29,
    0.79,
    20,
    40,
    0x1p-27,
    0x1p-54,
    0x1p20,
    0x1p28,
    0x1p53,
    709.782712893384,
    710.4758600739439,
    745.1332191019411,
    Math.PI,
    Math.PI / 2,
    Math.sqrt(2),
    Math.sqrt(0.5),
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE
  };

  private final Random random;

  Samples(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Returns a finite double. */
  double number() {
    double notable = NOTABLE[below(NOTABLE.length)];
    double size =
        switch (below(10)) {
          case 0 -> notable;
          case 1 -> notable + (below(9) - 4) * Math.ulp(notable);
          case 2 -> notable * (1 + Math.scalb(random.nextDouble(-1, 1), -below(50)));
          case 3 -> Math.scalb(random.nextDouble(1, 2), below(2098) - 1074);
          case 4 -> Math.scalb(random.nextDouble(1, 2), below(90) - 60);
          case 5 -> below(1 << below(22)) * (Math.PI / 2);
          case 6 -> below(65) / 8.0;
          case 7 -> random.nextDouble(50);
          default -> random.nextDouble(1.5);
        };
    return Math.min(size, Double.MAX_VALUE) * (random.nextBoolean() ? 1 : -1);
  }

  /** Returns the ends of an interval, which may be a point or unbounded. */
  double[] interval() {
    double a = number();
    double b =
        switch (below(8)) {
          case 0 -> a;
          case 1 -> Math.nextUp(a);
          case 2 -> random.nextBoolean() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
          case 3 -> random.nextBoolean() ? 0.0 : -0.0;
          case 4 -> a + random.nextDouble(8);
          default -> number();
        };
    return new double[] {Math.min(a, b), Math.max(a, b)};
  }

  /** Returns a finite member of an interval. */
  double inside(double[] ends) {
    double lo = Math.max(ends[0], -Double.MAX_VALUE);
    double hi = Math.min(ends[1], Double.MAX_VALUE);
    double share = random.nextDouble();
    double guess = random.nextBoolean() ? number() : lo * share + hi * (1 - share);
    return Math.max(lo, Math.min(hi, guess));
  }

  static boolean isDefined(Op op, double a, double b) {
    return switch (op.domain()) {
      case ALL, NONZERO_COSINE -> true;
      case NONZERO_DIVISOR -> b != 0;
      case POWER -> a > 0 || (a == 0 && b > 0);
      case NOT_ORIGIN -> a != 0 || b != 0;
      case NON_NEGATIVE -> a >= 0;
      case POSITIVE -> a > 0;
      case ABOVE_MINUS_ONE -> a > -1;
      case UNIT -> Math.abs(a) <= 1;
      case OPEN_UNIT -> Math.abs(a) < 1;
      case FROM_ONE -> a >= 1;
    };
  }

  static Enclosure precise(Op op, double a, double b, int bits) {
    return op.kernel().precise(Enclosure.of(a, a), Enclosure.of(b, b), bits);
  }

  static Enclosure fast(Op op, double[] a, double[] b) {
    Cell out = new Cell();
    out.set(Double.NaN, Double.NaN, false);
    op.kernel().fast(out, a[0], a[1], b[0], b[1]);
    return Enclosure.of(out.lo, out.hi).withDefined(out.defined);
  }

  static boolean contains(Enclosure outer, Enclosure inner) {
    return outer.lower().compareTo(inner.lower()) <= 0
        && inner.upper().compareTo(outer.upper()) <= 0;
  }

  /** Whether the enclosure may hold the value, of which the oracle's bounds are much tighter. */
  static boolean meets(Enclosure enclosure, Interval oracle) {
    return enclosure.lower().compareToRational(oracle.upper()) <= 0
        && enclosure.upper().compareToRational(oracle.lower()) >= 0;
  }

  static boolean meets(Enclosure first, Enclosure second) {
    return first.lower().compareTo(second.upper()) <= 0
        && second.lower().compareTo(first.upper()) <= 0;
  }

  /** Whether the ends agree to {@code bits} bits. */
  static boolean isAccurate(Enclosure value, int bits) {
    return value.isPoint() || value.width().magnitude() < value.abs().lower().magnitude() - bits;
  }
}
