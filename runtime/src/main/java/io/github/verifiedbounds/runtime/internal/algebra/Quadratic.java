package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A polynomial of degree at most two in any atoms, as the matrix M of (1, x)' M (1, x). */
public final class Quadratic {
  private static final int MAX_ATOMS = 32;

  private final Rational[][] matrix;
  private final Budget budget;

  private Quadratic(Rational[][] matrix, Budget budget) {
    this.matrix = matrix;
    this.budget = budget;
  }

  /** A monomial that is a square counts as one more atom, so x^4 - 2*x^2*y + y^2 qualifies. */
  static @Nullable Quadratic of(Polynomial polynomial, Budget budget) {
    if (polynomial.size() > MAX_ATOMS * MAX_ATOMS) {
      return null;
    }
    List<Monomial> basis = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : polynomial.terms()) {
      Monomial root = squareRoot(term.getKey());
      if (root != null && term.getValue().signum() > 0) {
        basis.add(root);
      }
    }
    if (basis.size() > MAX_ATOMS) {
      return null;
    }
    Rational[][] matrix = new Rational[basis.size()][basis.size()];
    Set<Monomial> placed = new TreeSet<>();
    for (int gap = 0; gap < basis.size(); gap++) {
      for (int i = 0; i + gap < basis.size(); i++) {
        Monomial product = basis.get(i).times(basis.get(i + gap));
        Rational coefficient = polynomial.coefficient(product);
        boolean fresh = coefficient.signum() != 0 && placed.add(product);
        Rational entry = fresh ? coefficient.divide(Rational.of(gap == 0 ? 1 : 2)) : Rational.ZERO;
        matrix[i][i + gap] = entry;
        matrix[i + gap][i] = entry;
      }
    }
    return placed.size() == polynomial.size() ? new Quadratic(matrix, budget) : null;
  }

  private static @Nullable Monomial squareRoot(Monomial monomial) {
    Monomial root = Monomial.ONE;
    for (int i = 0; i < monomial.size(); i++) {
      if (monomial.exponent(i) % 2 != 0) {
        return null;
      }
      root = root.times(Monomial.of(monomial.atom(i), monomial.exponent(i) / 2));
    }
    return root;
  }

  /** Tells whether completing squares shows the polynomial to be a sum of squares. */
  public boolean isSumOfSquares() {
    int size = matrix.length;
    Rational[][] rest = new Rational[size][];
    for (int i = 0; i < size; i++) {
      rest[i] = matrix[i].clone();
    }
    for (int k = 0; k < size; k++) {
      Rational pivot = rest[k][k];
      if (pivot.signum() < 0) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        if (rest[i][k].signum() == 0) {
          continue;
        }
        if (pivot.signum() == 0) {
          return false;
        }
        Rational ratio = rest[i][k].divide(pivot);
        for (int j = k + 1; j < size; j++) {
          budget.spendOnNumbers(Graph.bits(ratio) + Graph.bits(rest[k][j]));
          rest[i][j] = rest[i][j].subtract(ratio.multiply(rest[k][j]));
        }
      }
    }
    return true;
  }
}
