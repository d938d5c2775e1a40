package io.github.verifiedbounds.runtime.internal.fp;

/**
 * A way in which a run can go wrong. Values that are computed after it mean nothing.
 *
 * @param hypotheses those that were known when the code was unrolled
 * @param when whether the run gets there, and goes wrong
 * @param reason what goes wrong, in words
 */
record Fault(Sort sort, Node hypotheses, Node when, String reason) {
  /** What a fault means for a claim. */
  enum Sort {
    /** An operation has no value. */
    ERROR,
    /** A call breaks the callee's range. This does not concern the exact run. */
    CONTRACT,
    /** The unrolling stops here, so nothing is known of a run that goes on. */
    CUT,
    /** A cut that Java's run is known not to reach, though the exact run may. */
    EXACT_CUT
  }
}
