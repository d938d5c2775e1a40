package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What came of one goal over one region. */
public sealed interface Result {
  /** Gives up without a place to blame. */
  Result STUCK = new Stuck(null);

  /** Returns a proof that took no boxes and shows no margin. */
  static Holds by(Method method) {
    return new Holds(0, EnumSet.of(method), List.of());
  }

  /** A box of doubles, by variable. Nobody changes its arrays. */
  final class Place {
    public final double[] lo;
    public final double[] hi;

    /** Keeps the arrays. */
    public Place(double[] lo, double[] hi) {
      this.lo = lo;
      this.hi = hi;
    }
  }

  /** A box and the method that decided it. */
  record Tile(Place place, Method method) {}

  /** The goal holds. If it asks for a lower bound, its term is at least the margin. */
  record Holds(double margin, Set<Method> methods, List<Tile> tiles) implements Result {
    /** Joins the proofs of two parts. */
    public Holds and(Holds other) {
      Set<Method> both = EnumSet.noneOf(Method.class);
      both.addAll(methods);
      both.addAll(other.methods);
      List<Tile> all = new ArrayList<>(tiles);
      all.addAll(other.tiles);
      return new Holds(Math.min(margin, other.margin), both, all);
    }
  }

  /** The goal fails at this allowed point, provided that its term has a value there. */
  record Fails(List<Node> point) implements Result {}

  /** The goal's term is zero at some allowed point of this narrow place. */
  record Vanishes(Place place) implements Result {}

  /** More steps would not help. */
  record Stuck(@Nullable Place place) implements Result {}
}
