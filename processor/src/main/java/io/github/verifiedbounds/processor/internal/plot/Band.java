package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import org.jspecify.annotations.Nullable;

/**
 * The range that a claim gives its subject.
 *
 * @param lower its lower end, or null if it has none
 * @param upper its upper end, or null if it has none
 */
public record Band(@Nullable Enclosure lower, @Nullable Enclosure upper) {
  /** No claim about the range. */
  public static final Band NONE = new Band(null, null);

  private static final int BITS = 1200;

  /** Returns the constant bounds in a statement. */
  public static Band of(Statement statement) {
    if (statement instanceof Statement.Within within) {
      return new Band(
          Values.of(within.range().lower(), BITS), Values.of(within.range().upper(), BITS));
    }
    if (statement instanceof Statement.Chain chain) {
      Enclosure left = Values.of(chain.left(), BITS);
      Enclosure right = Values.of(chain.right(), BITS);
      return chain.first().holds(-1) ? new Band(left, right) : new Band(right, left);
    }
    if (statement instanceof Statement.Comparison comparison) {
      Relation relation = comparison.relation();
      return new Band(
          relation.holds(-1) ? null : Enclosure.ZERO, relation.holds(1) ? null : Enclosure.ZERO);
    }
    return NONE;
  }

  /** Returns a lower bound on the room between a proved enclosure and the nearer end, if any. */
  public @Nullable Dyadic margin(Enclosure proved) {
    Dyadic least = null;
    if (lower != null) {
      least = room(lower.upper(), proved.lower());
    }
    if (upper != null) {
      Dyadic above = room(proved.upper(), upper.lower());
      least = least == null ? above : least.min(above);
    }
    return least;
  }

  private static Dyadic room(Dyadic from, Dyadic to) {
    return from.isFinite() && to.isFinite() && from.compareTo(to) < 0
        ? to.subtract(from, 64, false)
        : Dyadic.ZERO;
  }

  double from() {
    return lower == null ? Double.NEGATIVE_INFINITY : lower.lower().doubleValue();
  }

  double to() {
    return upper == null ? Double.POSITIVE_INFINITY : upper.upper().doubleValue();
  }

  boolean isClaimed() {
    return lower != null || upper != null;
  }
}
