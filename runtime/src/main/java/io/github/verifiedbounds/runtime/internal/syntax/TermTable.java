package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one claim, so that equal subterms are one object. */
final class TermTable {
  private final Map<Application, Term> applications = new HashMap<>();
  private final Map<Rational, Term> numbers = new HashMap<>();
  private final ExactValues exactValues = new ExactValues(Map.of());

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
    Rational value = exact(base);
    if (value == null || value.signum() == 0) {
      return false;
    }
    double size = Math.abs(log2(value.numerator().abs()) - log2(value.denominator()));
    return size * size(exponent) > Limits.POWER_BITS;
  }

  /** Estimates an exact number's size, also for a power too large to work out; else gives NaN. */
  private double size(Term term) {
    Term number = term;
    while (number instanceof Term.Apply sign && sign.op() == Op.NEGATE) {
      number = sign.arguments().get(0);
    }
    if (number instanceof Term.Apply power && power.op() == Op.POW) {
      return Math.abs(
          StrictMath.pow(nearest(power.arguments().get(0)), nearest(power.arguments().get(1))));
    }
    return Math.abs(nearest(number));
  }

  private double nearest(Term term) {
    Rational value = exact(term);
    return value == null ? Double.NaN : value.doubleValue();
  }

  private static double log2(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - Long.SIZE);
    return shift + StrictMath.log(value.shiftRight(shift).doubleValue()) / StrictMath.log(2);
  }

  @Nullable Rational exact(Term term) {
    return exactValues.of(term);
  }
}
