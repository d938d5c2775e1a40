package io.github.verifiedbounds.runtime.internal.interval;

/**
 * Encloses one operation over boxes of arguments, at the points where it is defined. An operation
 * ignores the arguments that it does not take. Kernels are stateless and never throw.
 */
public interface Kernel {
  /** Encloses the range with ends of about {@code bits} correct significant bits. */
  Enclosure precise(Enclosure a, Enclosure b, int bits);

  /**
   * Encloses the range in doubles. {@code out.defined} speaks of this operation alone: the caller
   * tracks whether the arguments are defined.
   */
  void fast(Cell out, double aLo, double aHi, double bLo, double bHi);
}
