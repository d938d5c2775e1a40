package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Identities of powers, exponentials and logarithms. */
final class Exponentials {
  private static final int MAX_MULTIPLE = 64;
  private static final int MAX_SUMMANDS = 8;
  private static final int MAX_FACTORED_BITS = 8192;

  private final Ring ring;
  private final Roots roots;

  Exponentials(Ring ring, Roots roots) {
    this.ring = ring;
    this.roots = roots;
  }

  @Nullable Polynomial pow(Polynomial base, Polynomial exponent) {
    Rational value = base.constantTerm();
    if (base.isConstant() && value.equals(Rational.ONE)) {
      return base;
    }
    Rational power = exponent.constantTerm();
    if (exponent.isConstant() && power.numerator().bitLength() < Integer.SIZE - 1) {
      int numerator = power.numerator().intValue();
      if (power.isInteger()) {
        return ring.power(base, numerator);
      }
      if (power.denominator().equals(BigInteger.TWO)) {
        return ring.power(roots.sqrt(base), numerator);
      }
      if (base.isConstant() && value.signum() >= 0 && power.denominator().bitLength() <= 7) {
        Rational root = roots.root(value, power.denominator().intValue());
        if (root != null) {
          return ring.power(Polynomial.of(root), numerator);
        }
      }
    }
    return ring.expands && isPlainlyPositive(base) ? exp(ring.multiply(exponent, ln(base))) : null;
  }

  private static boolean isPlainlyPositive(Polynomial a) {
    Monomial monomial = a.leadingMonomial();
    boolean positive = a.size() == 1 && a.leadingCoefficient().signum() > 0;
    for (int i = 0; i < monomial.size(); i++) {
      Node atom = monomial.atom(i);
      positive &=
          atom.is(Op.EXP)
              || (atom.is(Op.SQRT)
                  && atom.first().isConstant()
                  && atom.first().value().signum() > 0);
    }
    return positive;
  }

  /** When expanding, the exponential of a sum becomes a product. */
  Polynomial exp(Polynomial a) {
    if (a.size() == 0) {
      return Polynomial.ONE;
    }
    Node atom = a.soleAtom();
    if (atom != null && atom.is(Op.LN)) {
      return ring.meaning(atom.first());
    }
    if (!ring.expands || a.size() > MAX_SUMMANDS) {
      return ring.atom(Op.EXP, a);
    }
    Polynomial product = Polynomial.ONE;
    for (Map.Entry<Monomial, Rational> term : a.terms()) {
      Rational coefficient = term.getValue();
      boolean small =
          coefficient.numerator().abs().compareTo(BigInteger.valueOf(MAX_MULTIPLE)) <= 0;
      int multiple = small ? coefficient.numerator().intValue() : coefficient.signum();
      Polynomial unit = Polynomial.of(coefficient.divide(Rational.of(multiple)), term.getKey());
      product = ring.multiply(product, ring.power(expOfUnit(unit), multiple));
    }
    return product;
  }

  private Polynomial expOfUnit(Polynomial unit) {
    Node whole = unit.soleAtom();
    if (whole != null && whole.is(Op.LN)) {
      return ring.meaning(whole.first());
    }
    Node doubled = unit.scale(Rational.of(2)).soleAtom();
    return doubled != null && doubled.is(Op.LN)
        ? roots.sqrt(ring.meaning(doubled.first()))
        : ring.atom(Op.EXP, unit);
  }

  Polynomial ln(Polynomial a) {
    Node atom = a.soleAtom();
    if (atom != null && atom.is(Op.EXP)) {
      return ring.meaning(atom.first());
    }
    Rational coefficient = a.leadingCoefficient();
    if (a.isConstant() && coefficient.equals(Rational.ONE)) {
      return Polynomial.ZERO;
    }
    if (!ring.expands
        || a.size() != 1
        || coefficient.signum() < 0
        || Graph.bits(coefficient) > MAX_FACTORED_BITS) {
      return ring.atom(Op.LN, a);
    }
    Polynomial sum =
        lnOfInteger(coefficient.numerator()).minus(lnOfInteger(coefficient.denominator()));
    // Positive factors come out; their product with the rest is positive, so the rest is too.
    Monomial monomial = a.leadingMonomial();
    Monomial rest = Monomial.ONE;
    for (int i = 0; i < monomial.size(); i++) {
      Node factor = monomial.atom(i);
      Rational exponent = Rational.of(monomial.exponent(i));
      if (factor.is(Op.EXP)) {
        sum = sum.plus(ring.meaning(factor.first()).scale(exponent));
      } else if (factor.is(Op.SQRT) && factor.first().isConstant()) {
        sum = sum.plus(ln(ring.meaning(factor.first())).scale(exponent.divide(Rational.of(2))));
      } else {
        rest = rest.times(Monomial.of(factor, monomial.exponent(i)));
      }
    }
    if (rest.size() == 1 && rest.exponent(0) % 2 != 0) {
      Polynomial logarithm = ring.atom(Op.LN, ring.meaning(rest.atom(0)));
      return sum.plus(logarithm.scale(Rational.of(rest.exponent(0))));
    }
    return rest.size() == 0 ? sum : sum.plus(ring.atom(Op.LN, Polynomial.of(Rational.ONE, rest)));
  }

  private Polynomial lnOfInteger(BigInteger positive) {
    Polynomial.Sum sum = new Polynomial.Sum();
    for (Map.Entry<BigInteger, Integer> factor : roots.factors(positive).entrySet()) {
      Polynomial base = Polynomial.of(Rational.of(factor.getKey()));
      sum.add(Rational.of(factor.getValue()), ring.atom(Op.LN, base));
    }
    return sum.result();
  }

  Polynomial log(Op op, int base, Polynomial a) {
    Rational value = a.constantTerm();
    if (a.isConstant() && value.signum() > 0 && Graph.bits(value) <= MAX_FACTORED_BITS) {
      // Both bases hold the factor 2 once, so the count of twos is the only candidate.
      int twos = value.numerator().getLowestSetBit() - value.denominator().getLowestSetBit();
      if (Rational.of(base).pow(twos).equals(value)) {
        return Polynomial.of(Rational.of(twos));
      }
    }
    return ring.expands
        ? ring.multiply(ln(a), ring.power(lnOfInteger(BigInteger.valueOf(base)), -1))
        : ring.atom(op, a);
  }
}
