package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A range of values, laid over a range of pixels. */
record Axis(double least, double most, double start, double end) {
  private static final double LARGEST = 1e300;

  /**
   * Returns an axis around the finite values, with a fraction of their spread left at each side.
   */
  static Axis around(List<Double> values, double padding, double start, double end) {
    double least = LARGEST;
    double most = -LARGEST;
    for (double value : values) {
      if (Math.abs(value) <= LARGEST) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    if (least > most) {
      return new Axis(-1, 1, start, end);
    }
    double room = (most - least) * padding;
    if (most - least < 8 * Math.ulp(most)) {
      room = Math.abs(most) < 1 / LARGEST ? 1 : Math.abs(most) / 8;
    }
    return new Axis(least - room, most + room, start, end);
  }

  /**
   * Returns an axis over a variable's range. An infinite end is cut off beyond the marked value.
   */
  static Axis over(Range range, double marked, double start, double end) {
    Band ends = new Band(Values.of(range.lower(), 64), Values.of(range.upper(), 64));
    boolean below = Math.abs(ends.from()) <= LARGEST;
    boolean above = Math.abs(ends.to()) <= LARGEST;
    double anchor = below ? ends.from() : above ? ends.to() : 0;
    double reach =
        Math.max(
            10 * Math.max(1, Math.abs(anchor)),
            Double.isNaN(marked) ? 0 : 1.25 * Math.abs(marked - anchor));
    return around(
        List.of(below ? ends.from() : anchor - reach, above ? ends.to() : anchor + reach),
        0,
        start,
        end);
  }

  /** Returns the pixel for a value, or for the nearer end of the axis. */
  double at(double value) {
    double share = (Math.max(least, Math.min(most, value)) - least) / (most - least);
    return start + share * (end - start);
  }

  /** Returns the value that lies a share of the way along the axis. */
  double share(double share) {
    return least + share * (most - least);
  }

  boolean shows(double value) {
    return value >= least && value <= most;
  }

  /** Returns up to about that many round values on the axis. */
  List<BigDecimal> ticks(int count) {
    BigDecimal from = new BigDecimal(least);
    BigDecimal to = new BigDecimal(most);
    BigDecimal rough =
        to.subtract(from).divide(BigDecimal.valueOf(count), new MathContext(1, RoundingMode.UP));
    int digit = rough.unscaledValue().intValue();
    BigDecimal step = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, rough.scale());
    List<BigDecimal> ticks = new ArrayList<>();
    BigDecimal tick = from.divide(step, 0, RoundingMode.FLOOR).multiply(step);
    for (int i = 0; i <= count + 1; i++) {
      if (shows(tick.doubleValue())) {
        ticks.add(tick);
      }
      tick = tick.add(step);
    }
    return ticks;
  }

  static String label(BigDecimal tick) {
    return Decimals.format(Rational.of(tick), 17, RoundingMode.HALF_EVEN);
  }
}
