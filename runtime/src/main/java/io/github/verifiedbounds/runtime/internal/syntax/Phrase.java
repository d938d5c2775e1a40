package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed claim or hypothesis: one term, one term with a range, or terms with a relation between
 * each two.
 */
record Phrase(List<Formula> terms, List<Relation> relations, @Nullable RangeSyntax range) {
  static Phrase parse(String text) {
    Tokens tokens = new Tokens(text);
    List<Formula> terms = new ArrayList<>();
    List<Relation> relations = new ArrayList<>();
    terms.add(TermParser.term(tokens));
    if (tokens.skip(Kind.IN) || tokens.skipWord("in")) {
      return new Phrase(terms, relations, RangeSyntax.parse(tokens));
    }
    for (Relation next = tokens.peek(0).relation();
        next != null;
        next = tokens.peek(0).relation()) {
      if (!relations.isEmpty()
          && (direction(next) == 0 || direction(next) != direction(relations.get(0)))) {
        throw tokens.error(
            "a chain of comparisons runs one way, as in a <= t < b: write these two apart");
      }
      tokens.take();
      relations.add(next);
      terms.add(TermParser.term(tokens));
    }
    if (tokens.at(Kind.BAR) && tokens.peek(1).kind() == Kind.BAR) {
      throw tokens.error("there is no '||': write one comparison for each claim or hypothesis");
    }
    if (tokens.at(Kind.COMMA) && tokens.peek(1).kind() == Kind.NAME) {
      throw tokens.error(
          "one text holds one range or comparison: give each a string of its own, as in"
              + " where = {\"x in [0, 1]\", \"y in [0, 1]\"}");
    }
    if (tokens.at(Kind.CLOSE)) {
      throw tokens.error("this ')' closes nothing: remove it, or add its '('");
    }
    tokens.expect(Kind.END, "an operator or the end of the text");
    return new Phrase(terms, relations, null);
  }

  /** Returns 1 if the right side is the greater, -1 if the left is, and 0 if neither. */
  static int direction(Relation relation) {
    return switch (relation) {
      case LESS, AT_MOST -> 1;
      case GREATER, AT_LEAST -> -1;
      case EQUAL, UNEQUAL -> 0;
    };
  }
}
