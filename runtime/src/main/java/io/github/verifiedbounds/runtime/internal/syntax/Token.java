package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Relation;
import org.jspecify.annotations.Nullable;

/** A word of the claim language, from {@code start} up to {@code end} in its text. */
record Token(Kind kind, int start, int end, @Nullable Literal number) {
  /** The kinds of word. */
  enum Kind {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    SUPERSCRIPT,
    DEGREE,
    PERCENT,
    TOLERANCE,
    OPEN,
    CLOSE,
    OPEN_SQUARE,
    CLOSE_SQUARE,
    BAR,
    COMMA,
    SEMICOLON,
    DOT,
    IN,
    DEFINE,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    END
  }

  @Nullable Relation relation() {
    return switch (kind) {
      case LESS -> Relation.LESS;
      case AT_MOST -> Relation.AT_MOST;
      case GREATER -> Relation.GREATER;
      case AT_LEAST -> Relation.AT_LEAST;
      case EQUAL -> Relation.EQUAL;
      case UNEQUAL -> Relation.UNEQUAL;
      default -> null;
    };
  }
}
