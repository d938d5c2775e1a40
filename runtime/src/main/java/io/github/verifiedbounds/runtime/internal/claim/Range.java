package io.github.verifiedbounds.runtime.internal.claim;

import io.github.verifiedbounds.runtime.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A range of reals whose ends are terms without variables. A null end is infinite, and open. */
public record Range(
    @Nullable Term lower, boolean lowerOpen, @Nullable Term upper, boolean upperOpen) {
  /** Every real number. */
  public static final Range ALL = new Range(null, true, null, true);

  /** Makes infinite ends open. */
  public Range {
    lowerOpen |= lower == null;
    upperOpen |= upper == null;
  }

  /** Returns the range that holds both its ends. */
  public static Range closed(Term lower, Term upper) {
    return new Range(lower, false, upper, false);
  }
}
