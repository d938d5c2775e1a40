package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.Nullable;

/**
 * A box with an upper bound on something, for a queue that gives the worst box first.
 *
 * @param order breaks ties, the newest box first, so that a plateau is cut in one place
 * @param halves where the box is best cut, if that is known
 */
record Ranked(Box box, double bound, long order, @Nullable Halves halves)
    implements Comparable<Ranked> {
  @Override
  public int compareTo(Ranked other) {
    int byBound = Double.compare(other.bound, bound);
    return byBound == 0 ? Long.compare(other.order, order) : byBound;
  }
}
