package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of atoms, each to a nonzero integer power, in the order of their ids. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new Node[0], new int[0]);

  /** Keeps sums and products of exponents far from overflow. */
  static final int MAX_EXPONENT = 1 << 14;

  private final Node[] atoms;
  private final int[] exponents;

  private Monomial(Node[] atoms, int[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
  }

  static Monomial of(Node atom, int exponent) {
    return exponent == 0 ? ONE : new Monomial(new Node[] {atom}, new int[] {exponent});
  }

  int size() {
    return atoms.length;
  }

  Node atom(int index) {
    return atoms[index];
  }

  int exponent(int index) {
    return exponents[index];
  }

  int exponentOf(Node atom) {
    for (int i = 0; i < atoms.length; i++) {
      if (atoms[i] == atom) {
        return exponents[i];
      }
    }
    return 0;
  }

  long largestExponent() {
    long largest = 0;
    for (int exponent : exponents) {
      largest = Math.max(largest, Math.abs(exponent));
    }
    return largest;
  }

  Monomial times(Monomial other) {
    Node[] mergedAtoms = new Node[size() + other.size()];
    int[] merged = new int[mergedAtoms.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int order = i == size() ? 1 : j == other.size() ? -1 : atoms[i].id() - other.atoms[j].id();
      mergedAtoms[count] = order <= 0 ? atoms[i] : other.atoms[j];
      merged[count] = (order <= 0 ? exponents[i++] : 0) + (order >= 0 ? other.exponents[j++] : 0);
      if (merged[count] != 0) {
        count++;
      }
    }
    return new Monomial(Arrays.copyOf(mergedAtoms, count), Arrays.copyOf(merged, count));
  }

  /** Raises to a nonzero power. */
  Monomial power(int n) {
    int[] scaled = exponents.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Math.multiplyExact(scaled[i], n);
    }
    return new Monomial(atoms, scaled);
  }

  @Override
  public int compareTo(Monomial other) {
    for (int i = 0; i < Math.min(size(), other.size()); i++) {
      if (atoms[i] != other.atoms[i]) {
        return Integer.compare(atoms[i].id(), other.atoms[i].id());
      }
      if (exponents[i] != other.exponents[i]) {
        return Integer.compare(exponents[i], other.exponents[i]);
      }
    }
    return Integer.compare(size(), other.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial monomial && compareTo(monomial) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }
}
