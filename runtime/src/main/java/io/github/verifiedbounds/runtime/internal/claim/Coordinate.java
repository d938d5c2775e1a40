package io.github.verifiedbounds.runtime.internal.claim;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;

/** One variable's part of a point or a region that an outcome reports. */
public sealed interface Coordinate {
  /** Returns the variable's name. */
  String name();

  /** The variable equals a term without variables, such as {@code 0.5} or {@code pi/2}. */
  record Exact(String name, Term value) implements Coordinate {}

  /** The variable is somewhere in a range. */
  record Between(String name, Enclosure range) implements Coordinate {}

  /** The variable is a Java value, spelled so that it can be pasted into a test. */
  record Literal(String name, String source) implements Coordinate {}
}
