package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rewriting that the prover uses. Every result has a value, and the same one, wherever the
 * original has a value; it may have one elsewhere too, so rewriting says nothing of definedness.
 */
public final class Algebra {
  private static final long STEPS_TO_EXPAND = 2_000_000;
  private static final int MAX_NESTED_FRACTIONS = 4;

  private final Graph graph;
  private final Set<Node> tooLargeToExpand = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Rewriter collecting;
  private @Nullable Rewriter expanding;

  /** A factor of a product. */
  public record Factor(Node base, int exponent) {}

  /** A term as a numerator times factors. */
  public record Product(Node rest, List<Factor> factors) {}

  /** A term as {@code rest + coefficient * atom}. */
  public record Linear(Node rest, Node coefficient, Node atom) {}

  /** Works in the given graph. */
  public Algebra(Graph graph) {
    this.graph = graph;
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Collects like terms, factors, reduces angles and folds exact values. */
  public Node tidy(Node term) {
    return term.isLeaf() ? term : collecting().ring.node(collecting().polynomial(term));
  }

  /** Multiplies out and applies all identities; returns the tidied term if that grows too large. */
  public Node expand(Node term) {
    Polynomial expanded = expanded(term);
    return expanded == null ? tidy(term) : expanding().ring.node(expanded);
  }

  /** Returns the smaller of the tidied and the expanded form; 0 if the term is seen to be that. */
  public Node simplest(Node term) {
    Node tidy = tidy(term);
    if (tidy.isConstant()) {
      return tidy;
    }
    if (isZero(tidy)) {
      return graph.zero();
    }
    Node expanded = expand(tidy);
    return graph.postOrder(expanded).size() < graph.postOrder(tidy).size() ? expanded : tidy;
  }

  /** Tells whether the term is certainly 0 wherever it has a value. */
  public boolean isZero(Node term) {
    Polynomial numerator = expanded(term);
    long ceiling = graph.budget().restrict(STEPS_TO_EXPAND);
    try {
      for (int i = 0; numerator != null && numerator.size() > 1 && i < MAX_NESTED_FRACTIONS; i++) {
        Monomial denominator = commonFactor(numerator, true);
        if (denominator.size() == 0) {
          break;
        }
        numerator = divide(expanding().ring, numerator, denominator);
      }
      return numerator != null && numerator.size() == 0;
    } catch (Budget.Exhausted tooLarge) {
      graph.budget().restore(ceiling);
      graph.budget().check();
      return false;
    } finally {
      graph.budget().restore(ceiling);
    }
  }

  /** Takes out the common denominator and the factors that all summands share. */
  public Product factor(Node term) {
    return factor(collecting().ring, collecting().polynomial(term), false);
  }

  /** Multiplies out, and takes out the common denominator, even from inside brackets. */
  public Product fraction(Node term) {
    Polynomial expanded = expanded(term);
    return expanded == null
        ? new Product(term, List.of())
        : factor(expanding().ring, expanded, true);
  }

  /** Lists the parts of a sum, with like terms collected. */
  public List<Node> summands(Node term) {
    List<Node> summands = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> summand : collecting().polynomial(term).terms()) {
      summands.add(collecting().ring.node(Polynomial.of(summand.getValue(), summand.getKey())));
    }
    return summands;
  }

  private Product factor(Ring ring, Polynomial polynomial, boolean denominatorOnly) {
    Monomial common = commonFactor(polynomial, denominatorOnly);
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < common.size(); i++) {
      factors.add(new Factor(common.atom(i), common.exponent(i)));
    }
    return new Product(ring.node(divide(ring, polynomial, common)), factors);
  }

  /** Lists the ways to read the term as linear in a function that occurs at its top level. */
  public List<Linear> linearForms(Node term) {
    Polynomial polynomial = collecting().polynomial(term);
    Set<Node> atoms = new LinkedHashSet<>();
    for (Map.Entry<Monomial, Rational> summand : polynomial.terms()) {
      for (int i = 0; i < summand.getKey().size(); i++) {
        Node atom = summand.getKey().atom(i);
        if (!atom.isLeaf() && !atom.isClosed()) {
          atoms.add(atom);
        }
      }
    }
    List<Linear> forms = new ArrayList<>();
    for (Node atom : atoms) {
      Linear form = linearForm(collecting().ring, polynomial, atom);
      if (form != null) {
        forms.add(form);
      }
    }
    return forms;
  }

  /** Reads the term as linear in the variable, with parts that do not mention it, if it is. */
  public @Nullable Linear linearIn(Node term, int variable) {
    return apart(
        linearForm(collecting().ring, collecting().polynomial(term), graph.variable(variable)),
        variable);
  }

  /** As {@link #linearIn(Node, int)}, but also finds the variable inside brackets. */
  public @Nullable Linear linearWhenExpanded(Node term, int variable) {
    Linear form = linearIn(term, variable);
    Polynomial expanded = form == null ? expanded(term) : null;
    return expanded == null
        ? form
        : apart(linearForm(expanding().ring, expanded, graph.variable(variable)), variable);
  }

  private static @Nullable Linear apart(@Nullable Linear form, int variable) {
    return form == null || form.rest.mentions(variable) || form.coefficient.mentions(variable)
        ? null
        : form;
  }

  /** Reads the term as linear in an atom, which the two parts may still hold inside others. */
  public @Nullable Linear linearIn(Node term, Node atom) {
    return linearForm(collecting().ring, collecting().polynomial(term), atom);
  }

  private static @Nullable Linear linearForm(Ring ring, Polynomial polynomial, Node atom) {
    ring.charge(polynomial.size(), 0);
    Polynomial.Sum rest = new Polynomial.Sum();
    Polynomial.Sum coefficient = new Polynomial.Sum();
    for (Map.Entry<Monomial, Rational> summand : polynomial.terms()) {
      int exponent = summand.getKey().exponentOf(atom);
      if (exponent != 0 && exponent != 1) {
        return null;
      }
      (exponent == 0 ? rest : coefficient)
          .add(summand.getValue(), summand.getKey().times(Monomial.of(atom, -exponent)));
    }
    return new Linear(ring.node(rest.result()), ring.node(coefficient.result()), atom);
  }

  /** Lists the multiples of the second term whose subtraction cancels a summand of the first. */
  public Set<Rational> cancellingRatios(Node term, Node other) {
    Set<Rational> ratios = new LinkedHashSet<>();
    Polynomial first = expanded(term);
    Polynomial second = expanded(other);
    if (first != null && second != null) {
      for (Map.Entry<Monomial, Rational> summand : second.terms()) {
        graph.budget().spendOnNumbers(Graph.bits(summand.getValue()));
        ratios.add(first.coefficient(summand.getKey()).divide(summand.getValue()));
      }
    }
    ratios.remove(Rational.ZERO);
    return ratios;
  }

  /** Reads the term as a polynomial with rational coefficients in this variable, if it is one. */
  public @Nullable Univariate univariate(Node term, int variable) {
    Polynomial expanded = isPolynomial(term) ? expanded(term) : null;
    return expanded == null
        ? null
        : Univariate.of(expanded, graph.variable(variable), graph.budget());
  }

  /** Reads the term as a polynomial of degree two with rational coefficients, if it is one. */
  public @Nullable Quadratic quadratic(Node term) {
    Polynomial expanded = expanded(term);
    return expanded == null ? null : Quadratic.of(expanded, graph.budget());
  }

  private boolean isPolynomial(Node term) {
    for (Node node : graph.postOrder(term)) {
      if (!node.isClosed() && node.kind() == Node.Kind.APPLY && node.op().derivative() != null) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Polynomial expanded(Node term) {
    if (tooLargeToExpand.contains(term)) {
      return null;
    }
    long ceiling = graph.budget().restrict(STEPS_TO_EXPAND);
    try {
      return expanding().polynomial(term);
    } catch (Budget.Exhausted tooLarge) {
      graph.budget().restore(ceiling);
      graph.budget().check();
      tooLargeToExpand.add(term);
      return null;
    } finally {
      graph.budget().restore(ceiling);
    }
  }

  /** Returns each atom to the least power that it has in any summand, counting absence as 0. */
  private Monomial commonFactor(Polynomial polynomial, boolean denominatorOnly) {
    Monomial common = Monomial.ONE;
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Map.Entry<Monomial, Rational> summand : polynomial.terms()) {
      Monomial monomial = summand.getKey();
      for (int i = 0; i < monomial.size(); i++) {
        Node atom = monomial.atom(i);
        if (!seen.add(atom)) {
          continue;
        }
        graph.budget().spend(polynomial.size());
        int least = Integer.MAX_VALUE;
        for (Map.Entry<Monomial, Rational> other : polynomial.terms()) {
          least = Math.min(least, other.getKey().exponentOf(atom));
        }
        if (denominatorOnly ? least < 0 : !atom.isClosed()) {
          common = common.times(Monomial.of(atom, least));
        }
      }
    }
    return common;
  }

  /** No atom gains a negative power, since the divisor holds each atom's least one. */
  private static Polynomial divide(Ring ring, Polynomial polynomial, Monomial common) {
    return common.size() == 0
        ? polynomial
        : ring.distribute(polynomial, Polynomial.of(Rational.ONE, common.power(-1)));
  }

  private Rewriter collecting() {
    if (collecting == null) {
      collecting = new Rewriter(graph, false);
    }
    return collecting;
  }

  private Rewriter expanding() {
    if (expanding == null) {
      expanding = new Rewriter(graph, true);
    }
    return expanding;
  }
}
