package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;

/** The WGS 84 ellipsoid. Lengths are in metres. */
final class Wgs84 {
  static final double SEMI_MAJOR_AXIS = 6_378_137;
  static final double FLATTENING = 1 / 298.257223563;

  @Bound(expr = "SEMI_MAJOR_AXIS * (1 - FLATTENING)", in = "6356752.3142 +- 0.0001")
  static final double SEMI_MINOR_AXIS = 6_356_752.3142;

  @Bound(in = "6.69437999014e-3 +- 1e-14")
  static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private Wgs84() {}

  /** Returns the radius of curvature in the prime vertical, at a latitude in radians. */
  @Bound(in = "[SEMI_MAJOR_AXIS, 6399594]", roundoff = "1e-8")
  static double primeVerticalRadius(@Given("[-pi/2, pi/2]") double latitude) {
    double sine = Math.sin(latitude);
    return SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  }
}
