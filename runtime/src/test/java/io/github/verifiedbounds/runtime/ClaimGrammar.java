package io.github.verifiedbounds.runtime;

import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;
import java.util.List;

/** Reads any bytes as a well-formed claim, since few mangled texts get past the parser. */
final class ClaimGrammar {
  private static final int DEPTH = 4;
  private static final List<String> NUMBERS =
      List.of(
          "0 1 2 3 (-1) (-2) 0.5 0.1 0.1d (1/3) pi (pi/2) (-pi) 10 1e-9 1e20 1e-400".split(" "));
  private static final List<String> RANGES =
      List.of(
          "[0,1] [-1,1] (0,1] (-1,0) [1,2] [0,pi] (-pi/2,pi/2) [-9,9] [0,inf) (1,inf) (-inf,inf) [2,2]"
              .split(" "));
  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");
  private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "^");
  private static final List<Op> FUNCTIONS =
      Arrays.stream(Op.values())
          .filter(op -> op.arity() > 0 && Character.isLetter(op.symbol().charAt(0)))
          .toList();

  private final byte[] choices;
  private int used;

  private ClaimGrammar(byte[] choices) {
    this.choices = choices;
  }

  /** Returns a text for {@link ClaimFuzzer#answer}. */
  static String claim(byte[] choices) {
    ClaimGrammar next = new ClaimGrammar(choices);
    String where = " @ x in " + next.of(RANGES) + " @ y in " + next.of(RANGES);
    String condition = next.below(4) == 1 ? " @ x + y " + next.comparison(1) : "";
    String term = next.term(DEPTH);
    return switch (next.below(4)) {
          case 1 -> term + " @ " + next.of(RANGES);
          case 2 -> term + " @";
          default -> term + " " + next.comparison(DEPTH - 1) + " @";
        }
        + where
        + condition;
  }

  private String comparison(int depth) {
    return of(RELATIONS) + " " + term(depth);
  }

  private String term(int depth) {
    return switch (below(depth == 0 ? 4 : 10)) {
      case 0, 1 -> "x";
      case 2 -> "y";
      case 3 -> of(NUMBERS);
      case 4, 5, 6 -> "(" + term(depth - 1) + of(OPERATORS) + term(depth - 1) + ")";
      case 7 -> "(" + term(depth - 1) + "^" + (below(8) - 2) + ")";
      default -> {
        Op op = of(FUNCTIONS);
        String first = term(depth - 1);
        yield op.symbol() + "(" + first + (op.arity() == 2 ? ", " + term(depth - 1) : "") + ")";
      }
    };
  }

  private <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  private int below(int count) {
    return used < choices.length ? Byte.toUnsignedInt(choices[used++]) % count : 0;
  }
}
