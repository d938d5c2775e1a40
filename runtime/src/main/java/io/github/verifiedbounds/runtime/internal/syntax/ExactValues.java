package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Evaluates plain arithmetic in fractions, and remembers the results. */
public final class ExactValues {
  /** Exact values are only a help to the callers, so large ones are not worth computing. */
  private static final int EXACT_BITS = 4096;

  private final Map<String, Rational> variables;
  private final IdentityHashMap<Term, Optional<Rational>> values = new IdentityHashMap<>();

  /** Takes the values of the variables that have one. */
  public ExactValues(Map<String, Rational> variables) {
    this.variables = variables;
  }

  /** Returns the value of a term of plain arithmetic on numbers, or null for any other. */
  public @Nullable Rational of(Term root) {
    if (root instanceof Term.Constant constant) {
      return constant.value();
    }
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.getFirst();
      int waiting = pending.size();
      for (Term argument : term.arguments()) {
        if (!values.containsKey(argument)) {
          pending.push(argument);
        }
      }
      if (pending.size() == waiting && !values.containsKey(pending.pop())) {
        values.put(term, Optional.ofNullable(fold(term)));
      }
    }
    return known(root);
  }

  private @Nullable Rational known(Term term) {
    return values.getOrDefault(term, Optional.empty()).orElse(null);
  }

  private @Nullable Rational fold(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    if (term instanceof Term.Symbol symbol) {
      return variables.get(symbol.name());
    }
    List<Term> arguments = term.arguments();
    if (!(term instanceof Term.Apply apply) || arguments.isEmpty()) {
      return null;
    }
    Rational a = known(arguments.get(0));
    Rational b = known(arguments.get(arguments.size() - 1));
    if (a == null || b == null || bits(a) + bits(b) > EXACT_BITS) {
      return null;
    }
    return switch (apply.op()) {
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
      case POW -> power(a, b);
      default -> null;
    };
  }

  private static @Nullable Rational power(Rational base, Rational exponent) {
    if (base.signum() == 0 || !exponent.isInteger() || exponent.numerator().bitLength() > 16) {
      return null;
    }
    int n = exponent.numerator().intValue();
    return (long) bits(base) * Math.abs(n) > EXACT_BITS ? null : base.pow(n);
  }

  private static int bits(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }
}
