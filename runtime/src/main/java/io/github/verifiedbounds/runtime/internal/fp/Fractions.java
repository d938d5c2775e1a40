package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic on small fractions, so that a bound which is attained can be seen to be. */
final class Fractions {
  private static final int MAX_BITS = 4096;
  private static final int MAX_EXPONENT = 64;

  private Fractions() {}

  /** Returns the one number in a set, or null. */
  static @Nullable Rational of(Values values) {
    if (values.grid == Grid.INTEGER) {
      return values.isPoint() ? Rational.of(values.least) : null;
    }
    return values.isNumber() ? Rational.of(values.lo) : null;
  }

  /** Applies an operation; null if it is not rational, has no value, or an operand is unknown. */
  static @Nullable Rational apply(Op op, @Nullable Rational a, @Nullable Rational b) {
    if (a == null || b == null || size(a) + size(b) > MAX_BITS) {
      return null;
    }
    return switch (op) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case POW -> power(a, b);
      default -> null;
    };
  }

  private static @Nullable Rational power(Rational base, Rational exponent) {
    if (base.signum() == 0
        || !exponent.isInteger()
        || exponent.abs().compareTo(Rational.of(MAX_EXPONENT)) > 0) {
      return null;
    }
    int n = exponent.numerator().intValue();
    return size(base) * Math.abs(n) > MAX_BITS ? null : base.pow(n);
  }

  private static int size(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }
}
