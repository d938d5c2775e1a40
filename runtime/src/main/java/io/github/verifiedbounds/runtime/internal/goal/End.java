package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import org.jspecify.annotations.Nullable;

/**
 * One end of a variable's range.
 *
 * @param exact a term without variables, or null if the end is infinite
 * @param open whether the end itself lies outside the range
 * @param lo a double that is not above the end
 * @param hi a double that is not below the end
 */
public record End(@Nullable Node exact, boolean open, double lo, double hi) {
  /** No lower end. */
  public static final End BOTTOM =
      new End(null, true, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** No upper end. */
  public static final End TOP =
      new End(null, true, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final int MAX_BITS = 512;

  /** Returns a finite end. */
  public static End of(Workspace workspace, Node exact, boolean open) {
    Enclosure value =
        exact.isConstant()
            ? Enclosure.of(exact.value(), Workspace.DOUBLE_BITS)
            : workspace.constants.refine(exact, Long.SIZE, MAX_BITS);
    return new End(exact, open, value.lowerDouble(), value.upperDouble());
  }
}
