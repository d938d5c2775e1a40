package physics;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;

public final class Air {
  @Bound(in = "[1.2, 1.3]")
  public static final double DENSITY = 1.225;

  private Air() {}

  @Bound(in = "[0, 6200]")
  public static double dynamicPressure(@Given("[0, 100]") double speed) {
    return DENSITY * speed * speed / 2;
  }
}
