package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import java.util.List;

/**
 * A Java value that a claim holds for: a parameter or a field.
 *
 * @param name what terms, {@link Code.GetField} and counterexamples call it
 * @param type a primitive type
 * @param ranges it lies in all of these, with their ends rounded to its type; with none it is any
 *     value of its type, NaN and infinities too
 * @param isVolatile whether each read gives a new value
 */
public record Input(String name, JavaType type, List<Range> ranges, boolean isVolatile) {
  /** Copies the list. */
  public Input {
    ranges = List.copyOf(ranges);
  }
}
