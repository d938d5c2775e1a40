package io.github.verifiedbounds.runtime.internal.fp;

/** What a {@link Node} computes. Unless stated, the meaning is Java's, in the node's type. */
enum Kind {
  CONSTANT,
  /** An input, which a counterexample may choose. */
  INPUT,
  /** A value known only by its range, which a counterexample may not choose. */
  UNKNOWN,
  /** An operation of the reals. {@code min} and {@code max} carry their comparison as a third. */
  REAL,
  /** The first operand is an index, clamped, into the others; for a condition, false is first. */
  CHOOSE,
  /** The Java value of its operand, in the exact run too. */
  OPAQUE,
  /** False for NaN and for undefined reals, as is {@link #AT_MOST}. */
  LESS,
  AT_MOST,
  IS_FINITE,
  IS_NAN,
  /** Of a value that is not NaN. */
  SIGN_BIT,
  /** Integer arithmetic saturates here: a run that overflows has stopped at a fault before. */
  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Gives 0 for an integer divisor of 0, as does {@link #REMAINDER}. */
  DIVIDE,
  REMAINDER,
  IEEE_REMAINDER,
  ABS,
  MIN,
  MAX,
  SQRT,
  FMA,
  SCALB,
  /** Like the next three, applies to floating and to real operands. */
  FLOOR,
  CEIL,
  RINT,
  TRUNCATE,
  /** {@code Math.round}. */
  ROUND,
  /** To nearest for a floating type; toward zero, saturating, for an integral one. */
  CONVERT,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_UNSIGNED,
  /** Of a value that is not NaN. */
  TO_BITS,
  FROM_BITS,
  /** One call of a {@code Math} method whose result the table leaves open. */
  APPROXIMATE
}
