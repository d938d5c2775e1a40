package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simple exact number, such as 1/3, pi/4 or sqrt(2). Bounds are mostly attained at such numbers.
 *
 * @param shape the function that is applied to the fraction; PI stands for a multiple of pi, and
 *     ATAN for the arctangent of its root
 * @param near a double close to the number; it steers the search and enters no bound
 */
public record Landmark(@Nullable Op shape, long numerator, long denominator, double near) {
  private static final long MAX_TERM = 1L << 40;

  /** Lists the landmarks of a range that are too simple to be there by chance, simplest first. */
  public static List<Landmark> within(double lo, double hi, boolean rationalOnly) {
    List<Landmark> found = new ArrayList<>();
    add(found, null, lo, hi);
    if (!rationalOnly && (lo > 0 || hi < 0)) {
      add(found, Op.PI, lo / Math.PI, hi / Math.PI);
      if (hi - lo < 0x1p-8 * Math.abs(lo)) {
        double sign = Math.signum(lo);
        add(found, Op.SQRT, sign * lo * lo, sign * hi * hi);
        if (Math.max(-lo, hi) < 1.5) {
          add(found, Op.ATAN, sign * square(StrictMath.tan(lo)), sign * square(StrictMath.tan(hi)));
        }
        add(found, Op.EXP, StrictMath.log(lo), StrictMath.log(hi));
        add(found, Op.LN, StrictMath.exp(lo), StrictMath.exp(hi));
      }
    }
    return found;
  }

  private static double square(double x) {
    return x * x;
  }

  /** Finds the fraction with the least denominator, by the continued fractions of both ends. */
  private static void add(List<Landmark> found, @Nullable Op shape, double lo, double hi) {
    long sign = hi < 0 ? -1 : 1;
    double a = Math.max(0, hi < 0 ? -hi : lo);
    double b = hi < 0 ? -lo : hi;
    long[] current = {1, 0};
    long[] previous = {0, 1};
    while (a < 0x1p20 || (a < MAX_TERM && current[1] == 0)) {
      boolean last = Math.ceil(a) <= b;
      long whole = (long) (last ? Math.ceil(a) : Math.floor(a));
      long[] next = {whole * current[0] + previous[0], whole * current[1] + previous[1]};
      if (next[0] > MAX_TERM || (next[1] > 1 && 8.0 * next[1] * next[1] * (hi - lo) > 1)) {
        return;
      }
      if (last) {
        double fraction = (double) (sign * next[0]) / next[1];
        found.add(new Landmark(shape, sign * next[0], next[1], apply(shape, fraction)));
        return;
      }
      previous = current;
      current = next;
      double flipped = 1 / (b - whole);
      b = 1 / (a - whole);
      a = flipped;
    }
  }

  private static double apply(@Nullable Op shape, double fraction) {
    if (shape == null || shape == Op.PI) {
      return shape == null ? fraction : fraction * Math.PI;
    }
    if (shape == Op.SQRT || shape == Op.ATAN) {
      double root = Math.signum(fraction) * Math.sqrt(Math.abs(fraction));
      return shape == Op.SQRT ? root : StrictMath.atan(root);
    }
    return shape == Op.EXP ? StrictMath.exp(fraction) : StrictMath.log(fraction);
  }

  /** Returns the number as a term. */
  public Node exact(Graph graph) {
    Node fraction = graph.constant(Rational.of(numerator, denominator));
    if (shape == null || shape == Op.PI) {
      return shape == null ? fraction : graph.multiply(fraction, graph.pi());
    }
    if (shape == Op.SQRT || shape == Op.ATAN) {
      Node size = graph.apply(Op.SQRT, numerator < 0 ? graph.negate(fraction) : fraction);
      Node root = numerator < 0 ? graph.negate(size) : size;
      return shape == Op.SQRT ? root : graph.apply(Op.ATAN, root);
    }
    return graph.apply(shape, fraction);
  }

  /** Tells whether the number exists, which the logarithm of zero does not. */
  public boolean isFinite() {
    return Double.isFinite(near);
  }
}
