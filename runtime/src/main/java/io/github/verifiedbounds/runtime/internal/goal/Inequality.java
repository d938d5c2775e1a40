package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.graph.Node;

/**
 * A term with the sign that it must have. As a goal it speaks of the allowed points at which the
 * term has a value. As a condition it allows the points at which the term has a value of that sign.
 */
public record Inequality(Node term, Sign sign) {
  /** Tells whether zero breaks an inequality that asks for a lower bound. */
  public boolean isStrict() {
    return sign == Sign.POSITIVE;
  }

  /** Asks the same of another term. */
  public Inequality about(Node other) {
    return new Inequality(other, sign);
  }
}
