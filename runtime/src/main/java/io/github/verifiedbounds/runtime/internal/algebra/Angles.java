package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Angle reduction, notable angles, and the addition formulas. */
final class Angles {
  private static final Rational HALF = Rational.of(1, 2);
  private static final int MAX_MULTIPLE = 12;
  private static final int MAX_SUMMANDS = 4;

  /** Notable angles are multiples of pi/12: a quarter turn has six. */
  private static final int NOTCHES = 6;

  private final Ring ring;
  private final Roots roots;

  private record Pair(Polynomial sin, Polynomial cos) {}

  Angles(Ring ring, Roots roots) {
    this.ring = ring;
    this.roots = roots;
  }

  Polynomial timesPi(Rational multiple) {
    return Polynomial.of(multiple, Monomial.of(ring.graph.pi(), 1));
  }

  /** Rewrites a sine, cosine or tangent. */
  Polynomial direct(Op op, Polynomial angle) {
    Rational halfTurns = angle.coefficient(Monomial.of(ring.graph.pi(), 1));
    if (op == Op.TAN && !ring.expands) {
      Polynomial reduced = angle.minus(timesPi(Rational.of(halfTurns.add(HALF).floor())));
      Node atom = reduced.soleAtom();
      if (atom != null && atom.is(Op.ATAN)) {
        return ring.meaning(atom.first());
      }
      if (angle.minus(timesPi(halfTurns)).size() != 0 || notch(halfTurns) == null) {
        return ring.atom(op, reduced);
      }
    }
    Pair pair = sineAndCosine(angle, halfTurns);
    if (op == Op.TAN) {
      return ring.multiply(pair.sin, ring.power(pair.cos, -1));
    }
    return op == Op.SIN ? pair.sin : pair.cos;
  }

  private Pair sineAndCosine(Polynomial angle, Rational halfTurns) {
    BigInteger quarters = halfTurns.multiply(Rational.of(2)).floor();
    Rational fraction = halfTurns.subtract(Rational.of(quarters).multiply(HALF));
    Polynomial rest = angle.minus(timesPi(halfTurns));
    Pair pair;
    if (rest.size() == 0) {
      pair = ofFraction(fraction);
    } else if (ring.expands && rest.size() <= MAX_SUMMANDS) {
      pair = ofFraction(fraction);
      for (Map.Entry<Monomial, Rational> term : rest.terms()) {
        pair = add(pair, ofMultiple(term.getValue(), term.getKey()));
      }
    } else {
      pair = ofUnit(rest.plus(timesPi(fraction)));
    }
    for (int turn = quarters.mod(BigInteger.valueOf(4)).intValue(); turn > 0; turn--) {
      pair = new Pair(pair.cos, pair.sin.negate());
    }
    return pair;
  }

  /** Handles a multiple of pi in [0, pi/2). */
  private Pair ofFraction(Rational fraction) {
    Integer notch = notch(fraction);
    if (notch != null) {
      return new Pair(notableSine(notch), notableSine(NOTCHES - notch));
    }
    if (fraction.compareTo(Rational.of(1, 4)) < 0) {
      return ofUnit(timesPi(fraction));
    }
    Pair complement = ofUnit(timesPi(HALF.subtract(fraction)));
    return new Pair(/* sin= */ complement.cos, /* cos= */ complement.sin);
  }

  private @Nullable Integer notch(Rational halfTurns) {
    Rational notches = halfTurns.multiply(Rational.of(2 * NOTCHES));
    if (!notches.isInteger()) {
      return null;
    }
    int notch = notches.numerator().mod(BigInteger.valueOf(NOTCHES)).intValue();
    return ring.expands || (notch != 1 && notch != NOTCHES - 1) ? notch : null;
  }

  private Polynomial notableSine(int notch) {
    return switch (notch) {
      case 0 -> Polynomial.ZERO;
      case 1 -> root(3, 8).minus(root(1, 8));
      case 2 -> Polynomial.of(HALF);
      case 3 -> root(1, 2);
      case 4 -> root(3, 4);
      case 5 -> root(3, 8).plus(root(1, 8));
      default -> Polynomial.ONE;
    };
  }

  private Polynomial root(int numerator, int denominator) {
    return roots.sqrt(Polynomial.of(Rational.of(numerator, denominator)));
  }

  private Pair ofMultiple(Rational coefficient, Monomial monomial) {
    BigInteger size = coefficient.numerator().abs();
    int multiple = size.compareTo(BigInteger.valueOf(MAX_MULTIPLE)) <= 0 ? size.intValue() : 1;
    Pair unit = ofUnit(Polynomial.of(coefficient.divide(Rational.of(multiple)), monomial));
    Pair pair = unit;
    for (int i = 1; i < multiple; i++) {
      pair = add(pair, unit);
    }
    return pair;
  }

  private Pair ofUnit(Polynomial angle) {
    if (angle.leadingCoefficient().signum() < 0) {
      Pair mirrored = ofUnit(angle.negate());
      return new Pair(mirrored.sin.negate(), mirrored.cos);
    }
    Node atom = angle.soleAtom();
    if (atom != null && (atom.is(Op.ASIN) || atom.is(Op.ACOS))) {
      Polynomial u = ring.meaning(atom.first());
      Polynomial other = roots.sqrt(Polynomial.ONE.minus(ring.power(u, 2)));
      return atom.is(Op.ASIN) ? new Pair(u, other) : new Pair(other, u);
    }
    if (atom != null && atom.is(Op.ATAN) && ring.expands) {
      Polynomial u = ring.meaning(atom.first());
      Polynomial cos = ring.power(roots.sqrt(Polynomial.ONE.plus(ring.power(u, 2))), -1);
      return new Pair(ring.multiply(u, cos), cos);
    }
    if (atom != null && atom.is(Op.ATAN2) && ring.expands) {
      Polynomial y = ring.meaning(atom.first());
      Polynomial x = ring.meaning(atom.second());
      Polynomial scale = ring.power(roots.sqrt(ring.power(x, 2).plus(ring.power(y, 2))), -1);
      return new Pair(ring.multiply(y, scale), ring.multiply(x, scale));
    }
    return new Pair(ring.atom(Op.SIN, angle), ring.atom(Op.COS, angle));
  }

  private Pair add(Pair a, Pair b) {
    return new Pair(
        ring.multiply(a.sin, b.cos).plus(ring.multiply(a.cos, b.sin)),
        ring.multiply(a.cos, b.cos).minus(ring.multiply(a.sin, b.sin)));
  }

  /** Rewrites an arcsine, arccosine or arctangent. */
  Polynomial inverse(Op op, Polynomial a) {
    Polynomial notable = notableInverse(op == Op.ATAN, a);
    if (op == Op.ACOS) {
      return notable == null && !ring.expands
          ? ring.atom(op, a)
          : timesPi(HALF).minus(inverse(Op.ASIN, a));
    }
    if (notable != null) {
      return notable;
    }
    return a.leadingCoefficient().signum() < 0
        ? ring.atom(op, a.negate()).negate()
        : ring.atom(op, a);
  }

  private @Nullable Polynomial notableInverse(boolean tangent, Polynomial a) {
    Monomial monomial = a.leadingMonomial();
    if (a.size() > 1
        || monomial.size() > 1
        || (monomial.size() == 1 && !monomial.atom(0).isClosed())) {
      return null;
    }
    for (int notch : tangent ? new int[] {0, 2, 3, 4} : new int[] {0, 2, 3, 4, 6}) {
      Polynomial value = notableSine(notch);
      if (tangent) {
        value = ring.multiply(value, ring.power(notableSine(NOTCHES - notch), -1));
      }
      boolean positive = a.minus(value).size() == 0;
      if (positive || a.plus(value).size() == 0) {
        return timesPi(Rational.of(positive ? notch : -notch, 2 * NOTCHES));
      }
    }
    return null;
  }
}
