package io.github.verifiedbounds.runtime.internal.interval;

/** How precise kernels choose their working precision and their number of evaluations. */
final class Precision {
  private Precision() {}

  /** Returns the bits to work with, so that a few roundings do not show in the result. */
  static int working(int bits) {
    return Math.max(bits, 32) + 16;
  }

  /**
   * Whether one evaluation serves the whole argument: it is a point, or as wide as a few roundings.
   * Ends with short mantissas may have exact values, so they get an evaluation each.
   */
  static boolean isNarrow(Enclosure x, int bits) {
    if (x.isPoint()) {
      return true;
    }
    return Math.min(x.lower().precision(), x.upper().precision()) > Math.max(bits / 2, 32)
        && x.width().magnitude() < x.lower().magnitude() - Math.max(bits - 10, 56);
  }
}
