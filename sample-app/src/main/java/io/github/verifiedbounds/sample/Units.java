package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.Bound;

/** Conversions to SI units. */
final class Units {
  /** One nautical mile an hour, in m/s. */
  @Bound(expr = "1852/3600", in = "0.514444 +- 0.000001")
  static final double KNOT = VerifiedBounds.Units.KNOT_NEAREST;

  /** One foot, in metres. */
  @Bound(expr = "12 * 0.0254", in = "[0.3048, 0.3048]")
  static final double FOOT = 0.3048;

  private Units() {}
}
