package io.github.verifiedbounds.runtime.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters that people paste from papers, word processors and other programs. */
final class Glyphs {
  static final String PI = "π";

  /** The italic pi of equation editors. */
  static final String ITALIC_PI = "𝜋";

  static final String INFINITY = "∞";

  /** Superscript digits, in the order of their values. */
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  static final char SUPERSCRIPT_MINUS = '⁻';

  /** What Windows-1252 shows for the bytes 0x80 to 0x9F. */
  private static final String WINDOWS = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";

  private Glyphs() {}

  static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x2060;
  }

  static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–' || c == '—' || c == '－' || c == '‐' || c == '‑';
  }

  /** Returns the operator or bracket that one character stands for, if any. */
  static Token.@Nullable Kind symbol(char c) {
    // East Asian keyboards type the full-width forms of ASCII.
    return switch (c > 0xFF00 && c < 0xFF5F ? (char) (c - 0xFEE0) : c) {
      case '+' -> Token.Kind.PLUS;
      case '*', '×', '·', '⋅', '∗', '∙' -> Token.Kind.TIMES;
      case '/', '÷', '∕', '⁄' -> Token.Kind.DIVIDE;
      case '^' -> Token.Kind.POWER;
      case '(' -> Token.Kind.OPEN;
      case ')' -> Token.Kind.CLOSE;
      case '[' -> Token.Kind.OPEN_SQUARE;
      case ']' -> Token.Kind.CLOSE_SQUARE;
      case '|', '∣' -> Token.Kind.BAR;
      case ',' -> Token.Kind.COMMA;
      case ';' -> Token.Kind.SEMICOLON;
      case '.' -> Token.Kind.DOT;
      case '%' -> Token.Kind.PERCENT;
      case '°', 'º', '˚' -> Token.Kind.DEGREE;
      case '±' -> Token.Kind.TOLERANCE;
      case '∈', '∊' -> Token.Kind.IN;
      case '=' -> Token.Kind.DEFINE;
      case '<' -> Token.Kind.LESS;
      case '>' -> Token.Kind.GREATER;
      case '≤', '⩽', '≦' -> Token.Kind.AT_MOST;
      case '≥', '⩾', '≧' -> Token.Kind.AT_LEAST;
      case '≠' -> Token.Kind.UNEQUAL;
      default -> isMinus(c) ? Token.Kind.MINUS : null;
    };
  }

  /** Finds the first sign of a file that was read in the wrong encoding, or returns -1. */
  static int garbledAt(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 0xFFFD) {
        return i;
      }
      // The first bytes of our symbols in UTF-8, each read as a character of its own.
      boolean lead = c == 0xC2 || c == 0xC3 || c == 0xCE || c == 0xCF || c == 0xE2;
      if (lead && i + 1 < text.length() && isContinuation(text.charAt(i + 1))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isContinuation(char c) {
    return (c >= 0x80 && c <= 0xBF) || WINDOWS.indexOf(c) >= 0;
  }

  /** Tells whether a character is more likely the debris of some code page than meant. */
  static boolean isForeign(int c) {
    boolean greek = c >= 'α' && c <= 'ω';
    return c >= 0x80
        && c <= Character.MAX_VALUE
        && !greek
        && !isBlank((char) c)
        && symbol((char) c) == null
        && (SUPERSCRIPTS + SUPERSCRIPT_MINUS + INFINITY + "√≈…").indexOf(c) < 0;
  }

  /** Says why a character has no place in a claim. */
  static String refusal(int codePoint) {
    return switch (codePoint) {
      case '&' -> "there is no '&': write one comparison for each claim or hypothesis";
      case '!' -> "there is no '!' apart from '!=': write the opposite comparison";
      case '?' ->
          "there is no '?': use min, max or abs; if a symbol stood here, the file was saved in an"
              + " encoding that lacks it";
      case '{', '}' -> "braces do not group: use ( ) in a term and [ ] for a range";
      case '\\' -> "a claim is not LaTeX: write pi, sqrt(x), a/b and <= without a backslash";
      case '√' -> "write a square root as sqrt(x)";
      case '≈', '~' -> "there is no 'about equal': give a range, such as in = \"3.14 +- 0.01\"";
      default -> {
        String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        String shown =
            codePoint > ' ' && codePoint < 0x7F
                ? "'" + (char) codePoint + "'"
                : "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
        yield "the character " + shown + " means nothing in a claim: remove it";
      }
    };
  }
}
