package flight;

import io.github.verifiedbounds.Bound;

final class Ails {
  // Only the claim names Units, so no build tool can see the dependency.
  @Bound(expr = "9.8*tan(35°)/(250*Units.KNOT)*180/pi", in = "[3, 3.1]")
  static final double TURN_RATE = 3.06;
}
