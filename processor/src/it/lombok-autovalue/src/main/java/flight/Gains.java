package flight;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.Given;
import lombok.Getter;
import lombok.experimental.UtilityClass;

@Getter
final class Gains {
  @Given("[0, 2]")
  private double gain;

  @Bound(in = "[0, 4]")
  double doubled() {
    return 2 * getGain();
  }

  /** Lombok makes the field static, and so a constant that other classes can name. */
  @UtilityClass
  static class Limits {
    final double MOST = 4;
  }

  @Bound(expr = "Limits.MOST < 5")
  static void limitIsSmall() {}
}
