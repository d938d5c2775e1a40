package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a polynomial as a node, with common factors taken out: intervals are subdistributive, so
 * x*(a + b) is never wider than x*a + x*b.
 */
final class Factoring {
  private static final int MAX_FACTORED_TERMS = 100;

  private final Graph graph;

  private record Summand(Rational coefficient, Monomial monomial) {}

  Factoring(Graph graph) {
    this.graph = graph;
  }

  Node node(Polynomial polynomial) {
    List<Summand> summands = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : polynomial.terms()) {
      summands.add(new Summand(term.getValue(), term.getKey()));
    }
    return factored(summands);
  }

  private Node factored(List<Summand> summands) {
    Monomial common = summands.size() > MAX_FACTORED_TERMS ? null : commonestFactor(summands);
    if (common == null) {
      return sum(summands);
    }
    List<Summand> inside = new ArrayList<>();
    List<Summand> outside = new ArrayList<>();
    for (Summand summand : summands) {
      if (summand.monomial.exponentOf(common.atom(0)) * Integer.signum(common.exponent(0)) > 0) {
        inside.add(new Summand(summand.coefficient, summand.monomial.times(common.power(-1))));
      } else {
        outside.add(summand);
      }
    }
    return graph.add(factored(outside), product(factored(inside), common));
  }

  /** Returns the power of a varying atom that divides the most summands, if it divides two. */
  private @Nullable Monomial commonestFactor(List<Summand> summands) {
    if (summands.size() < 2) {
      return null;
    }
    graph.budget().spend(2L * summands.size() * summands.size());
    Monomial best = null;
    int bestCount = 1;
    for (Summand candidate : summands) {
      for (int i = 0; i < candidate.monomial.size(); i++) {
        Node atom = candidate.monomial.atom(i);
        int sign = Integer.signum(candidate.monomial.exponent(i));
        int count = 0;
        int least = Integer.MAX_VALUE;
        for (Summand summand : summands) {
          int exponent = sign * summand.monomial.exponentOf(atom);
          if (exponent > 0) {
            count++;
            least = Math.min(least, exponent);
          }
        }
        if (count > bestCount && !atom.isClosed()) {
          best = Monomial.of(atom, sign * least);
          bestCount = count;
        }
      }
    }
    return best;
  }

  private Node sum(List<Summand> summands) {
    if (summands.size() > MAX_FACTORED_TERMS) {
      int half = summands.size() / 2;
      return graph.add(
          sum(summands.subList(0, half)), sum(summands.subList(half, summands.size())));
    }
    Node total = graph.zero();
    for (Summand summand : summands) {
      boolean subtracted = summand.coefficient.signum() < 0 && !total.isZero();
      Rational coefficient = subtracted ? summand.coefficient.negate() : summand.coefficient;
      Node term = product(graph.constant(coefficient), summand.monomial);
      total = subtracted ? graph.subtract(total, term) : graph.add(total, term);
    }
    return total;
  }

  private Node product(Node coefficient, Monomial monomial) {
    Node numerator = graph.one();
    Node denominator = graph.one();
    for (int i = 0; i < monomial.size(); i++) {
      Node power = graph.power(monomial.atom(i), Math.abs(monomial.exponent(i)));
      if (monomial.exponent(i) > 0) {
        numerator = graph.multiply(numerator, power);
      } else {
        denominator = graph.multiply(denominator, power);
      }
    }
    return graph.divide(graph.multiply(coefficient, numerator), denominator);
  }
}
