package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one claim, so that equal subterms are one object. */
final class TermTable {
  /** Exact values are only a help here, so large ones are not worth computing. */
  private static final int EXACT_BITS = 4096;

  private final Map<Application, Term> applications = new HashMap<>();
  private final Map<Rational, Term> numbers = new HashMap<>();
  private final Map<Term, Optional<Rational>> exactValues = new IdentityHashMap<>();

  Term number(Rational value) {
    Term term = numbers.get(value);
    if (term == null) {
      term = Term.of(value);
      numbers.put(value, term);
    }
    return term;
  }

  Term number(long value) {
    return number(Rational.of(value));
  }

  Term apply(Op op, Term... arguments) {
    Application key = new Application(op, arguments);
    Term term = applications.get(key);
    if (term == null) {
      if (applications.size() >= Limits.SUBTERMS) {
        throw new ClaimException(
            Tag.LIMIT,
            "the claim expands to more than the limit of "
                + Limits.SUBTERMS
                + " subterms: split it into smaller claims");
      }
      term = Term.apply(op, arguments);
      applications.put(key, term);
    }
    return term;
  }

  Term toRadians(Term degrees) {
    return apply(Op.DIVIDE, apply(Op.MULTIPLY, degrees, Term.PI), number(180));
  }

  Term toDegrees(Term radians) {
    return apply(Op.DIVIDE, apply(Op.MULTIPLY, radians, number(180)), Term.PI);
  }

  /** Tells whether a power of two exact numbers is past {@link Limits#POWER_BITS}. */
  boolean isHugePower(Term base, Term exponent) {
    Rational power = exact(exponent);
    Rational value = power == null ? null : exact(base);
    if (power == null || value == null || value.signum() == 0) {
      return false;
    }
    double size = Math.abs(log2(value.numerator().abs()) - log2(value.denominator()));
    return size * Math.abs(power.doubleValue()) > Limits.POWER_BITS;
  }

  private static double log2(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - Long.SIZE);
    return shift + StrictMath.log(value.shiftRight(shift).doubleValue()) / StrictMath.log(2);
  }

  /** Returns the value of a term of plain arithmetic on numbers, or null for any other. */
  @Nullable Rational exact(Term root) {
    if (root instanceof Term.Constant constant) {
      return constant.value();
    }
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.getFirst();
      int waiting = pending.size();
      for (Term argument : term.arguments()) {
        if (!exactValues.containsKey(argument)) {
          pending.push(argument);
        }
      }
      if (pending.size() == waiting && !exactValues.containsKey(pending.pop())) {
        exactValues.put(term, Optional.ofNullable(fold(term)));
      }
    }
    return known(root);
  }

  private @Nullable Rational known(Term term) {
    return exactValues.getOrDefault(term, Optional.empty()).orElse(null);
  }

  private @Nullable Rational fold(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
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
