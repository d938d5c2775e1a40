package io.github.verifiedbounds.sample;

import io.github.verifiedbounds.runtime.VerifiedBound;
import java.util.Locale;

/** Plans one approach turn, and shows what was proved about it. */
public final class Main {
  private Main() {}

  /** Prints the plan. It takes no arguments. */
  public static void main(String[] arguments) {
    VerifiedBound turnRate = VerifiedBounds.Turn.TURN_RATE;
    System.out.println("Proved: " + turnRate.claim());
    System.out.println(
        "  the turn rate is between " + turnRate.lower() + " and " + turnRate.upper() + " deg/s");

    // No proof covers this caller, so require() checks the claimed range again at run time.
    double speed = 230 * Units.KNOT;
    double radius = VerifiedBounds.Turn.RADIUS.require(Turn.radius(speed));
    System.out.println("At 230 knots and 3000 feet, 400 m left of a track of -90 degrees:");
    show("heading", Steering.wrapHeading(-90), "deg");
    show("bank command", Steering.bankCommand(-400, 3000), "deg");
    show("tightest turn radius", radius, "m");
    show("static pressure", Atmosphere.pressure(3000 * Units.FOOT) / 100, "hPa");
    show("earth radius at 47 N", Wgs84.primeVerticalRadius(Math.toRadians(47)) / 1000, "km");
    System.out.println(VerifiedBounds.all().size() + " claims were proved while this compiled.");
  }

  private static void show(String what, double value, String unit) {
    System.out.printf(Locale.ROOT, "  %-22s %7.1f %s%n", what, value, unit);
  }
}
