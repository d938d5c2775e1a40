package io.github.verifiedbounds.runtime.internal.program;

/**
 * Java's operators, after numeric promotion. Both operands have one type, except for a shift's
 * distance. On booleans, {@code AND}, {@code OR} and {@code XOR} evaluate both operands.
 */
public enum Operator {
  NEGATE,
  /** Both {@code !} and {@code ~}. */
  NOT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_UNSIGNED,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  EQUAL,
  UNEQUAL;

  /** Tells whether the result is a boolean whatever the operands are. */
  public boolean isComparison() {
    return compareTo(LESS) >= 0;
  }
}
