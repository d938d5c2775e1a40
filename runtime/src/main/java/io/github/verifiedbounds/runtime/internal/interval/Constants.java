package io.github.verifiedbounds.runtime.internal.interval;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Enclosures of pi, ln 2 and ln 10. Each is computed afresh for every power-of-two precision, so a
 * result never depends on what was asked before. Threads that race store equal, immutable values.
 */
public final class Constants {
  private static final int LEAST_LEVEL = 8;

  /** Pairs (c, q) of Machin's formula, the sum of c atan(1/q). */
  private static final Constants PI = new Constants(-1, 16, 5, -4, 239);

  /** Pairs (c, q) of sums of c atanh(1/q). */
  private static final Constants LN_2 = new Constants(1, 18, 26, -2, 4801, 8, 8749);

  private static final Constants LN_10 = new Constants(1, 46, 31, 34, 49, 20, 161);

  private final int sign;
  private final int[] pairs;
  private final @Nullable Enclosure[] levels = new Enclosure[Integer.SIZE];

  private Constants(int sign, int... pairs) {
    this.sign = sign;
    this.pairs = pairs;
  }

  /** Encloses pi. */
  public static Enclosure pi(int bits) {
    return PI.at(bits);
  }

  static Enclosure ln2(int bits) {
    return LN_2.at(bits);
  }

  static Enclosure ln10(int bits) {
    return LN_10.at(bits);
  }

  private Enclosure at(int bits) {
    int level = Math.max(LEAST_LEVEL, Integer.SIZE - Integer.numberOfLeadingZeros(bits - 1));
    Enclosure value = levels[level];
    if (value == null) {
      value = compute((1 << level) + 32);
      levels[level] = value;
    }
    return value.round(bits);
  }

  /** Each series is off by under one unit for its tail and one for the division. */
  private Enclosure compute(int places) {
    BigInteger sum = BigInteger.ZERO;
    long error = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      long q = pairs[i + 1];
      int terms = places / (Long.SIZE - 1 - Long.numberOfLeadingZeros(q * q)) + 1;
      Split series = split(BigInteger.valueOf(sign * q * q), 0, terms);
      BigInteger top = series.top().multiply(BigInteger.valueOf(sign * q)).shiftLeft(places);
      BigInteger value = top.divide(series.odds().multiply(series.power()));
      sum = sum.add(value.multiply(BigInteger.valueOf(pairs[i])));
      error += 2L * Math.abs(pairs[i]);
    }
    return Series.around(sum, BigInteger.valueOf(error), BigInteger.ZERO, places);
  }

  /** The fraction {@code top / (odds * power)}. */
  private record Split(BigInteger top, BigInteger odds, BigInteger power) {}

  /** Sums {@code 1 / ((2n + 1) base^(n - from + 1))} over {@code from <= n < to}, exactly. */
  private static Split split(BigInteger base, int from, int to) {
    if (to - from == 1) {
      return new Split(BigInteger.ONE, BigInteger.valueOf(2L * from + 1), base);
    }
    Split left = split(base, from, (from + to) >>> 1);
    Split right = split(base, (from + to) >>> 1, to);
    return new Split(
        left.top()
            .multiply(right.odds())
            .multiply(right.power())
            .add(right.top().multiply(left.odds())),
        left.odds().multiply(right.odds()),
        left.power().multiply(right.power()));
  }
}
