package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;

/** A parsed range whose names are not yet bound. */
sealed interface RangeSyntax {
  /** A range given by its ends. */
  record Ends(Formula lower, boolean lowerOpen, Formula upper, boolean upperOpen)
      implements RangeSyntax {}

  /** A range given by its centre and its radius, which may be a percentage. */
  record Tolerance(Formula centre, Formula radius, boolean percent) implements RangeSyntax {}

  /** Parses a range that runs to the end of the text. */
  static RangeSyntax parse(Tokens tokens) {
    RangeSyntax range = hasTolerance(tokens) ? tolerance(tokens) : ends(tokens);
    if (tokens.at(Kind.COMMA) && range instanceof Ends) {
      throw tokens.error("one text holds one range: give each hypothesis a string of its own");
    }
    tokens.expect(Kind.END, "the end of the range");
    return range;
  }

  private static boolean hasTolerance(Tokens tokens) {
    int depth = 0;
    for (int i = 0; tokens.peek(i).kind() != Kind.END; i++) {
      Kind kind = tokens.peek(i).kind();
      if (kind == Kind.OPEN || kind == Kind.OPEN_SQUARE) {
        depth++;
      } else if (kind == Kind.CLOSE || kind == Kind.CLOSE_SQUARE) {
        depth--;
      } else if (depth == 0 && (kind == Kind.TOLERANCE || tokens.plusMinus(i))) {
        return true;
      }
    }
    return false;
  }

  private static RangeSyntax tolerance(Tokens tokens) {
    if (tokens.at(Kind.TOLERANCE) || tokens.plusMinus(0)) {
      throw tokens.error("a tolerance needs its centre: write 0 +- 0.01");
    }
    Formula centre = TermParser.centre(tokens);
    if (tokens.plusMinus(0)) {
      tokens.take();
      tokens.take();
    } else {
      tokens.expect(Kind.TOLERANCE, "'+-'");
    }
    return new Tolerance(centre, TermParser.term(tokens), tokens.skip(Kind.PERCENT));
  }

  private static RangeSyntax ends(Tokens tokens) {
    boolean lowerOpen = tokens.skip(Kind.OPEN);
    if (!lowerOpen && !tokens.skip(Kind.OPEN_SQUARE)) {
      throw tokens.expected("a range such as [0, 1], (0, inf) or 3.06 +- 0.01");
    }
    boolean barred = !lowerOpen && opensWithBar(tokens) && tokens.skip(Kind.BAR);
    Formula lower = TermParser.term(tokens);
    if (!tokens.skip(Kind.SEMICOLON)) {
      tokens.expect(Kind.COMMA, "a comma and the upper end");
    }
    Formula upper = TermParser.term(tokens);
    if (tokens.at(Kind.COMMA) || tokens.at(Kind.SEMICOLON)) {
      throw tokens.error(
          "a range has two ends, so one comma: write a decimal comma as a point, as in [3.0, 3.1],"
              + " and group digits with _");
    }
    if (barred) {
      tokens.expect(Kind.BAR, "'|]'");
    }
    boolean upperOpen = !barred && tokens.skip(Kind.CLOSE);
    if (!upperOpen) {
      tokens.expect(Kind.CLOSE_SQUARE, barred ? "']'" : "']' or ')'");
    }
    return new Ends(lower, lowerOpen, upper, upperOpen);
  }

  /** Tells {@code [|a, b|]} from {@code [|a|, b]}: its lower end leaves one bar unpaired. */
  private static boolean opensWithBar(Tokens tokens) {
    boolean unpaired = false;
    int depth = 0;
    for (int i = 0; tokens.peek(i).kind() != Kind.END; i++) {
      Kind kind = tokens.peek(i).kind();
      unpaired ^= kind == Kind.BAR;
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
      if (depth == 0 && (kind == Kind.COMMA || kind == Kind.SEMICOLON)) {
        break;
      }
    }
    return unpaired;
  }
}
