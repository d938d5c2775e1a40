package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.Random;

/**
 * The values that an input may have. Each is a Long, or a Double that holds a float or a double.
 */
record Domain(JavaType type, double lower, double upper) {
  private static final double[] SPECIAL = {
    0.0,
    -0.0,
    1,
    -1,
    0.5,
    0.1,
    2,
    3,
    180,
    Math.PI,
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    1e-17,
    -1e-17,
    1e300,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  static Domain any(JavaType type) {
    return type.isFloating()
        ? new Domain(type, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Domain(type, type.min(), type.max());
  }

  boolean contains(Number value) {
    double number = value.doubleValue();
    return Double.isNaN(number) ? Double.isInfinite(upper) : lower <= number && number <= upper;
  }

  /** Favours the ends, special values and their neighbours. */
  Number sample(Random random) {
    double low = Math.max(lower, -1e3);
    double value =
        switch (random.nextInt(8)) {
          case 0 -> random.nextBoolean() ? lower : upper;
          case 1 -> SPECIAL[random.nextInt(SPECIAL.length)];
          case 2 ->
              Math.nextAfter(SPECIAL[random.nextInt(SPECIAL.length)], random.nextGaussian() * 1e9);
          case 3 ->
              Math.scalb(random.nextBoolean() ? lower : upper, -random.nextInt(60))
                  * random.nextDouble();
          default -> low + (Math.min(upper, 1e3) - low) * random.nextDouble();
        };
    Number held = hold(value);
    return contains(held) ? held : sample(random);
  }

  /** Reads a value as a counterexample spells it. */
  Number parse(String source) {
    String text = source.replaceAll("\\(\\w+\\) ", "");
    if (text.endsWith("NaN") || text.endsWith("INFINITY")) {
      return text.endsWith("NaN")
          ? Double.NaN
          : text.contains("NEGATIVE") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return switch (type) {
      case BOOLEAN -> (Number) (Boolean.parseBoolean(text) ? 1L : 0L);
      case DOUBLE -> (Number) Double.parseDouble(text);
      case FLOAT -> (Number) (double) Float.parseFloat(text);
      default -> (Number) Long.parseLong(text.replace("L", ""));
    };
  }

  /** Returns the nearest value of the type. */
  Number hold(double value) {
    if (type.isFloating()) {
      return type == JavaType.FLOAT ? (float) value : value;
    }
    return Math.round(value);
  }
}
