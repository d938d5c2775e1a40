package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;

/** One text of a claim, which can point at a place in itself. */
final class Source {
  private static final int CONTEXT = 48;

  private final String text;

  Source(String text) {
    if (text.length() > Limits.LENGTH) {
      throw new ClaimException(
          Tag.LIMIT,
          "the text has "
              + text.length()
              + " characters, and the limit is "
              + Limits.LENGTH
              + ": name its repeated parts with @Let");
    }
    this.text = text;
  }

  String text() {
    return text;
  }

  ClaimException syntax(int position, String message) {
    return error(Tag.SYNTAX, position, message);
  }

  /** Returns an error that shows the line around a position, with a caret under it. */
  ClaimException error(Tag tag, int position, String message) {
    int at = Math.min(position, text.stripTrailing().length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int from = wholeCharacter(Math.max(lineStart, at - CONTEXT));
    int to = wholeCharacter(Math.min(lineEnd, at + CONTEXT));
    String before = (from > lineStart ? "..." : "") + printable(text.substring(from, at));
    String after = printable(text.substring(at, Math.max(at, to))) + (to < lineEnd ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    boolean suspect =
        tag != Tag.LIMIT
            && !message.contains("-encoding")
            && (before + after).codePoints().anyMatch(Glyphs::isForeign);
    String hint = suspect ? "; if your editor shows other symbols here, set javac's -encoding" : "";
    return new ClaimException(tag, message + hint + "\n" + before + after + "\n" + caret);
  }

  private int wholeCharacter(int index) {
    boolean inside =
        index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    return inside ? index - 1 : index;
  }

  private static String printable(String part) {
    char[] characters = part.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) || Glyphs.isBlank(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Shortens a piece of the user's text for a message. */
  static String brief(String part) {
    return part.length() <= 2 * CONTEXT ? part : part.substring(0, CONTEXT) + "...";
  }
}
