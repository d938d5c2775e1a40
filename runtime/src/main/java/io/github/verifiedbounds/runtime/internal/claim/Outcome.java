package io.github.verifiedbounds.runtime.internal.claim;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What came of a claim. Every enclosure here is of the statement's subject. */
public sealed interface Outcome {
  /** Returns what the search did. */
  Work work();

  /**
   * The claim is true.
   *
   * @param enclosure holds the subject at every allowed point
   * @param nearest the subject, correctly rounded, if it is one decidable number
   * @param work what the search did
   */
  record Proved(Enclosure enclosure, OptionalDouble nearest, Work work) implements Outcome {}

  /**
   * The claim is false.
   *
   * @param point an allowed point at which it fails; empty if there are no variables
   * @param value the subject there; unbounded if the claim was that it is bounded
   * @param broken the comparison that fails, if the statement has one
   * @param gap left minus right of that comparison at the point
   * @param holding a proved enclosure over all allowed points, if one was found
   * @param work what the search did
   */
  record Refuted(
      List<Coordinate> point,
      Enclosure value,
      Statement.@Nullable Comparison broken,
      Enclosure gap,
      @Nullable Enclosure holding,
      Work work)
      implements Outcome {}

  /**
   * The claim has no value at an allowed point.
   *
   * @param operation the subterm without a value; null if the fault lies in Java code
   * @param reason what is wrong there, in words; for code, with the operation and its line
   * @param point the point, or a narrow region that holds it
   * @param work what the search did
   */
  record Undefined(@Nullable Term operation, String reason, List<Coordinate> point, Work work)
      implements Outcome {}

  /**
   * The search gave up.
   *
   * @param enclosure the best enclosure, over the allowed points that have a value
   * @param reason what could not be shown, in words
   * @param stuckAt the region in which it could not be shown
   * @param work what the search did
   */
  record Undecided(Enclosure enclosure, String reason, List<Coordinate> stuckAt, Work work)
      implements Outcome {
    /** The reason when more work cannot help. */
    public static final String BY_STRATEGY =
        "the strategy's tiles and degree do not settle it, and a strategy turns the search off";
  }

  /**
   * There is no allowed point, or the claimed range is reversed.
   *
   * @param reason why, in words
   * @param conditions indexes of the claim's conditions that take part
   * @param work what the search did
   */
  record Vacuous(String reason, List<Integer> conditions, Work work) implements Outcome {}
}
