import io.github.verifiedbounds.Bound;

/** The demo compiles this to show a false claim: the turn rate is above 3.05. */
final class Ails {
  static final double g = 9.8;
  static final double v = 250 * 0.514;

  @Bound(expr = "g*tan(35*pi/180)/v*180/pi", in = "[3, 3.05]")
  static final double TURN_RATE = 3.05;
}
