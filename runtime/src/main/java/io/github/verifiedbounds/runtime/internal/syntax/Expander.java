package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.syntax.JavaScope.Kind;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Binds the names of one claim's formulas, and expands the definitions that they use. */
final class Expander {
  private final TermTable table = new TermTable();
  private final Map<Application, Operand> expansions = new HashMap<>();
  private final IdentityHashMap<JavaScope, Map<String, Operand>> javaValues =
      new IdentityHashMap<>();
  private final List<NamedValue> constants = new ArrayList<>();
  private final Set<String> usedDefinitions = new LinkedHashSet<>();
  private final Place claim;
  private int depth;
  private long steps;

  /** Where a formula stands. The locals are a claim's variables or a definition's parameters. */
  private record Place(Map<String, Operand> locals, Definitions definitions, JavaScope scope) {}

  Expander(Definitions definitions, JavaScope scope) {
    this.claim = new Place(new HashMap<>(), definitions, scope);
  }

  TermTable table() {
    return table;
  }

  List<NamedValue> constants() {
    return List.copyOf(constants);
  }

  List<String> definitions() {
    return List.copyOf(usedDefinitions);
  }

  void declare(String variable) {
    claim.locals().put(variable, Operand.real(Term.variable(variable), false));
  }

  /** Tells whether a name has no meaning yet in the claim. */
  boolean isFree(String name) {
    return !Builtins.isReserved(name)
        && !claim.locals().containsKey(name)
        && claim.definitions().find(name, false) == null
        && claim.scope().kind(name) == Kind.NONE;
  }

  /** Tells whether a name in the claim means a Java value that a hypothesis may give a range. */
  boolean isJavaVariable(String name) {
    Kind kind = claim.scope().kind(name);
    return kind == Kind.PARAMETER
        || (kind == Kind.FIELD && claim.definitions().find(name, false) == null);
  }

  /** Returns the sign of an infinite Java constant, and 0 for any other name. */
  int javaInfinity(String name) {
    return claim.definitions().find(name, false) == null ? claim.scope().infinity(name) : 0;
  }

  boolean isJavaName(String name) {
    return claim.scope().kind(name) != Kind.NONE;
  }

  /** Tells whether a formula names something other than constants and definitions. */
  boolean mentionsVariable(Formula formula) {
    for (Formula.Step step : formula.steps()) {
      if (step instanceof Formula.Name use && use.arguments() == 0) {
        String name = use.name();
        if (!Builtins.isReserved(name)
            && claim.definitions().find(name, false) == null
            && claim.scope().kind(name) != Kind.CONSTANT) {
          return true;
        }
      }
    }
    return false;
  }

  Operand expand(Formula formula) {
    return expand(formula, claim);
  }

  private Operand expand(Formula formula, Place place) {
    steps += formula.steps().size();
    if (steps > Limits.EXPANSION) {
      throw new ClaimException(
          Tag.LIMIT,
          "expanding the definitions takes more than the limit of "
              + Limits.EXPANSION
              + " steps: split the claim into smaller ones");
    }
    List<Operand> stack = new ArrayList<>();
    Source source = formula.source();
    for (Formula.Step step : formula.steps()) {
      if (step instanceof Formula.Numeral numeral) {
        Literal literal = numeral.literal();
        stack.add(
            new Operand(
                table.number(literal.value()),
                literal.type(),
                literal.type() != null,
                true,
                false));
      } else if (step instanceof Formula.Operator operator) {
        List<Operand> operands = pop(stack, operator.op().arity());
        stack.add(apply(operator.op(), operands, source, operator.position()));
      } else if (step instanceof Formula.Name use) {
        stack.add(
            use.arguments() == 0
                ? value(use, source, place)
                : call(use, pop(stack, use.arguments()), source, place));
      } else {
        Operand degrees = stack.remove(stack.size() - 1);
        stack.add(Operand.real(table.toRadians(degrees.term()), degrees.constant()));
      }
    }
    return stack.get(0);
  }

  private static List<Operand> pop(List<Operand> stack, int count) {
    Operand[] top = new Operand[count];
    for (int i = count - 1; i >= 0; i--) {
      top[i] = stack.remove(stack.size() - 1);
    }
    return List.of(top);
  }

  private Operand apply(Op op, List<Operand> operands, Source source, int position) {
    Operand first = operands.get(0);
    if (op == Op.NEGATE && first.literal() && first.term() instanceof Term.Constant number) {
      boolean floating = first.type() == JavaType.DOUBLE || first.type() == JavaType.FLOAT;
      boolean minusZero = floating && number.value().signum() == 0 && !first.minusZero();
      return new Operand(
          table.number(number.value().negate()), first.type(), true, true, minusZero);
    }
    Term term = op.arity() == 1 ? table.apply(op, first.term()) : first.term();
    boolean constant = first.constant();
    for (int i = 1; i < operands.size(); i++) {
      Operand next = operands.get(i);
      constant &= next.constant();
      if (op == Op.POW && constant && table.isHugePower(term, next.term())) {
        throw source.error(
            Tag.LIMIT,
            position,
            "this power is past the limit of 2^"
                + Limits.POWER_BITS
                + " (or its reciprocal): compare logarithms instead");
      }
      term = table.apply(op, term, next.term());
    }
    return Operand.real(term, constant);
  }

  private Operand value(Formula.Name use, Source source, Place place) {
    String name = use.name();
    Operand local = place.locals().get(name);
    if (local != null) {
      return local;
    }
    Kind kind = place.scope().kind(name);
    if (Builtins.isPi(name)) {
      if (kind != Kind.NONE) {
        throw NameErrors.twoPis(source, use);
      }
      return Operand.real(Term.PI, true);
    }
    boolean innermost = kind == Kind.PARAMETER || kind == Kind.RESULT;
    Definitions.Found found = innermost ? null : place.definitions().find(name, false);
    if (found != null) {
      if (kind == Kind.CONSTANT) {
        throw NameErrors.hidesConstant(source, use.position(), name);
      }
      return invoke(found, List.of());
    }
    if (kind == Kind.NONE) {
      throw unknown(use, source, place);
    }
    return javaValue(name, place.scope());
  }

  private Operand javaValue(String name, JavaScope scope) {
    Map<String, Operand> known = javaValues.get(scope);
    if (known == null) {
      known = new HashMap<>();
      javaValues.put(scope, known);
    }
    Operand value = known.get(name);
    if (value == null) {
      value = scope.value(name);
      known.put(name, value);
      if (value.constant()) {
        constants.add(new NamedValue(name, value.term()));
      }
    }
    return value;
  }

  private Operand call(Formula.Name use, List<Operand> arguments, Source source, Place place) {
    String name = use.name();
    if (Builtins.isFunction(name)) {
      Builtins.checkCount(source, use);
      Op op = Builtins.function(name);
      if (op != null) {
        return apply(op, arguments, source, use.position());
      }
      Term angle = arguments.get(0).term();
      boolean toRadians = name.equalsIgnoreCase(Builtins.TO_RADIANS);
      return Operand.real(
          toRadians ? table.toRadians(angle) : table.toDegrees(angle), arguments.get(0).constant());
    }
    Definitions.Found found = place.definitions().find(name, true);
    if (found != null) {
      found.definition().checkCount(source, use);
      return invoke(found, arguments);
    }
    if (!place.scope().hasMethod(name)) {
      throw unknown(use, source, place);
    }
    return place.scope().call(name, arguments);
  }

  private Operand invoke(Definitions.Found found, List<Operand> arguments) {
    Definition definition = found.definition();
    usedDefinitions.add(definition.text());
    Map<String, Operand> parameters = new HashMap<>();
    Term[] terms = new Term[arguments.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = arguments.get(i).term();
      parameters.put(
          definition.parameters().get(i), Operand.real(terms[i], arguments.get(i).constant()));
    }
    Application key = new Application(definition, terms);
    Operand result = expansions.get(key);
    if (result == null) {
      if (++depth > Limits.NESTING) {
        throw LetBlock.tooDeep();
      }
      Place home = new Place(parameters, found.home(), found.home().scope());
      result = keepUnused(definition, arguments, expand(definition.body(), home));
      depth--;
      expansions.put(key, result);
    }
    return result;
  }

  /** An argument must have a value even if the body ignores it, so it stays, times zero. */
  private Operand keepUnused(Definition definition, List<Operand> arguments, Operand body) {
    Set<String> used = new HashSet<>();
    for (Formula.Step step : definition.body().steps()) {
      if (step instanceof Formula.Name use && use.arguments() == 0) {
        used.add(use.name());
      }
    }
    Term term = body.term();
    boolean constant = body.constant();
    for (int i = 0; i < arguments.size(); i++) {
      Term argument = arguments.get(i).term();
      boolean total = argument instanceof Term.Constant || argument instanceof Term.Symbol;
      if (!total && !used.contains(definition.parameters().get(i))) {
        term = table.apply(Op.ADD, term, table.apply(Op.MULTIPLY, table.number(0), argument));
        constant &= arguments.get(i).constant();
      }
    }
    return Operand.real(term, constant);
  }

  private ClaimException unknown(Formula.Name use, Source source, Place place) {
    return NameErrors.unknown(
        source, use, place.locals().keySet(), place.definitions(), place.scope(), depth > 0);
  }
}
