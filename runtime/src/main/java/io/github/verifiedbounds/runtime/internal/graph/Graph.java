package io.github.verifiedbounds.runtime.internal.graph;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes and shares the nodes of one proof. The constructors fold constants and neutral elements: a
 * result equals the term asked for wherever that has a value, but may have a value in more places.
 */
public final class Graph {
  /** Larger constants stay unevaluated, and are left to intervals. */
  public static final int MAX_CONSTANT_BITS = 1 << 16;

  private static final int MAX_NODES = 500_000;
  private static final int STEPS_PER_NODE = 8;

  private final Budget budget;
  private final Node zero;
  private final Node one;
  private @Nullable Node[] table = new Node[128];
  private int size;
  private int visit;

  /** Creates an empty graph whose work is charged to the budget. */
  public Graph(Budget budget) {
    this.budget = budget;
    zero = constant(Rational.ZERO);
    one = constant(Rational.ONE);
  }

  /** Returns the budget of the proof. */
  public Budget budget() {
    return budget;
  }

  /** Tells whether half of the nodes that a proof may make are made. */
  public boolean isCrowded() {
    return size > MAX_NODES / 2;
  }

  /** Returns the bits that a number takes. */
  public static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }

  /** Returns 0. */
  public Node zero() {
    return zero;
  }

  /** Returns 1. */
  public Node one() {
    return one;
  }

  /** Returns pi. */
  public Node pi() {
    return intern(Node.Kind.APPLY, Op.PI, null, null, Rational.ZERO, 0);
  }

  /** Returns a rational number. */
  public Node constant(Rational value) {
    budget.spendOnNumbers(bits(value));
    return intern(Node.Kind.CONSTANT, Op.PI, null, null, value, 0);
  }

  /** Returns an integer. */
  public Node constant(long value) {
    return constant(Rational.of(value));
  }

  /** Returns the variable with this index. */
  public Node variable(int index) {
    return intern(Node.Kind.VARIABLE, Op.PI, null, null, Rational.ZERO, index);
  }

  /** Returns a + b. */
  public Node add(Node a, Node b) {
    if (a == zero || b == zero) {
      return a == zero ? b : a;
    }
    return foldable(a, b) ? constant(a.value.add(b.value)) : commuted(Op.ADD, a, b);
  }

  /** Returns a - b. */
  public Node subtract(Node a, Node b) {
    if (b == zero || a == b) {
      return a == b ? zero : a;
    }
    if (a == zero) {
      return negate(b);
    }
    return foldable(a, b) ? constant(a.value.subtract(b.value)) : plain(Op.SUBTRACT, a, b);
  }

  /** Returns -a. */
  public Node negate(Node a) {
    if (a.isConstant()) {
      return constant(a.value.negate());
    }
    return a.is(Op.NEGATE) ? a.first : plain(Op.NEGATE, a, a);
  }

  /** Returns a * b. */
  public Node multiply(Node a, Node b) {
    if (a == zero || b == zero) {
      return zero;
    }
    if (a == one || b == one) {
      return a == one ? b : a;
    }
    if (foldable(a, b)) {
      return constant(a.value.multiply(b.value));
    }
    return a == b ? power(a, 2) : commuted(Op.MULTIPLY, a, b);
  }

  /** Returns a / b. */
  public Node divide(Node a, Node b) {
    if (b == one || (a == zero && b != zero)) {
      return a;
    }
    return b != zero && foldable(a, b) ? constant(a.value.divide(b.value)) : plain(Op.DIVIDE, a, b);
  }

  /** Returns a power with an integer exponent, which may be negative. */
  public Node power(Node base, int exponent) {
    if (exponent < 0) {
      return divide(one, power(base, Math.negateExact(exponent)));
    }
    if (exponent <= 1 || base == one || base == zero) {
      return exponent == 0 ? one : base;
    }
    if (base.isConstant() && (long) bits(base.value) * exponent <= MAX_CONSTANT_BITS) {
      return constant(base.value.pow(exponent));
    }
    return intern(Node.Kind.POWER, Op.POW, base, base, Rational.ZERO, exponent);
  }

  /** Applies a function of one argument. */
  public Node apply(Op op, Node argument) {
    return apply(op, argument, argument);
  }

  /** Applies an operation; one with a single argument ignores the second. */
  public Node apply(Op op, Node a, Node b) {
    return switch (op) {
      case PI -> pi();
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> multiply(a, b);
      case DIVIDE -> divide(a, b);
      case NEGATE -> negate(a);
      case POW -> isSmallInteger(b) ? power(a, b.value.floor().intValue()) : plain(op, a, b);
      default -> plain(op, a, op.arity() == 1 ? a : b);
    };
  }

  /** Tells whether the node is an integer that can be the exponent of a {@code POWER}. */
  public static boolean isSmallInteger(Node node) {
    return node.isConstant()
        && node.value.isInteger()
        && node.value.numerator().bitLength() < Integer.SIZE - 1;
  }

  /** Returns the slope of {@code abs} at the argument. */
  public Node step(Node argument) {
    return intern(Node.Kind.STEP, Op.ABS, argument, argument, Rational.ZERO, 0);
  }

  /** Returns the slope of a term that is constant between its jumps. */
  public Node level(Node jumping) {
    return intern(Node.Kind.LEVEL, Op.FLOOR, jumping, jumping, Rational.ZERO, 0);
  }

  /** Returns a node like the given one, which is no leaf, with other arguments. */
  public Node rebuild(Node node, Node a, Node b) {
    if (a == node.first && b == node.second) {
      return node;
    }
    return switch (node.kind) {
      case POWER -> power(a, node.number);
      case STEP -> step(a);
      case LEVEL -> level(a);
      default -> apply(node.op, a, b);
    };
  }

  /** Replaces subterms, all at once. */
  public Node replace(Node root, Map<Node, Node> replacements) {
    IdentityHashMap<Node, Node> images = new IdentityHashMap<>();
    for (Map.Entry<Node, Node> replacement : replacements.entrySet()) {
      images.put(replacement.getKey(), replacement.getValue());
    }
    for (Node node : postOrder(root)) {
      if (!node.isLeaf() && !images.containsKey(node)) {
        Node a = images.getOrDefault(node.first, node.first);
        images.put(node, rebuild(node, a, images.getOrDefault(node.second, node.second)));
      }
    }
    return images.getOrDefault(root, root);
  }

  /** Puts a term in the place of a variable. */
  public Node substitute(Node root, int variable, Node value) {
    return root.mentions(variable) ? replace(root, Map.of(variable(variable), value)) : root;
  }

  /** Tells whether the term holds a function with jumps, applied to a variable. */
  public boolean mayJump(Node term) {
    for (Node node : postOrder(term)) {
      if (!node.isClosed() && (node.isRounding() || node.is(Op.ATAN2))) {
        return true;
      }
    }
    return false;
  }

  /** Lists every subterm of the roots once, each after its arguments. */
  public List<Node> postOrder(Node... roots) {
    int mark = ++visit;
    List<Node> order = new ArrayList<>();
    ArrayDeque<Node> pending = new ArrayDeque<>();
    for (Node root : roots) {
      if (root.visit != mark) {
        pending.addLast(root);
      }
      while (!pending.isEmpty()) {
        Node node = pending.getLast();
        if (!node.isLeaf() && node.first.visit != mark) {
          pending.addLast(node.first);
        } else if (!node.isLeaf() && node.second.visit != mark) {
          pending.addLast(node.second);
        } else {
          node.visit = mark;
          order.add(pending.removeLast());
        }
      }
    }
    budget.spend(3L * order.size());
    return order;
  }

  private static boolean foldable(Node a, Node b) {
    return a.isConstant() && b.isConstant() && bits(a.value) + bits(b.value) <= MAX_CONSTANT_BITS;
  }

  private Node commuted(Op op, Node a, Node b) {
    return a.id <= b.id ? plain(op, a, b) : plain(op, b, a);
  }

  private Node plain(Op op, Node a, Node b) {
    return intern(Node.Kind.APPLY, op, a, b, Rational.ZERO, 0);
  }

  private Node intern(
      Node.Kind kind, Op op, @Nullable Node a, @Nullable Node b, Rational value, int number) {
    budget.spend(STEPS_PER_NODE);
    int hash = a == null || b == null ? value.hashCode() : a.id * 92_821 + b.id * 31;
    hash = (hash + number * 8191 + op.symbol().hashCode()) * 0x9E3779B9;
    hash ^= hash >>> 15;
    int index = hash & (table.length - 1);
    for (Node node = table[index]; node != null; node = table[index]) {
      if (node.hash == hash
          && node.kind == kind
          && node.op == op
          && node.number == number
          && (a == null ? node.value.equals(value) : node.first == a && node.second == b)) {
        return node;
      }
      index = (index + 1) & (table.length - 1);
    }
    if (size == MAX_NODES) {
      budget.spend(Long.MAX_VALUE);
    }
    Node node = new Node(size++, kind, op, a, b, value, number, hash);
    table[index] = node;
    if (2 * size > table.length) {
      grow();
    }
    return node;
  }

  private void grow() {
    @Nullable Node[] larger = new Node[4 * table.length];
    for (Node node : table) {
      if (node != null) {
        int index = node.hash & (larger.length - 1);
        while (larger[index] != null) {
          index = (index + 1) & (larger.length - 1);
        }
        larger[index] = node;
      }
    }
    table = larger;
  }
}
