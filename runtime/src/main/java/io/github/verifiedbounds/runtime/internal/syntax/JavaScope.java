package io.github.verifiedbounds.runtime.internal.syntax;

import java.util.List;
import java.util.Map;

/**
 * What Java code could name at the place where a text is written. A name is a path without spaces:
 * {@code g}, {@code Units.KNOT}, {@code w.speed()} or {@code TABLE[2]}.
 */
public interface JavaScope {
  /** Returns a scope without names. */
  static JavaScope none() {
    return new FixedScope(Map.of());
  }

  /** What a name stands for. */
  enum Kind {
    /** Nothing. */
    NONE,
    /** A parameter, or a path from one. A hypothesis may give it a range. */
    PARAMETER,
    /** What the annotated method returns. */
    RESULT,
    /** A member whose value varies. A hypothesis may give it a range. */
    FIELD,
    /** A member with one fixed value. */
    CONSTANT
  }

  /** Tells what a name stands for, without counting that as a use. */
  Kind kind(String name);

  /** Returns the value of a name that stands for something. */
  Operand value(String name);

  /** Returns the sign of a constant that is infinite, which counts as a use, or else 0. */
  default int infinity(String name) {
    return 0;
  }

  /** Tells whether there is a method of this name, without counting that as a use. */
  boolean hasMethod(String name);

  /** Returns what a method computes from one or more arguments. */
  Operand call(String name, List<Operand> arguments);

  /** Lists the simple names of the values and methods under a qualifier, which may be empty. */
  List<String> knownNames(String qualifier);
}
