package flight;

import com.google.auto.value.AutoValue;
import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;

@AutoValue
abstract class Waypoint {
  static final double PROVED = VerifiedBounds.Waypoint.HALF_UPPER + VerifiedBounds.Gains.DOUBLED_UPPER;

  abstract double altitude();

  static Waypoint at(double altitude) {
    return new AutoValue_Waypoint(altitude);
  }

  @Bound(in = "[0, 500]")
  static double half(@Given("[0, 1000]") double altitude) {
    return altitude / 2;
  }
}
