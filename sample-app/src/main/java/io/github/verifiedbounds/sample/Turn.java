package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;
import io.github.verifiedbounds.Let;

/** The coordinated level turn. */
@Let("rate(bank, speed) = g*tan(bank*pi/180)/speed * 180/pi")
final class Turn {
  /** Gravity, in m/s^2. */
  static final double g = 9.8;

  /** The approach speed of 250 knots, in m/s. */
  static final double v = 250 * 0.514;

  /** The turn rate at the steepest bank, in degrees a second. */
  @Bound(expr = "g*tan(35*pi/180)/v*180/pi", in = "[3, 3.1]")
  static final double TURN_RATE = 3.06;

  private Turn() {}

  /** No bank within the limit, at any approach speed, turns faster than passengers accept. */
  @Bound(
      expr = "abs(rate(bank, speed)) <= 3.825",
      where = {"bank in [-35, 35]", "speed in [102.8, 128.5]"})
  static void turnRateIsGentle() {}

  /** Returns the radius of the tightest turn, in metres, at a speed in m/s. */
  @Bound(in = "[1500, 2500]", roundoff = "1e-11")
  static double radius(@Given("[105, 128.5]") double speed) {
    return speed * speed / (g * Math.tan(Math.toRadians(35)));
  }
}
