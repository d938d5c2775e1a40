package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sum of distinct monomials with nonzero rational coefficients. Immutable. */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new TreeMap<>());
  static final Polynomial ONE = of(Rational.ONE);

  private final NavigableMap<Monomial, Rational> terms;

  private Polynomial(NavigableMap<Monomial, Rational> terms) {
    this.terms = terms;
  }

  static Polynomial of(Rational value) {
    return of(value, Monomial.ONE);
  }

  static Polynomial of(Node atom) {
    return of(Rational.ONE, Monomial.of(atom, 1));
  }

  static Polynomial of(Rational coefficient, Monomial monomial) {
    return new Sum().add(coefficient, monomial).result();
  }

  int size() {
    return terms.size();
  }

  Set<Map.Entry<Monomial, Rational>> terms() {
    return terms.entrySet();
  }

  boolean isConstant() {
    return terms.isEmpty() || terms.lastKey().size() == 0;
  }

  Rational coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Rational.ZERO);
  }

  Rational constantTerm() {
    return coefficient(Monomial.ONE);
  }

  /** Returns the last monomial, which is 1 only for a constant. */
  Monomial leadingMonomial() {
    return terms.isEmpty() ? Monomial.ONE : terms.lastKey();
  }

  Rational leadingCoefficient() {
    return coefficient(leadingMonomial());
  }

  /** Returns the atom that this is, with coefficient and exponent 1. */
  @Nullable Node soleAtom() {
    Monomial monomial = leadingMonomial();
    boolean sole = size() == 1 && monomial.size() == 1 && monomial.exponent(0) == 1;
    return sole && leadingCoefficient().equals(Rational.ONE) ? monomial.atom(0) : null;
  }

  int largestCoefficientBits() {
    int bits = 0;
    for (Rational coefficient : terms.values()) {
      bits = Math.max(bits, Graph.bits(coefficient));
    }
    return bits;
  }

  Polynomial plus(Polynomial other) {
    return new Sum().add(Rational.ONE, this).add(Rational.ONE, other).result();
  }

  Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  Polynomial negate() {
    return scale(Rational.ONE.negate());
  }

  Polynomial scale(Rational factor) {
    return new Sum().add(factor, this).result();
  }

  /** Collects like terms. It is spent once its result is taken. */
  static final class Sum {
    private final TreeMap<Monomial, Rational> terms = new TreeMap<>();

    Sum add(Rational coefficient, Monomial monomial) {
      Rational previous = terms.get(monomial);
      Rational total = previous == null ? coefficient : previous.add(coefficient);
      if (total.signum() == 0) {
        terms.remove(monomial);
      } else {
        terms.put(monomial, total);
      }
      return this;
    }

    Sum add(Rational factor, Polynomial polynomial) {
      boolean unit = factor.equals(Rational.ONE);
      for (Map.Entry<Monomial, Rational> term : polynomial.terms()) {
        add(unit ? term.getValue() : factor.multiply(term.getValue()), term.getKey());
      }
      return this;
    }

    int bitsOf(Monomial monomial) {
      return Graph.bits(terms.getOrDefault(monomial, Rational.ZERO));
    }

    Polynomial result() {
      return new Polynomial(terms);
    }
  }
}
