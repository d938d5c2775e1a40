package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;

/** The inner loop that turns the aircraft onto a track. Angles are in degrees unless stated. */
final class Steering {
  static final double MAX_BANK = 35;
  static final double BANK_PER_DEGREE_OF_ERROR = 1.5;

  private Steering() {}

  /** Returns the arctangent in radians, with one division and no library call. */
  @Bound(expr = "abs(result - atan(x)) <= 0.0049")
  static double fastAtan(@Given("[-1, 1]") double x) {
    return x / (1 + 0.28 * x * x);
  }

  /** Returns the same direction as a compass heading. */
  @Bound(in = "[0, 360)")
  static double wrapHeading(@Given("[-1e6, 1e6]") double angle) {
    double heading = angle % 360;
    if (heading < 0) {
      heading += 360;
    }
    // A tiny negative angle plus 360 rounds to 360. Without this line, javac finds such an angle.
    return heading < 360 ? heading : 0;
  }

  /** Returns a safe bank for any demand at all: wings level if it is NaN. */
  @Bound(in = "[-MAX_BANK, MAX_BANK]")
  static double limitBank(double demand) {
    if (Double.isNaN(demand)) {
      return 0;
    }
    return Math.max(-MAX_BANK, Math.min(MAX_BANK, demand));
  }

  /** Returns the bank that steers back to the track, aiming at a point a given distance ahead. */
  @Bound(in = "[-MAX_BANK, MAX_BANK]")
  static double bankCommand(
      @Given("[-1000, 1000]") double crossTrack, @Given("[1000, 10000]") double lookAhead) {
    double error = Math.toDegrees(fastAtan(crossTrack / lookAhead));
    return limitBank(-BANK_PER_DEGREE_OF_ERROR * error);
  }
}
