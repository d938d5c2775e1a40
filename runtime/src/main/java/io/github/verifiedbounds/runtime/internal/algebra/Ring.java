package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Products and powers of polynomials whose atoms are nodes. An expanding ring multiplies sums out,
 * which shows identities; the other kind keeps each sum as an atom, which suits intervals. Whatever
 * would grow too large becomes an opaque atom. Results are equal wherever the operands have values.
 */
final class Ring {
  private static final int MAX_PRODUCT_TERMS = 20_000;
  private static final int MAX_ATOMS_PER_MONOMIAL = 64;
  private static final int MAX_EXPANDED_POWER = 256;
  private static final int STEPS_PER_TERM = 30;

  final Graph graph;
  final boolean expands;
  private final IdentityHashMap<Node, Polynomial> meanings = new IdentityHashMap<>();
  private final Set<Node> sums = Collections.newSetFromMap(new IdentityHashMap<>());

  Ring(Graph graph, boolean expands) {
    this.graph = graph;
    this.expands = expands;
  }

  /** Returns the polynomial as a node, factored, and remembers what the node means. */
  Node node(Polynomial polynomial) {
    Node node = new Factoring(graph).node(polynomial);
    meanings.putIfAbsent(node, polynomial);
    return node;
  }

  /** Returns the polynomial behind an argument of an atom, or behind a sum that is an atom. */
  Polynomial meaning(Node node) {
    Polynomial known = meanings.get(node);
    return known != null ? known : Polynomial.of(node);
  }

  /** Returns an application as an atom, with no rewriting. */
  Polynomial atom(Op op, Polynomial a, Polynomial b) {
    Node first = node(a);
    return opaque(graph.apply(op, first, a == b ? first : node(b)));
  }

  Polynomial atom(Op op, Polynomial argument) {
    return atom(op, argument, argument);
  }

  static Polynomial opaque(Node node) {
    return node.isConstant() ? Polynomial.of(node.value()) : Polynomial.of(node);
  }

  Polynomial multiply(Polynomial p, Polynomial q) {
    int bits = p.largestCoefficientBits() + q.largestCoefficientBits();
    if (bits > Graph.MAX_CONSTANT_BITS) {
      return opaque(graph.multiply(node(p), node(q)));
    }
    if (p.isConstant() || q.isConstant()) {
      charge((long) p.size() * q.size(), bits);
      return p.isConstant() ? q.scale(p.constantTerm()) : p.scale(q.constantTerm());
    }
    if (!expands) {
      return distribute(packed(p), packed(q));
    }
    return (long) p.size() * q.size() > MAX_PRODUCT_TERMS
        ? opaque(graph.multiply(node(p), node(q)))
        : distribute(p, q);
  }

  /** Multiplies term by term, in either kind of ring. */
  Polynomial distribute(Polynomial p, Polynomial q) {
    charge((long) p.size() * q.size(), p.largestCoefficientBits() + q.largestCoefficientBits());
    Polynomial.Sum product = new Polynomial.Sum();
    for (Map.Entry<Monomial, Rational> a : p.terms()) {
      for (Map.Entry<Monomial, Rational> b : q.terms()) {
        Monomial monomial = a.getKey().times(b.getKey());
        if (monomial.largestExponent() > Monomial.MAX_EXPONENT
            || monomial.size() > MAX_ATOMS_PER_MONOMIAL) {
          return opaque(graph.multiply(node(p), node(q)));
        }
        addReduced(product, a.getValue().multiply(b.getValue()), monomial);
      }
    }
    return product.result();
  }

  Polynomial power(Polynomial base, int n) {
    if (n == 0 || n == 1) {
      return n == 0 ? Polynomial.ONE : base;
    }
    long size = Math.abs((long) n);
    long bits = size * base.largestCoefficientBits();
    if (base.size() == 0
        || bits > Graph.MAX_CONSTANT_BITS
        || size * base.leadingMonomial().largestExponent() > Monomial.MAX_EXPONENT) {
      return opaque(graph.power(node(base), n));
    }
    if (expands && n > 0 && base.size() > 1) {
      if (n > MAX_EXPANDED_POWER) {
        return opaque(graph.power(node(base), n));
      }
      Polynomial half = power(base, n / 2);
      Polynomial square = multiply(half, half);
      return n % 2 == 0 ? square : multiply(square, base);
    }
    charge(1, bits);
    Polynomial single = packed(base);
    Polynomial.Sum result = new Polynomial.Sum();
    addReduced(result, single.leadingCoefficient().pow(n), single.leadingMonomial().power(n));
    return result.result();
  }

  void charge(long terms, long bits) {
    graph.budget().spend(terms * (STEPS_PER_TERM + bits / 8 + bits * bits / 4096));
  }

  /** Turns a sum into one atom, whose leading coefficient is positive. */
  private Polynomial packed(Polynomial p) {
    if (p.size() <= 1) {
      return p;
    }
    Rational lead = p.leadingCoefficient();
    Rational factor = expands ? lead : Rational.of(lead.signum());
    Polynomial normal = p.scale(factor.reciprocal());
    Node atom = node(normal);
    if (meaning(atom).size() > 1) {
      sums.add(atom);
    }
    return Polynomial.of(factor, Monomial.of(atom, 1));
  }

  /** Adds a term, after lowering the powers that have a simpler form, such as sqrt(u)^2. */
  private void addReduced(Polynomial.Sum sum, Rational coefficient, Monomial monomial) {
    for (int i = 0; i < monomial.size(); i++) {
      Node atom = monomial.atom(i);
      int exponent = monomial.exponent(i);
      int period = period(atom, exponent, monomial.size() == 1);
      if (period == 0) {
        continue;
      }
      boolean rationalise = atom.first().isConstant() && !atom.first().isZero();
      int times = rationalise ? Math.floorDiv(exponent, period) : exponent / period;
      if (times != 0) {
        Polynomial.Sum rest = new Polynomial.Sum();
        addReduced(rest, coefficient, monomial.times(Monomial.of(atom, -times * period)));
        sum.add(Rational.ONE, multiply(rest.result(), power(fullPeriod(atom), times)));
        return;
      }
    }
    sum.add(coefficient, monomial);
  }

  /** Returns the power of the atom that has a simpler form, or 0. */
  private int period(Node atom, int exponent, boolean alone) {
    if (sums.contains(atom)) {
      return (expands ? exponent > 0 : exponent == 1 && alone) ? 1 : 0;
    }
    if (!meanings.containsKey(atom.first())) {
      return 0;
    }
    if (atom.is(Op.SQRT) || atom.is(Op.ABS) || (expands && exponent > 0 && atom.is(Op.COS))) {
      return 2;
    }
    return atom.is(Op.CBRT) ? 3 : 0;
  }

  private Polynomial fullPeriod(Node atom) {
    if (sums.contains(atom)) {
      return meaning(atom);
    }
    Polynomial argument = meaning(atom.first());
    if (atom.is(Op.COS)) {
      return Polynomial.ONE.minus(power(atom(Op.SIN, argument), 2));
    }
    return atom.is(Op.ABS) ? power(argument, 2) : argument;
  }
}
