package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;

/** Signs and enclosures of terms without variables. Each presumes that its term has a value. */
public final class Constants {
  /** A sign that could not be told. */
  public static final int UNKNOWN = 2;

  private static final double[] NO_BOX = {};
  private static final Enclosure[] NO_VARIABLES = {};
  private static final int FIRST_BITS = 128;
  private static final int GUARD_BITS = 16;

  private final Algebra algebra;
  private final Graph graph;
  private int highestBits;

  /** Works with the given algebra's graph. */
  public Constants(Algebra algebra) {
    this.algebra = algebra;
    this.graph = algebra.graph();
  }

  /** Returns the sign that all of an enclosure has, or {@link #UNKNOWN}. */
  public static int sign(Enclosure value) {
    int sign = value.lower().signum();
    return sign == value.upper().signum() ? sign : UNKNOWN;
  }

  /** Returns the sign of a term, or {@link #UNKNOWN} if so many bits do not show it. */
  public int sign(Node closed, int maxBits) {
    if (closed.isConstant()) {
      return closed.value().signum();
    }
    FastEvaluator fast = new FastEvaluator(new Tape(graph, closed));
    fast.run(NO_BOX, NO_BOX);
    if (fast.lower(0) > 0 || fast.upper(0) < 0) {
      return fast.lower(0) > 0 ? 1 : -1;
    }
    return sign(refine(closed, 0, maxBits));
  }

  /** Encloses a term to so many significant bits, if {@code maxBits} working bits reach that. */
  public Enclosure refine(Node closed, int significantBits, int maxBits) {
    int bits = Math.min(maxBits, Math.max(FIRST_BITS, significantBits + 2 * GUARD_BITS));
    Node term = closed;
    for (boolean simplified = false; ; simplified = true) {
      highestBits = Math.max(highestBits, bits);
      Enclosure value = enclose(graph, term, bits);
      if (isAccurate(value, significantBits) || (simplified && bits >= maxBits)) {
        return value;
      }
      if (!simplified) {
        term = algebra.simplest(term);
      }
      if (term.isConstant() && significantBits == 0) {
        return Enclosure.of(term.value(), bits);
      }
      bits = Math.min(maxBits, 2 * bits);
    }
  }

  /** Returns the most bits that any evaluation took. */
  public int highestBits() {
    return highestBits;
  }

  /** Evaluates a term once, with so many working bits. */
  public static Enclosure enclose(Graph graph, Node closed, int bits) {
    PreciseEvaluator evaluator = new PreciseEvaluator(new Tape(graph, closed));
    evaluator.run(NO_VARIABLES, bits);
    return evaluator.value(0);
  }

  /** Tells whether the ends agree in sign and in so many leading bits. */
  public static boolean isAccurate(Enclosure value, int significantBits) {
    if (sign(value) == UNKNOWN) {
      return false;
    }
    if (significantBits == 0 || value.isPoint()) {
      return true;
    }
    if (!value.isBounded()) {
      return false;
    }
    Dyadic width = value.subtract(value, GUARD_BITS).upper();
    return width.magnitude() + significantBits < value.lower().magnitude();
  }
}
