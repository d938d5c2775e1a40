package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of a text, which can say what is wrong with the next one. */
final class Tokens {
  private final Source source;
  private final List<Token> tokens;
  private int index;

  Tokens(String text) {
    this.source = new Source(text);
    this.tokens = Lexer.tokens(source);
  }

  Source source() {
    return source;
  }

  /** Returns the token that many places ahead; -1 is the last one taken. */
  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
  }

  boolean at(Kind kind) {
    return peek(0).kind() == kind;
  }

  Token take() {
    Token token = peek(0);
    index++;
    return token;
  }

  boolean skip(Kind kind) {
    boolean found = at(kind);
    index += found ? 1 : 0;
    return found;
  }

  /** Skips a name that is the given word in any case. */
  boolean skipWord(String word) {
    return text(peek(0)).equalsIgnoreCase(word) && skip(Kind.NAME);
  }

  String text(Token token) {
    return source.text().substring(token.start(), token.end());
  }

  /** Tells whether a plus sign with a minus sign right after it lies that many places ahead. */
  boolean plusMinus(int ahead) {
    return peek(ahead).kind() == Kind.PLUS
        && peek(ahead + 1).kind() == Kind.MINUS
        && peek(ahead).end() == peek(ahead + 1).start();
  }

  /** Takes the token that must follow a complete term. */
  void expect(Kind kind, String description) {
    if (!skip(kind)) {
      throw afterTerm(description);
    }
  }

  ClaimException error(String message) {
    return source.syntax(peek(0).start(), message);
  }

  ClaimException expected(String description) {
    return error(
        at(Kind.END)
            ? "the text ends where " + description + " is expected"
            : "expected " + description + ", but found '" + Source.brief(text(peek(0))) + "'");
  }

  /** Returns the error for a token that cannot follow a term, naming the likely cause. */
  ClaimException afterTerm(String description) {
    String cause = cause();
    return cause == null ? expected(description) : error(cause);
  }

  /** Returns the built-in function just taken without its brackets, as in "sin x" or "sin^2(x)". */
  private @Nullable String functionBefore() {
    int back = peek(-1).kind() == Kind.SUPERSCRIPT ? 2 : peek(-2).kind() == Kind.POWER ? 3 : 1;
    String name = text(peek(-back));
    return index >= back && Builtins.isFunction(name) ? name : null;
  }

  private @Nullable String cause() {
    boolean afterNumber = index > 0 && peek(-1).kind() == Kind.NUMBER;
    String found = Source.brief(text(peek(0)));
    String function = functionBefore();
    if (function != null && (at(Kind.NAME) || at(Kind.NUMBER) || at(Kind.OPEN))) {
      return "a function's argument follows its name in brackets: write "
          + (function + "(x), and " + function + "(x)^2 for its square");
    }
    return switch (peek(0).kind()) {
      case NAME, OPEN -> {
        if (found.equalsIgnoreCase("and") || found.equalsIgnoreCase("or")) {
          yield "there is no '" + found + "': write one comparison for each claim or hypothesis";
        }
        yield "an operator is missing before '" + found + "': write a product with *, as in 2*x";
      }
      case NUMBER ->
          afterNumber
              ? "two numbers in a row: group digits with _ as in 1_000, or put an operator such as"
                  + " * between them"
              : "an operator is missing before '" + found + "': write a product with *, as in x*2";
      case COMMA ->
          afterNumber && peek(1).kind() == Kind.NUMBER
              ? "a comma cannot be part of a number: write a decimal comma as a point (3.5), and"
                  + " group digits with _ (1_000)"
              : null;
      case DEFINE -> "a single = does not compare: write ==, <= or >=";
      case PERCENT -> "% only marks a tolerance, as in 3.06 +- 1%: write a remainder with floor";
      case TOLERANCE ->
          "a tolerance is a whole range, without brackets: write in = \"3.06 +- 0.01\"";
      default -> null;
    };
  }
}
