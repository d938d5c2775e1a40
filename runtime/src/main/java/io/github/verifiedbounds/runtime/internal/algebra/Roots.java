package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Exact roots of rational numbers. */
final class Roots {
  private static final int MAX_BITS = 8192;
  private static final int[] SMALL_PRIMES = {
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47
  };

  private final Ring ring;

  Roots(Ring ring) {
    this.ring = ring;
  }

  /** Writes the root of a number over the roots of primes, so that sqrt(8) is 2*sqrt(2). */
  Polynomial sqrt(Polynomial a) {
    Rational value = a.constantTerm();
    if (!a.isConstant() || value.signum() < 0 || Graph.bits(value) > MAX_BITS) {
      return ring.atom(Op.SQRT, a);
    }
    Rational exact = root(value, 2);
    if (exact != null) {
      return Polynomial.of(exact);
    }
    Polynomial product = Polynomial.of(Rational.of(BigInteger.ONE, value.denominator()));
    for (Map.Entry<BigInteger, Integer> factor :
        factors(value.numerator().multiply(value.denominator())).entrySet()) {
      Rational base = Rational.of(factor.getKey());
      Rational whole = root(base, 2);
      Polynomial root =
          whole != null ? Polynomial.of(whole) : ring.atom(Op.SQRT, Polynomial.of(base));
      product = ring.multiply(product, ring.power(root, factor.getValue()));
    }
    return product;
  }

  @Nullable Polynomial cbrt(Polynomial a) {
    Rational root = a.isConstant() ? root(a.constantTerm().abs(), 3) : null;
    return root == null
        ? null
        : Polynomial.of(a.constantTerm().signum() < 0 ? root.negate() : root);
  }

  /** Splits a positive integer into powers of small primes and one rest. */
  SortedMap<BigInteger, Integer> factors(BigInteger positive) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    int twos = positive.getLowestSetBit();
    if (twos > 0) {
      factors.put(BigInteger.TWO, twos);
    }
    BigInteger rest = positive.shiftRight(twos);
    for (int small : SMALL_PRIMES) {
      BigInteger prime = BigInteger.valueOf(small);
      while (rest.mod(prime).signum() == 0) {
        ring.graph.budget().spend(10 + rest.bitLength() / 16);
        rest = rest.divide(prime);
        factors.put(prime, factors.getOrDefault(prime, 0) + 1);
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      factors.put(rest, 1);
    }
    return factors;
  }

  /** Returns the n-th root of a non-negative number if that is rational. */
  @Nullable Rational root(Rational value, int n) {
    if (Graph.bits(value) > MAX_BITS) {
      return null;
    }
    BigInteger numerator = floorRoot(value.numerator(), n);
    BigInteger denominator = floorRoot(value.denominator(), n);
    return numerator.pow(n).equals(value.numerator())
            && denominator.pow(n).equals(value.denominator())
        ? Rational.of(numerator, denominator)
        : null;
  }

  /** Newton's iteration falls from above until it reaches the floor of the root. */
  private BigInteger floorRoot(BigInteger value, int n) {
    if (value.signum() == 0) {
      return value;
    }
    BigInteger degree = BigInteger.valueOf(n);
    BigInteger root = BigInteger.ONE.shiftLeft((value.bitLength() + n - 1) / n);
    while (true) {
      ring.graph.budget().spendOnNumbers(value.bitLength());
      BigInteger next =
          root.multiply(degree).subtract(root).add(value.divide(root.pow(n - 1))).divide(degree);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
