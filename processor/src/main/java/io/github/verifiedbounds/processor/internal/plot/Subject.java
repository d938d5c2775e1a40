package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a picture shows.
 *
 * @param term the term that is drawn
 * @param name what the legend calls it
 * @param band the range claimed for it
 * @param value its enclosure, or its value at a counterexample, if either is known
 */
record Subject(Term term, String name, Band band, @Nullable Enclosure value) {
  private static final int BITS = 256;

  /** A comparison with a constant is drawn as its other side, in that side's own units. */
  static Subject of(Statement statement, Outcome outcome, Band band) {
    Enclosure value = valueOf(outcome);
    if (!(statement instanceof Statement.Comparison comparison)) {
      boolean chain = statement instanceof Statement.Chain && band.isClaimed();
      String name = chain ? "middle term" : "value";
      return new Subject(statement.subject(), name, band, value);
    }
    Relation relation = comparison.relation();
    Enclosure right = Values.of(comparison.right(), BITS);
    if (right != null && band.isClaimed()) {
      Band allowed = new Band(relation.holds(-1) ? null : right, relation.holds(1) ? null : right);
      Enclosure side = value == null ? null : value.add(right, BITS);
      return new Subject(comparison.left(), "left side", allowed, side);
    }
    Enclosure left = Values.of(comparison.left(), BITS);
    if (left != null && band.isClaimed()) {
      Band allowed = new Band(relation.holds(1) ? null : left, relation.holds(-1) ? null : left);
      Enclosure side = value == null ? null : left.subtract(value, BITS);
      return new Subject(comparison.right(), "right side", allowed, side);
    }
    return new Subject(statement.subject(), "left minus right", band, value);
  }

  private static @Nullable Enclosure valueOf(Outcome outcome) {
    if (outcome instanceof Outcome.Proved proved) {
      return proved.enclosure();
    }
    if (outcome instanceof Outcome.Refuted refuted) {
      return refuted.value();
    }
    return outcome instanceof Outcome.Undecided undecided ? undecided.enclosure() : null;
  }
}
