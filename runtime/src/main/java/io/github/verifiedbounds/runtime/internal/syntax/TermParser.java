package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Parses one term. It recurses only into nested parts, and {@link Limits#NESTING} bounds those. */
final class TermParser {
  private final Tokens tokens;
  private final boolean beforeTolerance;
  private final List<Formula.Step> steps = new ArrayList<>();
  private int depth;

  private TermParser(Tokens tokens, boolean beforeTolerance) {
    this.tokens = tokens;
    this.beforeTolerance = beforeTolerance;
  }

  static Formula term(Tokens tokens) {
    return new TermParser(tokens, false).formula();
  }

  /** Parses the term before a tolerance, stopping at {@code +-}. */
  static Formula centre(Tokens tokens) {
    return new TermParser(tokens, true).formula();
  }

  private Formula formula() {
    int start = tokens.peek(0).start();
    sum();
    return new Formula(tokens.source(), start, tokens.peek(-1).end(), steps);
  }

  private void sum() {
    product();
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      if (tokens.plusMinus(0)) {
        if (beforeTolerance && depth == 0) {
          return;
        }
        if (tokens.peek(1).end() < tokens.peek(2).start()) {
          throw tokens.error(
              "+- makes a range, not a term: write in = \"3.06 +- 0.01\", or a - b to subtract");
        }
      }
      Token sign = tokens.take();
      product();
      emit(sign.kind() == Kind.PLUS ? Op.ADD : Op.SUBTRACT, sign);
    }
  }

  private void product() {
    factor();
    while (tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE)) {
      Token sign = tokens.take();
      factor();
      emit(sign.kind() == Kind.TIMES ? Op.MULTIPLY : Op.DIVIDE, sign);
    }
  }

  private void factor() {
    if (depth++ > Limits.NESTING) {
      throw tokens
          .source()
          .error(
              Tag.LIMIT,
              tokens.peek(0).start(),
              "the term nests deeper than the limit of "
                  + Limits.NESTING
                  + " levels: name its inner parts with @Let");
    }
    Token first = tokens.peek(0);
    if (tokens.skip(Kind.MINUS)) {
      factor();
      emit(Op.NEGATE, first);
    } else if (tokens.skip(Kind.PLUS)) {
      factor();
    } else {
      primary();
      if (tokens.skip(Kind.DEGREE)) {
        steps.add(new Formula.Degrees());
      }
      Token power = tokens.peek(0);
      if (tokens.skip(Kind.POWER)) {
        factor();
        emit(Op.POW, power);
      } else if (tokens.skip(Kind.SUPERSCRIPT)) {
        steps.add(new Formula.Numeral(Objects.requireNonNull(power.number())));
        emit(Op.POW, power);
      }
    }
    depth--;
  }

  private void primary() {
    Token first = tokens.peek(0);
    if (tokens.skip(Kind.NUMBER)) {
      steps.add(new Formula.Numeral(Objects.requireNonNull(first.number())));
    } else if (tokens.skip(Kind.OPEN)) {
      sum();
      tokens.expect(Kind.CLOSE, "')'");
    } else if (tokens.skip(Kind.BAR)) {
      sum();
      tokens.expect(Kind.BAR, "the closing '|'");
      emit(Op.ABS, first);
    } else if (tokens.at(Kind.NAME)) {
      String name = path();
      int arguments = 0;
      if (tokens.skip(Kind.OPEN)) {
        do {
          sum();
          arguments++;
        } while (tokens.skip(Kind.COMMA));
        tokens.expect(Kind.CLOSE, "')'");
      }
      steps.add(new Formula.Name(name, arguments, first.start()));
    } else if (tokens.at(Kind.OPEN_SQUARE)) {
      throw tokens.error("square brackets make a range, which belongs in 'in': group with ( )");
    } else {
      throw tokens.expected("a number, a name or '('");
    }
  }

  /** Reads a name with its qualifiers, accessor calls and literal indexes. */
  private String path() {
    StringBuilder path = new StringBuilder(tokens.text(tokens.take()));
    while (true) {
      Kind second = tokens.peek(1).kind();
      if (tokens.at(Kind.DOT) && (second == Kind.NAME || second == Kind.IN)) {
        tokens.take();
        path.append('.').append(tokens.text(tokens.take()));
      } else if (tokens.at(Kind.OPEN) && second == Kind.CLOSE) {
        tokens.take();
        tokens.take();
        path.append("()");
      } else if (tokens.skip(Kind.OPEN_SQUARE)) {
        Literal index = tokens.peek(0).number();
        if (index == null || index.type() != JavaType.INT) {
          throw tokens.expected("a whole number as the index");
        }
        tokens.take();
        tokens.expect(Kind.CLOSE_SQUARE, "']'");
        path.append('[').append(index.value().numerator()).append(']');
      } else {
        return path.toString();
      }
    }
  }

  private void emit(Op op, Token token) {
    steps.add(new Formula.Operator(op, token.start()));
  }
}
