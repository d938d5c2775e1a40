package io.github.verifiedbounds.runtime.internal.fp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Proposes inputs, with a liking for the places where floating-point bugs live. It is seeded. */
final class Mutations {
  private static final int MAX_CONSTANTS = 24;

  private final Random random = new Random(1);
  private final Values[] sets;
  private final List<Double> notable =
      new ArrayList<>(List.of(0.0, -0.0, Double.NaN, 1.0, -1.0, 0.5, Math.PI, Math.PI / 2));

  /** The exponent of the steps that have lately helped, as a fraction of a range. */
  private int scale = -2;

  private int lastScale = scale;

  Mutations(Cone cone, Values[] sets) {
    this.sets = sets;
    for (Node node : cone.all) {
      for (Node operand : node.operands) {
        double value = operand.values.lo;
        if (operand.fixed
            && operand.values.isBounded()
            && notable.size() < MAX_CONSTANTS
            && !notable.contains(value)) {
          notable.add(value);
        }
      }
    }
  }

  /** Returns a new point, some of whose values are ends, zeros, NaN or constants of the code. */
  Values[] fresh() {
    Values[] point = new Values[sets.length];
    int style = random.nextInt(4);
    for (int i = 0; i < point.length; i++) {
      boolean special = style == 0 || (style == 1 && random.nextBoolean());
      point[i] = special ? special(sets[i]) : ordinary(sets[i]);
    }
    scale = -2;
    return point;
  }

  /** Returns a point spread evenly over a box. */
  Values[] within(Values[] box) {
    Values[] point = new Values[box.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = Samples.along(box[i], random.nextDouble());
    }
    return point;
  }

  /** Returns a corner of a box. */
  Values[] corner(Values[] box) {
    Values[] point = new Values[box.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = Samples.end(box[i], random.nextBoolean());
    }
    return point;
  }

  /** Returns a point that differs from the given one in one value, or a little in all. */
  Values[] near(Values[] start) {
    Values[] point = start.clone();
    if (point.length == 0) {
      return point;
    }
    int i = random.nextInt(point.length);
    int move = random.nextInt(16);
    lastScale = scale;
    if (move == 0) {
      point[i] = special(sets[i]);
    } else if (move == 1) {
      double other = start[random.nextInt(point.length)].lo;
      point[i] = Samples.nearest(sets[i], random.nextInt(4) == 0 ? -other : other);
    } else if (move == 2) {
      point[i] = Samples.neighbour(sets[i], start[i], random.nextInt(9) - 4);
    } else if (move == 3) {
      point[i] = Samples.nearest(sets[i], Math.scalb(start[i].lo, random.nextInt(65) - 32));
    } else {
      lastScale = move < 7 ? -random.nextInt(53) : Math.min(0, scale + random.nextInt(6) - 3);
      for (int k = 0; k < point.length; k++) {
        if (k == i || move % 3 == 0) {
          point[k] = step(sets[k], start[k]);
        }
      }
    }
    return point;
  }

  /** Notes that the last point was better than the one that it came from. */
  void reward() {
    scale = lastScale;
  }

  boolean flip() {
    return random.nextBoolean();
  }

  private Values step(Values set, Values from) {
    if (!from.isBounded()) {
      return ordinary(set);
    }
    double span = Math.min(set.width(), 0x1p10 * Math.max(1, Math.abs(from.lo)));
    double step = Math.scalb(span, lastScale) * (2 * random.nextDouble() - 1);
    return Samples.nearest(set, from.lo + step);
  }

  private Values special(Values set) {
    if (random.nextInt(3) == 0) {
      return Samples.end(set, random.nextBoolean());
    }
    double value = notable.get(random.nextInt(notable.size()));
    Values point = Samples.nearest(set, random.nextInt(4) == 0 ? -value : value);
    return random.nextInt(3) == 0 ? Samples.neighbour(set, point, random.nextInt(3) - 1) : point;
  }

  private Values ordinary(Values set) {
    if (set.width() < 1e9 ? random.nextInt(8) > 0 : random.nextInt(4) == 0) {
      return Samples.along(set, random.nextDouble());
    }
    int exponent = random.nextInt(4) == 0 ? random.nextInt(2100) - 1075 : random.nextInt(40) - 20;
    double size = Math.scalb(1 + random.nextDouble(), exponent);
    return Samples.nearest(set, set.lo < 0 && (set.hi <= 0 || flip()) ? -size : size);
  }
}
