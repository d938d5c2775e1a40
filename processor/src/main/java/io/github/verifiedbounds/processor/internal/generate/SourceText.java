package io.github.verifiedbounds.processor.internal.generate;

/** Spells numbers and users' text so that they mean the same to every compiler, in any encoding. */
final class SourceText {
  private SourceText() {}

  /** Returns a constant expression that names no class, since an entry might hide the name. */
  static String literal(double value) {
    if (Double.isFinite(value)) {
      return hexadecimal(value);
    }
    return Double.isNaN(value) ? "0.0 / 0.0" : value > 0 ? "1.0 / 0.0" : "-1.0 / 0.0";
  }

  /** As {@link Double#toHexString}, which compiles a regular expression on every call. */
  private static String hexadecimal(double value) {
    long bits = Double.doubleToLongBits(value);
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    String fraction = Long.toHexString((bits & (1L << 52) - 1) | 1L << 52);
    int end = fraction.length();
    while (end > 2 && fraction.charAt(end - 1) == '0') {
      end--;
    }
    int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
    return (bits < 0 ? "-0x" : "0x")
        + (normal ? "1." : "0.")
        + fraction.substring(1, end)
        + "p"
        + exponent;
  }

  /** Returns a string literal, with one line of source for each line of the text. */
  static String literal(String text) {
    StringBuilder source = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> source.append('\\').append(c);
        case '\t' -> source.append("\\t");
        case '\r' -> source.append("\\r");
        case '\n' -> source.append(i + 1 < text.length() ? "\\n\"\n      + \"" : "\\n");
        default -> source.append(c);
      }
    }
    return source.append('"').toString();
  }

  /** Returns one line of Javadoc that shows the text, and holds no tag, escape or comment end. */
  static String javadoc(String text) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        html.append(' ');
      } else if ("<>&@\\".indexOf(c) >= 0 || (c == '/' && (i == 0 || text.charAt(i - 1) == '*'))) {
        html.append("&#").append((int) c).append(';');
      } else {
        html.append(c);
      }
    }
    return html.toString();
  }

  /** Returns the same source in printable ASCII and line feeds. */
  static String ascii(String source) {
    StringBuilder escaped = new StringBuilder();
    char[] characters = source.toCharArray();
    int copied = 0;
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c > '~' || (c < ' ' && c != '\n')) {
        escaped.append(characters, copied, i - copied);
        escaped.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        copied = i + 1;
      }
    }
    return copied == 0 ? source : escaped.append(source.substring(copied)).toString();
  }
}
