package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;
import io.github.verifiedbounds.Let;

/** The troposphere of the International Standard Atmosphere. */
@Let("pressureAt(h) = SEA_LEVEL_PRESSURE * (1 - LAPSE_RATE*h/SEA_LEVEL_TEMPERATURE)^EXPONENT")
final class Atmosphere {
  static final double GRAVITY = 9.80665;
  static final double GAS_CONSTANT = 287.05287;
  static final double LAPSE_RATE = 0.0065;
  static final double SEA_LEVEL_TEMPERATURE = 288.15;
  static final double SEA_LEVEL_PRESSURE = 101_325;

  @Bound(in = "5.2559 +- 0.0001")
  static final double EXPONENT = GRAVITY / (GAS_CONSTANT * LAPSE_RATE);

  /** The speed of sound at sea level, in m/s. */
  @Bound(expr = "sqrt(1.4 * GAS_CONSTANT * SEA_LEVEL_TEMPERATURE)", in = "340.294 +- 0.001")
  static final double SPEED_OF_SOUND = 340.294;

  private Atmosphere() {}

  /** Returns the pressure, in pascals, at an altitude in metres. */
  @Bound(in = "[22600, 107500]")
  static double pressure(@Given("[-500, 11000]") double altitude) {
    return SEA_LEVEL_PRESSURE
        * Math.pow(1 - LAPSE_RATE * altitude / SEA_LEVEL_TEMPERATURE, EXPONENT);
  }

  /** Pilots' rule of thumb, a hectopascal for 28 feet, is good to 2.5 hPa below 3000 feet. */
  @Bound(
      expr = "abs(SEA_LEVEL_PRESSURE - 100*feet/28 - pressureAt(feet * Units.FOOT)) < 250",
      where = "feet in [0, 3000]")
  static void ruleOfThumb() {}
}
