package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term, with what is needed to choose among a Java method's overloads.
 *
 * @param term the exact value; for the literal {@code 0.1}, one tenth
 * @param type the type of a Java value or a bare literal; null for any other term
 * @param literal whether this is a bare literal, perhaps negated
 * @param constant whether the value depends on no variable
 * @param minusZero whether this is the literal {@code -0.0}, whose sign only a Java method can see
 */
public record Operand(
    Term term, @Nullable JavaType type, boolean literal, boolean constant, boolean minusZero) {
  /** Returns a Java value that depends on no variable. */
  public static Operand constant(Term term, @Nullable JavaType type) {
    return new Operand(term, type, false, true, false);
  }

  /** Returns a Java value that may depend on a variable. */
  public static Operand varying(Term term, @Nullable JavaType type) {
    return new Operand(term, type, false, false, false);
  }

  static Operand real(Term term, boolean constant) {
    return new Operand(term, null, false, constant, false);
  }
}
