package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Exact values and identities of the functions. Each holds wherever its left side has a value. */
final class Identities {
  private static final Rational HALF = Rational.of(1, 2);
  private static final int BITS_FOR_BRANCHES = 256;

  private final Ring ring;
  private final Roots roots;
  private final Angles angles;
  private final Exponentials exponentials;

  Identities(Ring ring) {
    this.ring = ring;
    roots = new Roots(ring);
    angles = new Angles(ring, roots);
    exponentials = new Exponentials(ring, roots);
  }

  Polynomial apply(Op op, Polynomial a, Polynomial b) {
    Polynomial rewritten =
        switch (op) {
          case ABS -> abs(a);
          case MIN, MAX -> choose(op, a, b);
          case FLOOR, CEIL -> round(op, a);
          case SQRT -> sqrt(a);
          case CBRT -> roots.cbrt(a);
          case HYPOT -> hypot(a, b);
          case POW -> exponentials.pow(a, b);
          case EXP -> exponentials.exp(a);
          case LN -> exponentials.ln(a);
          case LOG2 -> exponentials.log(op, 2, a);
          case LOG10 -> exponentials.log(op, 10, a);
          case SIN, COS, TAN -> angles.direct(op, a);
          case ASIN, ACOS, ATAN -> angles.inverse(op, a);
          case ATAN2 -> atan2(a, b);
          default -> ring.expands ? definition(op, a) : null;
        };
    return rewritten != null ? rewritten : atomOrExactValue(op, a, b);
  }

  private @Nullable Polynomial definition(Op op, Polynomial a) {
    return switch (op) {
      case EXPM1 -> exponentials.exp(a).minus(Polynomial.ONE);
      case LOG1P -> exponentials.ln(a.plus(Polynomial.ONE));
      case SINH -> exponentials.exp(a).minus(exponentials.exp(a.negate())).scale(HALF);
      case COSH -> exponentials.exp(a).plus(exponentials.exp(a.negate())).scale(HALF);
      case TANH -> ring.multiply(apply(Op.SINH, a, a), ring.power(apply(Op.COSH, a, a), -1));
      case ASINH -> exponentials.ln(a.plus(sqrt(ring.power(a, 2).plus(Polynomial.ONE))));
      case ACOSH -> exponentials.ln(a.plus(sqrt(ring.power(a, 2).minus(Polynomial.ONE))));
      case ATANH ->
          exponentials
              .ln(Polynomial.ONE.plus(a))
              .minus(exponentials.ln(Polynomial.ONE.minus(a)))
              .scale(HALF);
      default -> null;
    };
  }

  /** Kernels keep exact results exact, which covers values such as cosh(0). */
  private Polynomial atomOrExactValue(Op op, Polynomial a, Polynomial b) {
    Polynomial atom = ring.atom(op, a, b);
    if (a.isConstant() && b.isConstant() && a.constantTerm().isInteger()) {
      Enclosure value = enclose(atom);
      if (value.defined() && value.isPoint() && isModest(value.lower())) {
        return Polynomial.of(value.lower().toRational());
      }
    }
    return atom;
  }

  private static boolean isModest(Dyadic value) {
    return value.signum() == 0
        || (value.isFinite() && Math.abs(value.magnitude()) < Graph.MAX_CONSTANT_BITS);
  }

  private Polynomial sqrt(Polynomial a) {
    Monomial monomial = a.leadingMonomial();
    if (a.size() == 1 && monomial.size() == 1 && monomial.exponent(0) % 2 == 0) {
      Rational coefficient = a.leadingCoefficient();
      if (coefficient.signum() > 0) {
        Polynomial root = ring.power(ring.meaning(monomial.atom(0)), monomial.exponent(0) / 2);
        return ring.multiply(roots.sqrt(Polynomial.of(coefficient)), abs(root));
      }
    }
    return roots.sqrt(a);
  }

  private @Nullable Polynomial hypot(Polynomial a, Polynomial b) {
    return ring.expands || (a.isConstant() && b.isConstant()) || a.size() == 0 || b.size() == 0
        ? sqrt(ring.power(a, 2).plus(ring.power(b, 2)))
        : null;
  }

  private Polynomial abs(Polynomial a) {
    int sign = sign(a);
    if (sign != Constants.UNKNOWN) {
      return sign < 0 ? a.negate() : a;
    }
    return ring.atom(Op.ABS, a.leadingCoefficient().signum() < 0 ? a.negate() : a);
  }

  private @Nullable Polynomial choose(Op op, Polynomial a, Polynomial b) {
    Polynomial difference = a.minus(b);
    int sign = sign(difference);
    if (sign == Constants.UNKNOWN) {
      return null;
    }
    return (sign < 0) == (op == Op.MIN) ? a : b;
  }

  private @Nullable Polynomial round(Op op, Polynomial a) {
    if (a.isConstant()) {
      Rational value = a.constantTerm();
      return Polynomial.of(Rational.of(op == Op.FLOOR ? value.floor() : value.ceil()));
    }
    if (!isClosed(a)) {
      return null;
    }
    Enclosure value = enclose(ring.atom(op, a));
    return value.isPoint() && isModest(value.lower())
        ? Polynomial.of(value.lower().toRational())
        : null;
  }

  private @Nullable Polynomial atan2(Polynomial y, Polynomial x) {
    int ySign = sign(y);
    int xSign = sign(x);
    if (xSign == Constants.UNKNOWN
        || (xSign <= 0 && ySign == Constants.UNKNOWN)
        || (xSign == 0 && ySign == 0)) {
      return null;
    }
    if (xSign == 0) {
      return angles.timesPi(Rational.of(ySign, 2));
    }
    Polynomial angle = angles.inverse(Op.ATAN, ring.multiply(y, ring.power(x, -1)));
    return xSign > 0 ? angle : angle.plus(angles.timesPi(Rational.of(ySign < 0 ? -1 : 1)));
  }

  private int sign(Polynomial a) {
    if (a.isConstant()) {
      return a.constantTerm().signum();
    }
    return isClosed(a) ? Constants.sign(enclose(a)) : Constants.UNKNOWN;
  }

  private static boolean isClosed(Polynomial a) {
    for (Map.Entry<Monomial, Rational> term : a.terms()) {
      for (int i = 0; i < term.getKey().size(); i++) {
        if (!term.getKey().atom(i).isClosed()) {
          return false;
        }
      }
    }
    return true;
  }

  private Enclosure enclose(Polynomial closed) {
    return Constants.enclose(ring.graph, ring.node(closed), BITS_FOR_BRANCHES);
  }
}
