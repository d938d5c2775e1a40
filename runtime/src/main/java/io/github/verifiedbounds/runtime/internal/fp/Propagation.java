package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a cone's nodes on one box at a time. Values flow forward from operands to results,
 * and what the box assumes flows back. An empty set anywhere shows that the box has no point.
 */
final class Propagation extends Valuation {
  /** How much dearer a node is at high precision. */
  private static final int PRECISE_COST = 40;

  private static final int ROUNDS = 3;

  /** Relations are drawn from this many facts, the latest in the code. */
  private static final int MAX_FACTS = 16;

  final Cone cone;
  final Budget budget;

  /** The comparisons whose outcome is known from the assumptions, and not from their operands. */
  final List<Node> facts = new ArrayList<>();

  private final OrderNarrowing order = new OrderNarrowing(this, facts);
  private final Values[] everywhere;
  private final Values[] values;
  private final @Nullable Enclosure[] precise;
  private final @Nullable Rational[] fractions;

  /** When each node last changed, and when it was last worked out. */
  private final int[] changed;

  private final int[] evaluated;

  /** Whether more is known of a node than its operands imply. */
  private final boolean[] informative;

  private final boolean[] assumed;
  private int clock;
  private int bits;
  private boolean empty;
  private boolean progressed;

  Propagation(Cone cone, Budget budget) {
    this.cone = cone;
    this.budget = budget;
    everywhere = new Values[cone.size];
    for (Node node : cone.all) {
      everywhere[node.id] = node.values;
    }
    values = everywhere.clone();
    precise = new Enclosure[cone.size];
    fractions = new Rational[cone.size];
    changed = new int[cone.size];
    evaluated = new int[cone.size];
    informative = new boolean[cone.size];
    assumed = new boolean[cone.size];
  }

  @Override
  Values of(Node node) {
    return node.isConstant() ? node.values : values[node.id];
  }

  @Override
  int bits() {
    return bits;
  }

  @Override
  Enclosure enclosure(Node node) {
    Enclosure known = bits == 0 || node.isConstant() ? null : precise[node.id];
    return known == null ? super.enclosure(node) : known;
  }

  /** Whether a comparison's outcome comes from the box's restrictions. */
  boolean isAssumed(Node comparison) {
    return assumed[comparison.id];
  }

  /** Encloses a real constant. */
  static Enclosure enclose(Node constant, int bits) {
    Rational number = constant.number;
    if (number != null) {
      return Enclosure.of(number, bits);
    }
    return constant.is(Op.PI)
        ? Op.PI.kernel().precise(Enclosure.ZERO, Enclosure.ZERO, bits)
        : constant.values.enclosure();
  }

  /** Evaluates forward only, so that the result holds for every point of the box. */
  boolean evaluate(Box box, boolean sharply) {
    start(box, sharply);
    forward(false);
    return !empty;
  }

  /** Narrows to the points that meet the box's restrictions; false if there are none. */
  boolean solve(Box box, boolean sharply) {
    start(box, sharply);
    return settle();
  }

  /** Spreads what has been narrowed since; false if no point is left. */
  boolean settle() {
    forward(true);
    for (int round = 0; round < ROUNDS && !empty; round++) {
      progressed = false;
      backward();
      if (!progressed) {
        break;
      }
      forward(true);
    }
    return !empty;
  }

  /** The box that was solved, with its leaves as they have been narrowed. */
  Box narrowed(Box box) {
    Values[] leaves = new Values[cone.leaves.length];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = of(cone.leaves[i]);
    }
    return new Box(leaves, box.restrictions, box.depth);
  }

  /** Records that a node takes only the given values. */
  void narrow(Node node, Values allowed) {
    Values before = of(node);
    if (before.isWithin(allowed)) {
      return;
    }
    Values after = before.meet(allowed);
    if (node.isWhole && after.grid != Grid.INTEGER) {
      after = after.between(Math.ceil(after.lo), Math.floor(after.hi));
    }
    if (after.isEmpty()) {
      empty = true;
    } else if (!node.isConstant()) {
      values[node.id] = after;
      changed[node.id] = ++clock;
      informative[node.id] = true;
      progressed = true;
    }
  }

  /** Records that a node, where it is a number, lies between two ends. */
  void narrow(Node node, double lo, double hi) {
    narrow(node, of(node).between(lo, hi));
  }

  private void start(Box box, boolean sharply) {
    bits = sharply ? Math.max(192, budget.settings.precision()) : 0;
    System.arraycopy(everywhere, 0, values, 0, values.length);
    Arrays.fill(changed, 0);
    Arrays.fill(evaluated, sharply ? -1 : 0);
    Arrays.fill(informative, false);
    if (sharply) {
      Arrays.fill(precise, null);
      Arrays.fill(fractions, null);
    }
    facts.clear();
    Arrays.fill(assumed, false);
    clock = 0;
    empty = false;
    for (int i = 0; i < box.leaves.length; i++) {
      narrow(cone.leaves[i], box.leaves[i]);
    }
    int count = 0;
    for (Box.Restriction next = box.restrictions; next != null; next = next.next()) {
      narrow(next.node(), next.values());
      count++;
    }
    budget.spend(4 + count + cone.size / 32);
  }

  private void forward(boolean relate) {
    Node[] nodes = bits == 0 ? cone.moving : cone.all;
    long steps = nodes.length / 8;
    for (int i = 0; i < nodes.length && !empty; i++) {
      Node node = nodes[i];
      if (isStale(node)) {
        steps += cost(node);
        update(node);
      }
      if (relate && cone.branches && node.kind == Kind.REAL && !empty) {
        steps += order.narrow(node);
      }
    }
    budget.spend(steps);
  }

  private int cost(Node node) {
    boolean function = node.kind == Kind.REAL && node.op.compareTo(Op.ATAN2) >= 0;
    int plain = node.kind == Kind.CHOOSE ? 1 + node.operands.length / 16 : function ? 4 : 1;
    return bits > 0 && node.kind == Kind.REAL ? PRECISE_COST * plain : plain;
  }

  private boolean isStale(Node node) {
    int since = evaluated[node.id];
    for (Node operand : node.operands) {
      if (!operand.isConstant() && changed[operand.id] > since) {
        return true;
      }
    }
    boolean hasExact = !node.exact.is(node) && !node.exact.isConstant();
    return since < 0 || (hasExact && changed[node.exact.id] > since);
  }

  private void update(Node node) {
    Values derived = Transfer.of(node, this);
    if (bits > 0 && node.type == Node.REAL && derived.hasNumbers()) {
      derived = sharpen(node, derived);
    }
    Values before = values[node.id];
    Values after = before.meet(derived);
    if (after.isEmpty()) {
      empty = true;
      return;
    }
    informative[node.id] = !derived.isWithin(after);
    // A choice that is decided matters to its users even if its values stay the same.
    if (!before.isWithin(after) || node.kind == Kind.CHOOSE) {
      values[node.id] = after;
      changed[node.id] = ++clock;
    }
    evaluated[node.id] = clock;
  }

  private Values sharpen(Node node, Values derived) {
    Enclosure enclosure;
    if (node.operands.length == 0) {
      enclosure = node.fixed ? enclose(node, bits) : of(node).enclosure();
    } else if (node.kind == Kind.REAL) {
      enclosure = Reals.apply(node.op, enclosure(node.first()), enclosure(node.second()), bits);
      boolean defined = of(node.first()).isDefined() && of(node.second()).isDefined();
      enclosure = enclosure.withDefined(enclosure.defined() && defined);
      Rational exact = Fractions.apply(node.op, fraction(node.first()), fraction(node.second()));
      fractions[node.id] = exact;
      enclosure = exact == null ? enclosure : Enclosure.of(exact, bits);
    } else if (node.kind == Kind.CHOOSE && !chosen(node).is(node)) {
      fractions[node.id] = fraction(chosen(node));
      enclosure = enclosure(chosen(node));
    } else if (node.tie.roundsToInteger() && of(node.first()).isBounded()) {
      enclosure = node.tie.round(enclosure(node.first()), bits);
    } else {
      return derived;
    }
    precise[node.id] = enclosure;
    return derived.meet(Values.of(enclosure));
  }

  private @Nullable Rational fraction(Node node) {
    Rational known = node.isConstant() || node.number != null ? node.number : fractions[node.id];
    return known == null ? Fractions.of(of(node)) : known;
  }

  private void backward() {
    long steps = cone.moving.length / 16;
    for (int i = cone.moving.length - 1; i >= 0 && !empty; i--) {
      Node node = cone.moving[i];
      if (informative[node.id] && !node.isLeaf()) {
        informative[node.id] = false;
        steps += 2;
        if (node.isComparison() && of(node).isPoint() && !assumed[node.id]) {
          assumed[node.id] = true;
          progressed = true;
          if (facts.size() < MAX_FACTS && !Relaxation.isOfInputAlone(node.exact)) {
            facts.add(node);
          }
        }
        Narrowing.operandsOf(node, this);
      }
    }
    budget.spend(steps);
  }
}
