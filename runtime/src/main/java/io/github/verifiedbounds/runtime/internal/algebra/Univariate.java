package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable with integer coefficients, known up to a positive factor. */
public final class Univariate {
  private static final int MAX_DEGREE = 400;

  /** By rising power; the last is not zero. */
  private final BigInteger[] coefficients;

  private final Budget budget;

  private Univariate(BigInteger[] raw, Budget budget) {
    int length = raw.length;
    while (length > 0 && raw[length - 1].signum() == 0) {
      length--;
    }
    BigInteger content = BigInteger.ZERO;
    for (int i = 0; i < length && !content.equals(BigInteger.ONE); i++) {
      budget.spendOnNumbers(4L * raw[i].bitLength());
      content = content.gcd(raw[i]);
    }
    coefficients = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      coefficients[i] = raw[i].divide(content);
    }
    this.budget = budget;
  }

  static @Nullable Univariate of(Polynomial polynomial, Node variable, Budget budget) {
    BigInteger common = BigInteger.ONE;
    int degree = 0;
    for (Map.Entry<Monomial, Rational> term : polynomial.terms()) {
      int exponent = term.getKey().exponentOf(variable);
      if (term.getKey().size() > Integer.signum(exponent) || exponent > MAX_DEGREE) {
        return null;
      }
      degree = Math.max(degree, exponent);
      BigInteger denominator = term.getValue().denominator();
      budget.spendOnNumbers(common.bitLength());
      common = common.divide(common.gcd(denominator)).multiply(denominator);
    }
    BigInteger[] scaled = new BigInteger[degree + 1];
    for (int i = 0; i <= degree; i++) {
      Rational coefficient = polynomial.coefficient(Monomial.of(variable, i));
      scaled[i] = coefficient.numerator().multiply(common.divide(coefficient.denominator()));
    }
    return new Univariate(scaled, budget);
  }

  /** Returns the degree; -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns the sign at a point. */
  public int signAt(Rational x) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger scale = BigInteger.ONE;
    for (int i = degree(); i >= 0; i--) {
      budget.spend(8 + (long) (sum.bitLength() + 64) * (Graph.bits(x) + 64) / 4096);
      sum = sum.multiply(x.numerator()).add(coefficients[i].multiply(scale));
      scale = scale.multiply(x.denominator());
    }
    return sum.signum();
  }

  /** Returns Cauchy's bound, rounded up to a power of two: every root is smaller in magnitude. */
  public Rational rootBound() {
    int bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.abs().bitLength() - leading().abs().bitLength());
    }
    return Rational.of(BigInteger.ONE.shiftLeft(bits + 2));
  }

  /** Returns the Sturm chain of the polynomial with the same roots, all of them simple. */
  public List<Univariate> sturmChain() {
    List<Univariate> chain = remainders();
    Univariate repeated = chain.get(chain.size() - 1);
    return repeated.degree() < 1 ? chain : divide(repeated, true).remainders();
  }

  /** Counts a chain's changes of sign; from a to b the count drops once per root in (a, b]. */
  public static int variations(List<Univariate> chain, Rational x) {
    int count = 0;
    int previous = 0;
    for (Univariate link : chain) {
      int sign = link.signAt(x);
      if (sign != 0) {
        count += sign == -previous ? 1 : 0;
        previous = sign;
      }
    }
    return count;
  }

  private List<Univariate> remainders() {
    List<Univariate> chain = new ArrayList<>(List.of(this));
    Univariate next = derivative();
    while (next.degree() >= 0) {
      Univariate previous = chain.get(chain.size() - 1);
      chain.add(next);
      next = previous.divide(next, false);
    }
    return chain;
  }

  private Univariate derivative() {
    BigInteger[] derived = new BigInteger[Math.max(0, degree())];
    for (int i = 0; i < derived.length; i++) {
      derived[i] = coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L));
    }
    return new Univariate(derived, budget);
  }

  /** Returns the quotient, or minus the remainder. Scaling by |leading| keeps both signs. */
  private Univariate divide(Univariate divisor, boolean wantQuotient) {
    BigInteger[] rest = coefficients.clone();
    BigInteger[] quotient = new BigInteger[rest.length];
    Arrays.fill(quotient, BigInteger.ZERO);
    BigInteger scale = divisor.leading().abs();
    for (int top = degree(); top >= divisor.degree(); top--) {
      int shift = top - divisor.degree();
      BigInteger factor = divisor.leading().signum() < 0 ? rest[top].negate() : rest[top];
      for (int i = 0; i < rest.length; i++) {
        budget.spendOnNumbers(rest[i].bitLength());
        rest[i] = rest[i].multiply(scale);
        quotient[i] = quotient[i].multiply(scale);
        if (i >= shift && i <= top) {
          rest[i] = rest[i].subtract(factor.multiply(divisor.coefficients[i - shift]));
        }
      }
      quotient[shift] = factor;
    }
    for (int i = 0; i < rest.length; i++) {
      rest[i] = rest[i].negate();
    }
    return new Univariate(wantQuotient ? quotient : rest, budget);
  }

  private BigInteger leading() {
    return coefficients[degree()];
  }
}
