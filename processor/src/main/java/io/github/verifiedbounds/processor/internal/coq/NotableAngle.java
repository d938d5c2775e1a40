package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sines, cosines and tangents that are rational, such as {@code sin(pi/2)}. No enclosure
 * shows that, so the script rewrites them. These are only guesses, which Coq proves or drops.
 */
final class NotableAngle {
  private static final double CLOSE = 1e-9;
  private static final double MOST_TWELFTHS = 1e6;

  /** The angles of a quarter turn, in twelfths of pi; empty where no value is rational. */
  private static final List<String> ACUTE = List.of("0", "", "PI / 6", "PI / 4", "PI / 3", "");

  private NotableAngle() {}

  /** Returns a tactic that rewrites the term to its value, or null if it has no rational one. */
  static @Nullable String rewrite(Term.Apply term, String angle) {
    Op op = term.op();
    if (op != Op.SIN && op != Op.COS && op != Op.TAN) {
      return null;
    }
    double twelfths = 12 * estimate(term.arguments().get(0)) / Math.PI;
    if (!isWhole(twelfths) || Math.abs(twelfths) > MOST_TWELFTHS) {
      return null;
    }
    int turns = Math.floorDiv((int) Math.rint(twelfths), 24);
    int rest = Math.floorMod((int) Math.rint(twelfths), 24);
    double halves = 2 * estimate(term);
    if (ACUTE.get(rest % 6).isEmpty() || !isWhole(halves)) {
      return null;
    }
    String sum = ACUTE.get(rest % 6) + " + PI / 2".repeat(rest / 6) + " + 2 * (" + turns + " * PI)";
    return ("try replace (" + op.symbol() + " " + angle + ") with (" + Math.round(halves) + " / 2)")
        + (" by (replace " + angle + " with (" + sum + ") by field; notable_angle)");
  }

  private static double estimate(Term term) {
    Enclosure value = Values.of(term, 64);
    return value == null ? Double.NaN : value.lower().doubleValue();
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < CLOSE;
  }
}
