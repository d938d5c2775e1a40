package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One text of a {@code @Let}: a named value or, with parameters, a function. */
record Definition(String text, String name, int position, List<String> parameters, Formula body) {
  private static final String FORM = "a definition such as k = 0.514 or r(x) = x - x^3/3";

  static Definition parse(String text) {
    Tokens tokens = new Tokens(text);
    int position = tokens.peek(0).start();
    String name = newName(tokens, FORM);
    if (Builtins.isFunction(name)) {
      throw hidesBuiltin(tokens, position, name);
    }
    Set<String> parameters = new LinkedHashSet<>();
    if (tokens.skip(Kind.OPEN)) {
      do {
        int at = tokens.peek(0).start();
        if (!parameters.add(newName(tokens, "a parameter's name"))) {
          throw tokens.source().error(Tag.NAME, at, "two parameters have this name: rename one");
        }
      } while (tokens.skip(Kind.COMMA));
      if (!tokens.skip(Kind.CLOSE)) {
        throw tokens.expected("')'");
      }
    }
    if (!tokens.skip(Kind.DEFINE)) {
      throw tokens.expected("the '=' of " + FORM);
    }
    Formula body = TermParser.term(tokens);
    tokens.expect(Kind.END, "the end of the definition, which is one term");
    return new Definition(text, name, position, List.copyOf(parameters), body);
  }

  private static String newName(Tokens tokens, String description) {
    if (!tokens.at(Kind.NAME)) {
      throw tokens.expected(description);
    }
    Token token = tokens.take();
    String name = tokens.text(token);
    if (Builtins.isReserved(name)) {
      throw hidesBuiltin(tokens, token.start(), name);
    }
    return name;
  }

  private static ClaimException hidesBuiltin(Tokens tokens, int position, String name) {
    return tokens
        .source()
        .error(Tag.NAME, position, name + " is built in and cannot be hidden: choose another name");
  }

  boolean isFunction() {
    return !parameters.isEmpty();
  }

  /** Lists the names in the body that are not its parameters. */
  List<Formula.Name> freeNames() {
    Set<String> bound = new HashSet<>(parameters);
    List<Formula.Name> names = new ArrayList<>();
    for (Formula.Step step : body.steps()) {
      if (step instanceof Formula.Name use
          && (use.arguments() > 0 || !bound.contains(use.name()))) {
        names.add(use);
      }
    }
    return names;
  }

  void checkCount(Source source, Formula.Name call) {
    if (call.arguments() != parameters.size()) {
      throw source.error(
          Tag.NAME,
          call.position(),
          Builtins.wrongCount(call, Integer.toString(parameters.size()))
              + ": write "
              + Source.brief(name + "(" + String.join(", ", parameters) + ")"));
    }
  }

  ClaimException error(String message) {
    return body.source().error(Tag.NAME, position, message);
  }
}
