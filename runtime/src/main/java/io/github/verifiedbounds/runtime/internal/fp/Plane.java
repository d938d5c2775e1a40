package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A linear relation that holds on a box: a node's value is {@code firstSlope * first + secondSlope
 * * second}, plus some member of {@code rest}.
 */
record Plane(Node first, double firstSlope, Node second, double secondSlope, Values rest) {
  /** Where the plane of a product touches it. A corner makes the plane exact along two edges. */
  enum Anchor {
    MIDDLE,
    LOW_LOW,
    LOW_HIGH,
    HIGH_LOW,
    HIGH_HIGH
  }

  /** Returns the node's plane, or null if its interval says more. */
  static @Nullable Plane of(Node node, Valuation valuation, Anchor anchor) {
    Values values = valuation.of(node);
    if (node.fixed || node.isLeaf() || !values.isBounded() || values.isNumber()) {
      return null;
    }
    Plane plane = null;
    Node copied = valuation.copied(node);
    if (!copied.is(node)) {
      plane = new Plane(copied, 1, copied, 0, Values.ZERO);
    } else if (node.kind == Kind.REAL) {
      plane = real(node, valuation, anchor);
    } else if (valuation.isTied(node)) {
      plane = new Plane(node.exact, 1, node.exact, 0, RoundingError.of(node, valuation));
    } else if (node.kind == Kind.TO_BITS || node.kind == Kind.FROM_BITS) {
      plane = bits(node, valuation);
    }
    boolean useful =
        plane != null
            && plane.rest.isBounded()
            && valuation.of(plane.first).isBounded()
            && valuation.of(plane.second).isBounded()
            && plane.rest.width() <= values.width() * (anchor == Anchor.MIDDLE ? 1 : 4);
    return useful ? plane : null;
  }

  private static @Nullable Plane real(Node node, Valuation valuation, Anchor anchor) {
    Node p = node.first();
    Node q = node.second();
    Values a = valuation.of(p).asReal();
    Values b = valuation.of(q).asReal();
    if (!a.isBounded() || !b.isBounded()) {
      return null;
    }
    return switch (node.op) {
      case ADD -> new Plane(p, 1, q, 1, Values.ZERO);
      case SUBTRACT -> new Plane(p, 1, q, -1, Values.ZERO);
      case NEGATE -> new Plane(p, -1, q, 0, Values.ZERO);
      case MULTIPLY -> product(p, q, a, b, Transfer.isSquare(node, valuation), anchor);
      default -> tangent(node, a, b);
    };
  }

  /** From a * b = y * a + x * b - x * y + (a - x) * (b - y), for any x and y. */
  private static Plane product(Node p, Node q, Values a, Values b, boolean square, Anchor anchor) {
    if (a.isNumber() || b.isNumber()) {
      return a.isNumber()
          ? new Plane(q, a.lo, q, 0, Values.ZERO)
          : new Plane(p, b.lo, p, 0, Values.ZERO);
    }
    double x = a.middle();
    double y = square ? x : b.middle();
    if (anchor != Anchor.MIDDLE) {
      x = anchor == Anchor.LOW_LOW || anchor == Anchor.LOW_HIGH ? a.lo : a.hi;
      y = anchor == Anchor.LOW_LOW || anchor == Anchor.HIGH_LOW ? b.lo : b.hi;
    }
    Values fromX = Reals.subtract(a, Reals.exactly(x));
    Values bend =
        square && x == y
            ? Reals.square(fromX)
            : Reals.multiply(fromX, Reals.subtract(b, Reals.exactly(y)));
    return new Plane(
        p, y, q, x, Reals.subtract(bend, Reals.multiply(Reals.exactly(x), Reals.exactly(y))));
  }

  /** By the mean value theorem, about the middle of the box. */
  private static @Nullable Plane tangent(Node node, Values a, Values b) {
    boolean binary = node.op.arity() == 2;
    Values first = a.isNumber() ? Values.ZERO : Slopes.of(node.op, false, a, b);
    Values second = !binary || b.isNumber() ? Values.ZERO : Slopes.of(node.op, true, a, b);
    if (!first.isBounded() || !second.isBounded()) {
      return null;
    }
    Values middle = Reals.apply(node.op, Reals.exactly(a.middle()), Reals.exactly(b.middle()));
    Values rest = Reals.add(Reals.add(middle, offset(first, a)), offset(second, b));
    return new Plane(node.first(), first.middle(), node.second(), second.middle(), rest);
  }

  /** Encloses slope * (x - m) - s * x, where m and s are the middles. */
  private static Values offset(Values slope, Values x) {
    Values s = Reals.exactly(slope.middle());
    Values m = Reals.exactly(x.middle());
    return Reals.subtract(
        Reals.multiply(Reals.subtract(slope, s), Reals.subtract(x, m)), Reals.multiply(s, m));
  }

  /** Within one binade of positive numbers, each step of the bits adds one ulp. */
  private static @Nullable Plane bits(Node node, Valuation valuation) {
    boolean toBits = node.kind == Kind.TO_BITS;
    Values number = valuation.of(toBits ? node.first() : node);
    if (!number.isBounded()
        || number.lo < 0x1p-900
        || Math.getExponent(number.lo) != Math.getExponent(Math.nextDown(number.hi))) {
      return null;
    }
    double ulp = number.grid == Grid.FLOAT ? Math.ulp((float) number.lo) : Math.ulp(number.lo);
    long start = FloatRanges.bits(number.grid, number.lo) - (long) (number.lo / ulp);
    Values base = Values.whole(start, start).asReal();
    return toBits
        ? new Plane(node.first(), 1 / ulp, node.first(), 0, base)
        : new Plane(node.first(), ulp, node.first(), 0, Reals.multiply(base, Reals.exactly(-ulp)));
  }
}
