package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the nodes of one claim. Equal computations become one node, so a value that is used twice
 * is known to be the same; a node that can take only one value becomes a constant.
 */
final class Graph {
  static final int MAX_NODES = 200_000;
  private static final int MAX_SHARED_CONSTANTS = 50_000;
  private static final int MAX_PRECISE_NODES = 4_000;
  private static final int CONSTANT_BITS = 128;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Key, Node> shared = new HashMap<>();
  private final Map<Key, Node> constants = new HashMap<>();
  private final Map<Rational, Node> numbers = new HashMap<>();
  private final Drifts drifts = new Drifts(Valuation.EVERYWHERE, null, true);
  private final Node pi;
  private boolean followsExactRun;
  private int preciseNodes;
  private final boolean hasExactRun;

  /** Thrown when the unrolled code is too large. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  Graph(boolean hasExactRun) {
    this.hasExactRun = hasExactRun;
    pi = new Node(Kind.REAL, Node.REAL);
    pi.values = Values.real(Math.PI, Math.nextUp(Math.PI));
    pi.precise = Propagation.enclose(pi, CONSTANT_BITS);
    register(pi);
  }

  boolean isHalfFull() {
    return nodes.size() > MAX_NODES / 2;
  }

  Node node(int id) {
    return nodes.get(id);
  }

  /** Says whether the exact run matters to the nodes to come, and returns the former setting. */
  boolean followExactRun(boolean follow) {
    boolean before = followsExactRun;
    followsExactRun = follow;
    return before;
  }

  Node constant(JavaType type, Values value) {
    if (type == JavaType.BOOLEAN) {
      return value.isTrue() ? Node.TRUE : Node.FALSE;
    }
    if (constants.size() > MAX_SHARED_CONSTANTS) {
      constants.clear();
    }
    long bits = value.grid == Grid.INTEGER ? value.least : Double.doubleToLongBits(value.lo);
    Node node = Node.constant(type, value);
    Node known = constants.putIfAbsent(new Key(node, value.nan ? -1 : bits), node);
    return known == null ? node : known;
  }

  Node constant(JavaType type, double value) {
    return constant(type, Values.point(Values.gridOf(type), value));
  }

  Node whole(JavaType type, long value) {
    return constant(type, Values.whole(value, value));
  }

  /** Returns a real constant. */
  Node number(Rational value) {
    Node known = numbers.get(value);
    if (known == null) {
      Enclosure precise = Enclosure.of(value, CONSTANT_BITS);
      Values values = Values.of(precise);
      if (values.isPoint()) {
        return constant(Node.REAL, values);
      }
      known = Node.constant(Node.REAL, values);
      known.number = value;
      known.precise = precise;
      known.isWhole = value.isInteger();
      numbers.put(value, register(known));
    }
    return known;
  }

  /** Returns a floating literal that stands for another number in the exact run. */
  Node literal(JavaType type, double value, @Nullable Term written) {
    Node plain = constant(type, value);
    if (written == null || !followsExactRun || !plain.values.isBounded()) {
      return plain;
    }
    Node meant = written instanceof Term.Constant decimal ? number(decimal.value()) : pi;
    if (meant.isConstant() && meant.values.lo == value) {
      return plain;
    }
    Node node = new Node(Kind.CONSTANT, type);
    node.values = plain.values;
    node.written = meant;
    Node known = shared.putIfAbsent(new Key(new Node(Kind.CONSTANT, type, plain, meant), 0), node);
    if (known != null) {
      return known;
    }
    Enclosure ideal = Propagation.enclose(meant, 2 * CONSTANT_BITS);
    Values error = Values.of(plain.values.enclosure().subtract(ideal, CONSTANT_BITS));
    register(node).drift = Drift.own(error, meant.values);
    return node;
  }

  /** Returns a new input or unknown. */
  Node leaf(Kind kind, JavaType type, Values values, String name) {
    if (values.isPoint() && kind == Kind.UNKNOWN && !followsExactRun) {
      return constant(type, values);
    }
    Node node = new Node(kind, type);
    node.values = values;
    node.name = name;
    node.fixed = false;
    node.isWhole = type.isIntegral();
    return register(node);
  }

  Node real(Op op, Node... operands) {
    if (op == Op.PI) {
      return pi;
    }
    Node last = operands[operands.length - 1];
    if (isPlainNumber(operands[0]) && isPlainNumber(last) && !followsExactRun) {
      Rational exact = Fractions.apply(op, fraction(operands[0]), fraction(last));
      if (exact != null) {
        return number(exact);
      }
    }
    Node[] all =
        op == Op.MIN || op == Op.MAX
            ? new Node[] {operands[0], operands[1], less(operands[0], operands[1])}
            : operands;
    Node node = new Node(Kind.REAL, Node.REAL, all);
    node.op = op;
    return add(node);
  }

  private static boolean isPlainNumber(Node node) {
    return node.isConstant() || node.number != null;
  }

  private static @Nullable Rational fraction(Node node) {
    return node.number == null ? Fractions.of(node.values) : node.number;
  }

  /** Returns a conversion that checks nothing. */
  Node convert(JavaType type, @Nullable Site site, Node node) {
    return node.type == type ? node : apply(Kind.CONVERT, type, site, node);
  }

  /** Returns a Java operation. */
  Node apply(Kind kind, JavaType type, @Nullable Site site, Node... operands) {
    Node node = new Node(kind, type, operands);
    node.site = site;
    node.tie = Ties.of(node);
    return add(node);
  }

  /** Returns a new node for each call: two calls with one argument need not agree. */
  Node approximate(Library function, Site site, Node... operands) {
    Node node = new Node(Kind.APPROXIMATE, JavaType.DOUBLE, operands);
    node.site = site;
    node.function = function;
    node.tie = Tie.APPROXIMATE;
    node.exact = Ties.exact(node, this);
    return settle(evaluate(node));
  }

  /** Returns a node that has its Java value in the exact run too. */
  Node opaque(Node node) {
    if (node.type == JavaType.ARRAY && !node.drift.isNone()) {
      // A reference must stay a choice among arrays.
      List<Node> options = new ArrayList<>();
      for (int i = 1; i < node.operands.length; i++) {
        options.add(opaque(node.operands[i]));
      }
      return select(opaque(node.first()), node.type, options);
    }
    return node.drift.isNone() ? node : apply(Kind.OPAQUE, node.type, node.site, node);
  }

  Node less(Node a, Node b) {
    return a.is(b) ? Node.FALSE : apply(Kind.LESS, JavaType.BOOLEAN, null, a, b);
  }

  Node atMost(Node a, Node b) {
    return a.is(b) ? not(test(Kind.IS_NAN, a)) : apply(Kind.AT_MOST, JavaType.BOOLEAN, null, a, b);
  }

  Node equal(Node a, Node b) {
    return and(atMost(a, b), atMost(b, a));
  }

  Node test(Kind kind, Node a) {
    return apply(kind, JavaType.BOOLEAN, null, a);
  }

  Node not(Node a) {
    return choose(a, Node.FALSE, Node.TRUE);
  }

  Node and(Node a, Node b) {
    return choose(a, b, Node.FALSE);
  }

  Node or(Node a, Node b) {
    return choose(a, Node.TRUE, b);
  }

  Node differ(Node a, Node b) {
    return a.is(b) ? Node.FALSE : choose(a, not(b), b);
  }

  Node choose(Node condition, Node then, Node otherwise) {
    if (condition.isConstant()) {
      return condition.values.isTrue() ? then : otherwise;
    }
    if (then.is(otherwise)) {
      return then;
    }
    if (then.is(Node.TRUE) && otherwise.is(Node.FALSE)) {
      return condition;
    }
    boolean negation =
        condition.kind == Kind.CHOOSE
            && condition.first().type == JavaType.BOOLEAN
            && condition.option(0).is(Node.TRUE)
            && condition.option(1).is(Node.FALSE);
    return negation
        ? choose(condition.first(), otherwise, then)
        : add(new Node(Kind.CHOOSE, then.type, condition, otherwise, then));
  }

  /** Returns the option at an index, which is clamped. */
  Node select(Node index, JavaType type, List<Node> options) {
    if (index.isConstant()) {
      return options.get((int) Math.max(0, Math.min(options.size() - 1, index.values.least)));
    }
    Node[] operands = new Node[options.size() + 1];
    operands[0] = index;
    for (int i = 0; i < options.size(); i++) {
      operands[i + 1] = options.get(i);
    }
    return add(new Node(Kind.CHOOSE, type, operands));
  }

  private Node add(Node node) {
    if (isFoldable(node)) {
      Values value = Transfer.of(node, Valuation.EVERYWHERE);
      if (value.isPoint() && value.isBounded()) {
        return constant(node.type, value);
      }
    }
    // What is folded away differs between the two settings.
    Key key = new Key(node, followsExactRun ? 1 : 0);
    Node known = shared.get(key);
    if (known == null) {
      node.exact = Ties.exact(node, this);
      known = evaluate(node);
      shared.put(key, known);
    }
    return settle(known);
  }

  /** Long loops over constants leave no nodes behind. */
  private boolean isFoldable(Node node) {
    boolean plain = !followsExactRun || node.tie != Tie.NEAREST;
    for (Node operand : node.operands) {
      plain &= operand.isConstant();
    }
    return plain;
  }

  private Node evaluate(Node node) {
    for (Node operand : node.operands) {
      node.fixed &= operand.fixed;
    }
    node.values = Transfer.of(node, Valuation.EVERYWHERE);
    boolean worthMore = node.kind == Kind.REAL && node.fixed && !node.values.isPoint();
    if (worthMore && node.values.isDefined() && ++preciseNodes <= MAX_PRECISE_NODES) {
      Enclosure a = node.first().enclosure();
      Enclosure b = node.second().enclosure();
      Enclosure precise = Reals.apply(node.op, a, b, CONSTANT_BITS).withDefined(true);
      node.precise = precise;
      node.values = node.values.meet(Values.of(precise));
    }
    node.isWhole = isWhole(node);
    return register(node);
  }

  private static boolean isWhole(Node node) {
    if (node.kind != Kind.REAL) {
      return node.type.isIntegral() || node.tie.roundsToInteger();
    }
    return switch (node.op) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, ABS, MIN, MAX ->
          node.first().isWhole && node.second().isWhole;
      default -> false;
    };
  }

  private Node register(Node node) {
    if (nodes.size() >= MAX_NODES) {
      throw new TooLarge();
    }
    node.id = nodes.size();
    nodes.add(node);
    if (hasExactRun) {
      node.drift = drifts.derive(node);
    }
    return node;
  }

  private Node settle(Node node) {
    boolean single = node.values.isPoint() && !node.values.nan;
    boolean finite = node.values.isBounded();
    // A NaN or an infinity keeps its node, which knows the operation to blame.
    return single && finite && (!followsExactRun || node.drift.isNone())
        ? constant(node.type, node.values)
        : node;
  }

  /** What makes two nodes the same computation. */
  private static final class Key {
    private final Node node;
    private final long bits;

    Key(Node node, long bits) {
      this.node = node;
      this.bits = bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && bits == key.bits
          && node.kind == key.node.kind
          && node.type == key.node.type
          && node.op == key.node.op
          && Arrays.equals(node.operands, key.node.operands);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(bits * 0x9E3779B97F4A7C15L)
          + 31 * (node.kind.hashCode() + node.op.hashCode() + Arrays.hashCode(node.operands));
    }
  }
}
