package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a text into tokens. */
final class Lexer {
  private final Source source;
  private final String text;
  private final NumberScanner numbers;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
    this.numbers = new NumberScanner(source);
  }

  /** Returns the tokens, the last of which is {@link Kind#END}. */
  static List<Token> tokens(Source source) {
    String text = source.text();
    int garbled = Glyphs.garbledAt(text);
    if (garbled >= 0) {
      throw source.syntax(
          garbled,
          "this text is garbled, so the file was read in the wrong encoding: pass the file's own to"
              + " javac, as in -encoding UTF-8 (in Maven, project.build.sourceEncoding)");
    }
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Glyphs.isBlank(text.charAt(at))) {
        at++;
      } else {
        Token token = lexer.token(at);
        tokens.add(token);
        at = token.end();
      }
    }
    tokens.add(new Token(Kind.END, at, at, null));
    return tokens;
  }

  private Token token(int at) {
    char c = text.charAt(at);
    char next = charAt(at + 1);
    if (c == '…' || (c == '.' && (next == '.' || (at > 0 && text.charAt(at - 1) == '.')))) {
      throw source.syntax(at, "dots make no range and no number: write a range as [0, 1]");
    }
    if (NumberScanner.isDigit(c, 10) || (c == '.' && NumberScanner.isDigit(next, 10))) {
      return numbers.scan(at);
    }
    if (c == '+' && next == '/' && Glyphs.isMinus(charAt(at + 2))) {
      return new Token(Kind.TOLERANCE, at, at + 3, null);
    }
    Kind pair = pair(c, next);
    if (pair != null) {
      return new Token(pair, at, at + 2, null);
    }
    Kind single = Glyphs.symbol(c);
    if (single != null) {
      return new Token(single, at, at + 1, null);
    }
    if (text.startsWith(Glyphs.INFINITY, at)) {
      return new Token(Kind.NAME, at, at + 1, null);
    }
    int codePoint = text.codePointAt(at);
    return Character.isJavaIdentifierStart(codePoint) ? name(at) : superscript(at);
  }

  private static @Nullable Kind pair(char first, char second) {
    if (second != '=') {
      return first == '*' && second == '*' ? Kind.POWER : null;
    }
    return switch (first) {
      case '<' -> Kind.AT_MOST;
      case '>' -> Kind.AT_LEAST;
      case '=' -> Kind.EQUAL;
      case '!' -> Kind.UNEQUAL;
      default -> null;
    };
  }

  private Token name(int start) {
    int end = start;
    while (end < text.length() && isNamePart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    boolean in = end - start == 2 && text.startsWith("in", start);
    return new Token(in ? Kind.IN : Kind.NAME, start, end, null);
  }

  private Token superscript(int start) {
    boolean negative = text.charAt(start) == Glyphs.SUPERSCRIPT_MINUS;
    int first = negative ? start + 1 : start;
    int end = first;
    long value = 0;
    while (end - first < 9 && Glyphs.SUPERSCRIPTS.indexOf(charAt(end)) >= 0) {
      value = 10 * value + Glyphs.SUPERSCRIPTS.indexOf(charAt(end));
      end++;
    }
    if (end == first) {
      throw source.syntax(start, Glyphs.refusal(text.codePointAt(start)));
    }
    Literal exponent = new Literal(Rational.of(negative ? -value : value), null);
    return new Token(Kind.SUPERSCRIPT, start, end, exponent);
  }

  static boolean isNamePart(int codePoint) {
    return Character.isJavaIdentifierPart(codePoint)
        && !Character.isIdentifierIgnorable(codePoint)
        && codePoint != 'º';
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }
}
