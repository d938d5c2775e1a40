package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/**
 * How far a node's Java value is from its ideal value, on a box. The error, Java minus ideal, is
 * {@code own} plus each slope times the error of its node, with every factor somewhere in its
 * interval.
 *
 * @param error encloses the error; it is undefined if nothing is known
 * @param ideal encloses the ideal value
 */
record Drift(
    Values error,
    Values ideal,
    Values own,
    @Nullable Node first,
    Values firstSlope,
    @Nullable Node second,
    Values secondSlope) {
  /** The ideal value is the Java value, even where that is no number. */
  static final Drift NONE = own(Values.ZERO, Values.ANY_REAL);

  static final Drift UNKNOWN = own(Values.ANY_REAL, Values.ANY_REAL);

  /** An error that is not traced back any further. */
  static Drift own(Values error, Values ideal) {
    return new Drift(error, ideal, error, null, Values.ZERO, null, Values.ZERO);
  }

  boolean isNone() {
    return error.isZero();
  }

  boolean isKnown() {
    return error.isBounded();
  }
}
