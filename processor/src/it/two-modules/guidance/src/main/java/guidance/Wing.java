package guidance;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;
import physics.Air;

@Bound(expr = "Air.DENSITY <= physics.VerifiedBounds.Air.DENSITY_UPPER")
final class Wing {
  @Bound(in = "[0, 62000]")
  static double lift(@Given("[30, 80]") double speed) {
    return 10 * Air.dynamicPressure(speed);
  }
}
