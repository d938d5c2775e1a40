package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers as Java writes them, and gives their exact values. */
final class NumberScanner {
  private static final int ORDINARY_EXPONENT = 1100;

  private final Source source;
  private final String text;
  private int start;
  private int at;
  private long exponentTotal;

  NumberScanner(Source source) {
    this.source = source;
    this.text = source.text();
  }

  Token scan(int position) {
    start = position;
    at = position;
    int radix = radix();
    StringBuilder digits = new StringBuilder();
    int whole = digits(digits, radix);
    boolean point = radix != 2 && peek(0) == '.';
    if (point) {
      at++;
      digits(digits, radix);
    }
    if (digits.length() > Limits.DIGITS) {
      throw limit("this number has more than the limit of " + Limits.DIGITS + " digits");
    }
    boolean scaled = radix != 2 && startsExponent(radix == 16 ? 'p' : 'e');
    int exponent = scaled ? exponent() : 0;
    if (radix == 16 && point && !scaled) {
      throw source.syntax(at, "a hexadecimal fraction needs its exponent, as in 0x1.8p0");
    }
    boolean integer = !point && !scaled;
    char suffix = suffix(integer, radix);
    if (integer && radix == 10 && whole > 1 && digits.charAt(0) == '0') {
      throw source.syntax(
          start,
          start > 0 && text.charAt(start - 1) == ','
              ? "this looks like a decimal comma or a thousands comma: write 3.06 and 1_000"
              : "a leading 0 means octal in Java: write the number without it");
    }
    int fraction = digits.length() - whole;
    BigInteger significand = new BigInteger(digits.toString(), radix);
    Literal literal;
    if (suffix == 'd' || suffix == 'f') {
      String prefix = radix == 16 ? "0x" : "";
      String scale = radix == 16 ? "p" + (exponent - 4 * fraction) : "e" + (exponent - fraction);
      literal = rounded(prefix + digits + scale, suffix == 'f');
    } else if (integer) {
      literal = new Literal(Rational.of(significand), integerType(significand, suffix == 'l'));
    } else if (radix == 16) {
      literal = scaled(significand, BigInteger.TWO, exponent - 4 * fraction);
    } else {
      literal = scaled(significand, BigInteger.TEN, exponent - fraction);
    }
    return new Token(Token.Kind.NUMBER, start, at, literal);
  }

  private int radix() {
    char marker = peek(0) == '0' ? lower(peek(1)) : 0;
    boolean hex =
        marker == 'x' && (isDigit(peek(2), 16) || (peek(2) == '.' && isDigit(peek(3), 16)));
    if (hex || (marker == 'b' && isDigit(peek(2), 2))) {
      at += 2;
      return hex ? 16 : 2;
    }
    return 10;
  }

  private int digits(StringBuilder into, int radix) {
    int before = into.length();
    while (isDigit(peek(0), radix)) {
      into.append(peek(0));
      at++;
      int gap = 0;
      while (peek(gap) == '_') {
        gap++;
      }
      if (gap > 0 && !isDigit(peek(gap), radix)) {
        throw source.syntax(at, "an underscore in a number must stand between digits");
      }
      at += gap;
    }
    return into.length() - before;
  }

  private boolean startsExponent(char marker) {
    boolean signed = peek(1) == '+' || Glyphs.isMinus(peek(1));
    return lower(peek(0)) == marker && isDigit(peek(signed ? 2 : 1), 10);
  }

  private int exponent() {
    boolean negative = Glyphs.isMinus(peek(1));
    at += negative || peek(1) == '+' ? 2 : 1;
    StringBuilder digits = new StringBuilder();
    digits(digits, 10);
    int size = 0;
    for (int i = 0; i < digits.length(); i++) {
      size = 10 * size + (digits.charAt(i) - '0');
      if (size > Limits.EXPONENT) {
        throw limit("this number's exponent is past the limit of " + Limits.EXPONENT);
      }
    }
    exponentTotal += size > ORDINARY_EXPONENT ? size : 0;
    if (exponentTotal > Limits.EXPONENT_TOTAL) {
      throw limit("the exponents add up to more than the limit of " + Limits.EXPONENT_TOTAL);
    }
    return negative ? -size : size;
  }

  /** Takes a type suffix, unless it is the start of a name, as in {@code 2deg}. */
  private char suffix(boolean integer, int radix) {
    char letter = lower(peek(0));
    boolean fits = letter == 'l' ? integer : (letter == 'd' || letter == 'f') && radix != 2;
    if (!fits || Lexer.isNamePart(peek(1))) {
      return 0;
    }
    at++;
    return letter;
  }

  /** The JDK's parsers are specified to round to nearest, from any number of digits. */
  private Literal rounded(String plain, boolean single) {
    double value = single ? (double) Float.parseFloat(plain) : Double.parseDouble(plain);
    if (Double.isInfinite(value)) {
      throw source.syntax(
          start,
          "this number is too large for a " + (single ? "float" : "double") + ": drop its suffix");
    }
    return new Literal(Rational.of(value), single ? JavaType.FLOAT : JavaType.DOUBLE);
  }

  private static Literal scaled(BigInteger significand, BigInteger base, int exponent) {
    BigInteger power = base.pow(Math.abs(exponent));
    return new Literal(
        exponent < 0 ? Rational.of(significand, power) : Rational.of(significand.multiply(power)),
        JavaType.DOUBLE);
  }

  private static @Nullable JavaType integerType(BigInteger value, boolean isLong) {
    // 2147483648 is an int literal too, for the sake of -2147483648.
    if (value.negate().bitLength() < Integer.SIZE && !isLong) {
      return JavaType.INT;
    }
    return value.bitLength() < Long.SIZE ? JavaType.LONG : null;
  }

  private ClaimException limit(String message) {
    return source.error(Tag.LIMIT, start, message + ": rescale the claim");
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  private static char lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
  }

  static boolean isDigit(char c, int radix) {
    return c < 0x80 && Character.digit(c, radix) >= 0;
  }
}
