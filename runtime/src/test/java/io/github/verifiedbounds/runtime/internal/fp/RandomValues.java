package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.Random;

/** Random Java values, with a liking for the awkward ones, and random sets around them. */
final class RandomValues {
  private static final double[] AWKWARD = {
    0,
    0.1,
    0.5,
    1,
    1.5,
    2,
    3,
    10,
    31,
    64,
    360,
    710,
    1e-17,
    1e22,
    1e-160,
    1e160,
    0x1p24,
    0x1p31,
    0x1p53,
    0x1p63,
    Math.PI,
    Math.PI / 2,
    Float.MIN_VALUE,
    Float.MAX_VALUE,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private final Random random;

  RandomValues(Random random) {
    this.random = random;
  }

  /** Returns one value of a type. */
  Values point(JavaType type) {
    double sign = random.nextInt(3) == 0 ? -1 : 1;
    double size =
        switch (random.nextInt(4)) {
          case 0 -> AWKWARD[random.nextInt(AWKWARD.length)];
          case 1 -> random.nextInt(9) / 2.0;
          case 2 -> Math.scalb(random.nextDouble(), random.nextInt(24) - 12);
          default -> 4 * random.nextDouble();
        };
    Values point = Samples.nearest(Values.all(type), sign * size);
    return random.nextInt(6) == 0
        ? Samples.neighbour(Values.all(type), point, random.nextInt(3) - 1)
        : point;
  }

  /** Returns a set that holds a value: just that value, a narrow one or a wide one. */
  Values around(Values point, JavaType type) {
    Values all = Values.all(type);
    Values set = point;
    double reach = Math.scalb(point.magnitude(), -random.nextInt(12));
    for (int sign = -1; sign <= 1; sign += 2) {
      set =
          set.hull(
              switch (random.nextInt(5)) {
                case 0 -> point;
                case 1 -> Samples.neighbour(all, point, sign * random.nextInt(4));
                case 2 -> point(type);
                default -> Samples.nearest(all, point.lo + sign * reach);
              });
    }
    return set;
  }
}
