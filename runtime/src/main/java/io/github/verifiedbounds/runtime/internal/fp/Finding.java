package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/**
 * What a search for a point has come to. With neither part, there is no such point.
 *
 * @param point a point at which the condition certainly holds
 * @param stuckAt a region that could not be decided
 * @param isDoubtful whether that region is one input, at which the condition may or may not hold
 */
record Finding(@Nullable Point point, @Nullable Point stuckAt, boolean isDoubtful) {
  static final Finding NONE = new Finding(null, null, false);

  boolean isNone() {
    return point == null && stuckAt == null;
  }
}
