package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows that one value is at most another from how both are made, where intervals cannot. It rests
 * on rounding being monotone: a rounded sum of a value and something positive is no less than that
 * value, and so on.
 */
final class Order {
  private static final int FUEL = 48;
  private static final int DEPTH = 7;

  private final Propagation state;
  private final List<Node> facts;
  private int fuel;
  private int spent;

  /** One bit for each fact that the present chain of reasoning has used. */
  private int factsInUse;

  /** A node's number, or its negative. */
  record Signed(Node node, boolean negated) {
    Signed negate() {
      return new Signed(node, !negated);
    }

    boolean is(Signed other) {
      return node.is(other.node) && negated == other.negated;
    }
  }

  Order(Propagation state, List<Node> facts) {
    this.state = state;
    this.facts = facts;
  }

  /** Returns the steps taken since the last call. */
  int takeSpent() {
    int steps = spent;
    spent = 0;
    return steps;
  }

  Signed signed(Node start, boolean negated) {
    Node node = state.source(start);
    boolean flip = negated;
    while (node.is(Op.NEGATE) || (node.is(Op.ABS) && hasOneSign(state.of(node.first())))) {
      flip ^= node.op == Op.NEGATE || state.of(node.first()).lo < 0;
      node = state.source(node.first());
    }
    return new Signed(node, flip);
  }

  private static boolean hasOneSign(Values values) {
    return values.lo >= 0 || values.hi <= 0;
  }

  double upper(Signed a) {
    return a.negated ? -state.of(a.node).lo : state.of(a.node).hi;
  }

  double lower(Signed a) {
    return -upper(a.negate());
  }

  /** Returns the size of the divisor if this is a remainder and that has one sign; else null. */
  private @Nullable Signed modulus(Signed a) {
    if (a.node.kind != Kind.REMAINDER || !state.of(a.node).isDefined()) {
      return null;
    }
    Values divisor = state.of(a.node.second());
    return divisor.contains(0) ? null : signed(a.node.second(), divisor.hi < 0);
  }

  boolean isKnownLess(Signed a, Signed b) {
    Signed above = modulus(a);
    Signed below = modulus(b);
    if ((above != null && above.is(b)) || (below != null && below.is(a.negate()))) {
      return true;
    }
    for (Node fact : facts) {
      if ((fact.kind == Kind.LESS) == state.of(fact).isTrue() && isUsable(fact)) {
        Signed small = side(fact, true);
        Signed large = side(fact, false);
        if ((small.is(a) && large.is(b)) || (small.is(b.negate()) && large.is(a.negate()))) {
          return true;
        }
      }
    }
    spent += facts.size() / 4;
    return false;
  }

  private boolean isUsable(Node fact) {
    return state.of(fact.first()).isDefined() && state.of(fact.second()).isDefined();
  }

  private Signed side(Node fact, boolean smaller) {
    return signed(state.of(fact).isTrue() == smaller ? fact.first() : fact.second(), false);
  }

  boolean atMost(Signed a, Signed b) {
    fuel = FUEL;
    return atMost(a, b, DEPTH);
  }

  private boolean atMost(Signed a, Signed b, int depth) {
    if (!state.of(a.node).isDefined() || !state.of(b.node).isDefined()) {
      return false;
    }
    if (a.is(b) || upper(a) <= lower(b)) {
      return true;
    }
    if (depth == 0 || fuel <= 0 || lower(a) > upper(b)) {
      return false;
    }
    fuel--;
    spent += 1 + facts.size() / 2;
    return alike(a, b, depth - 1)
        || raised(a, b, depth - 1)
        || raised(b.negate(), a.negate(), depth - 1);
  }

  /** Compares two values that are made in the same way, part by part. */
  private boolean alike(Signed a, Signed b, int depth) {
    Node p = a.node;
    Node q = b.node;
    if (p.tie == Tie.NEAREST && q.tie == Tie.NEAREST && p.type == q.type) {
      return state.isTied(p)
          && state.isTied(q)
          && atMost(signed(p.exact, a.negated), signed(q.exact, b.negated), depth);
    }
    if (isSum(p) && isSum(q)) {
      for (int i = 0; i < 2; i++) {
        if (atMost(term(a, 0), term(b, i), depth) && atMost(term(a, 1), term(b, 1 - i), depth)) {
          return true;
        }
      }
    }
    if (p.is(Op.SQRT) && q.is(Op.SQRT) && a.negated == b.negated) {
      return atMost(signed(p.first(), a.negated), signed(q.first(), a.negated), depth);
    }
    if (Transfer.isSquare(p, state) && Transfer.isSquare(q, state) && a.negated == b.negated) {
      Signed small = signed((a.negated ? q : p).first(), false);
      Signed large = signed((a.negated ? p : q).first(), false);
      large = upper(large) <= 0 ? large.negate() : large;
      return atMost(small, large, depth) && atMost(small.negate(), large, depth);
    }
    boolean scaled = (p.is(Op.MULTIPLY) || p.is(Op.DIVIDE)) && q.is(p.op);
    for (int i = p.op == Op.DIVIDE ? 1 : 0; scaled && i < 2; i++) {
      Node factor = state.source(p.operands[i]);
      if (factor.is(state.source(q.operands[i])) && hasOneSign(state.of(factor))) {
        boolean flip = state.of(factor).lo < 0;
        return atMost(
            signed(p.operands[1 - i], a.negated ^ flip),
            signed(q.operands[1 - i], b.negated ^ flip),
            depth);
      }
    }
    return false;
  }

  static boolean isSum(Node node) {
    return node.is(Op.ADD) || node.is(Op.SUBTRACT);
  }

  Signed term(Signed sum, int index) {
    return signed(sum.node.operands[index], sum.negated ^ (index == 1 && sum.node.is(Op.SUBTRACT)));
  }

  /** Tries each value that is known to be at least {@code a} in its place. */
  private boolean raised(Signed a, Signed b, int depth) {
    if (raisedByParts(a, b, depth)) {
      return true;
    }
    for (int i = 0; i < facts.size(); i++) {
      Node fact = facts.get(i);
      if ((factsInUse >> i & 1) == 0 && isUsable(fact)) {
        Signed small = side(fact, true);
        Signed large = side(fact, false);
        factsInUse ^= 1 << i;
        boolean follows =
            (small.is(a) && atMost(large, b, depth))
                || (large.is(a.negate()) && atMost(small.negate(), b, depth));
        factsInUse ^= 1 << i;
        if (follows) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean raisedByParts(Signed a, Signed b, int depth) {
    Node node = a.node;
    if (node.kind == Kind.REAL) {
      return node.operands.length > 0 && raisedReal(a, b, depth);
    }
    if (node.kind == Kind.CHOOSE && node.operands.length == 3) {
      return atMost(signed(node.option(0), a.negated), b, depth)
          && atMost(signed(node.option(1), a.negated), b, depth);
    }
    Signed modulus = modulus(a);
    if (modulus != null) {
      // A remainder lies between zero and the dividend.
      return atMost(modulus, b, depth)
          || (lower(b) >= 0 && atMost(signed(node.first(), a.negated), b, depth));
    }
    if (!state.isTied(node)) {
      return false;
    }
    if (a.negated && isRootOfSquare(node, b.node)) {
      return true;
    }

    // Rounding never crosses a number that it could have rounded to.
    boolean staysBelow =
        (node.tie == Tie.NEAREST || (node.tie == Tie.APPROXIMATE && node.function.ulps() == 1))
            ? b.node.type == node.type || b.node.type == JavaType.FLOAT
            : node.tie == (a.negated ? Tie.CEIL : Tie.FLOOR)
                || (node.tie == Tie.TRUNCATE && lower(signed(node.exact, a.negated)) >= 0)
                || (node.tie.roundsToInteger() && b.node.type.isIntegral());
    return staysBelow && atMost(signed(node.exact, a.negated), b, depth);
  }

  private boolean raisedReal(Signed a, Signed b, int depth) {
    Node node = a.node;
    Signed first = signed(node.first(), a.negated);
    if (isMeanBelow(a, b, depth)) {
      return true;
    }
    return switch (node.op) {
      case SIN, ATAN -> lower(first) >= 0 && atMost(first, b, depth);
      case MIN, MAX, ABS -> {
        Signed second = node.op == Op.ABS ? first.negate() : signed(node.second(), a.negated);
        yield (node.op == Op.MIN) == a.negated
            ? atMost(first, b, depth) && atMost(second, b, depth)
            : atMost(first, b, depth) || atMost(second, b, depth);
      }
      case ADD, SUBTRACT ->
          (upper(term(a, 1)) <= 0 && atMost(first, b, depth))
              || (upper(first) <= 0 && atMost(term(a, 1), b, depth));
      case MULTIPLY ->
          shrunk(first, state.of(node.second()), b, depth)
              || shrunk(signed(node.second(), a.negated), state.of(node.first()), b, depth);
      case DIVIDE -> shrunk(first, Reals.divide(Values.ONE, state.of(node.second())), b, depth);
      default -> false;
    };
  }

  /** Twice {@code b} is on the grid, so the rounded sum of two values below it cannot pass that. */
  private boolean isMeanBelow(Signed a, Signed b, int depth) {
    Node mean = a.node;
    boolean swapped = mean.op == Op.MULTIPLY && mean.first().isConstant();
    Values factor = state.of(swapped ? mean.first() : mean.second());
    Node sum = state.source(swapped ? mean.second() : mean.first());
    return (mean.op == Op.MULTIPLY || mean.op == Op.DIVIDE)
        && factor.isNumber()
        && factor.lo == (mean.op == Op.DIVIDE ? 2 : 0.5)
        && sum.kind == Kind.ADD
        && sum.type == b.node.type
        && state.isTied(sum)
        && atMost(signed(sum.first(), a.negated), b, depth)
        && atMost(signed(sum.second(), a.negated), b, depth);
  }

  /**
   * Whether {@code a} times a factor is at most {@code b}, because {@code a} or its negative is.
   */
  private boolean shrunk(Signed a, Values factor, Signed b, int depth) {
    if (factor.magnitude() <= 1) {
      // The product lies between a and zero, or between -a and zero.
      return ((factor.lo < 0 && factor.hi > 0) || lower(b) >= 0)
          && (factor.hi <= 0 || atMost(a, b, depth))
          && (factor.lo >= 0 || atMost(a.negate(), b, depth));
    }
    Signed aligned = factor.hi < 0 ? a.negate() : a;
    return factor.leastMagnitude() >= 1 && upper(aligned) <= 0 && atMost(aligned, b, depth);
  }

  /**
   * Whether a rounded root is at least {@code |x|}. In binary arithmetic the rounded root of the
   * rounded square of x is exactly |x|, unless the square underflows; and then x is below a root
   * that is not tiny.
   */
  private boolean isRootOfSquare(Node root, Node x) {
    Node exact = root.exact;
    if (root.type == JavaType.FLOAT && exact.kind == Kind.SQRT && state.isTied(exact)) {
      exact = exact.exact;
    }
    double tiny = root.type == JavaType.FLOAT ? 0x1p-62 : 0x1p-510;
    return root.tie == Tie.NEAREST
        && exact.is(Op.SQRT)
        && (x.type == root.type || x.type == JavaType.FLOAT)
        && Math.max(state.of(root).lo, state.of(x).leastMagnitude()) >= tiny
        && holdsSquare(state.source(exact.first()), x, root.type, DEPTH);
  }

  private boolean holdsSquare(Node sum, Node x, JavaType type, int depth) {
    if (depth == 0 || sum.type != type || sum.tie != Tie.NEAREST || !state.isTied(sum)) {
      return false;
    }
    Node a = state.source(sum.first());
    Node b = state.source(sum.second());
    if (sum.kind == Kind.MULTIPLY) {
      return a.is(b) && signed(a, false).node.is(x);
    }
    return sum.kind == Kind.ADD
        && state.of(a).lo >= 0
        && state.of(b).lo >= 0
        && (holdsSquare(a, x, type, depth - 1) || holdsSquare(b, x, type, depth - 1));
  }
}
