package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns terms into nodes. Nodes forget where a term has no value, so each partial operation leaves
 * its duties here, the innermost first.
 */
final class Translation {
  private static final int BITS_OF_EXPONENTS = 512;

  private final Workspace workspace;
  private final Graph graph;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final IdentityHashMap<Term, Node> nodes = new IdentityHashMap<>();
  private final Set<Term> varying = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Node, Set<Sign>> demanded = new IdentityHashMap<>();
  private List<Duty> duties = new ArrayList<>();

  Translation(Workspace workspace, List<Variable> variables) {
    this.workspace = workspace;
    graph = workspace.graph;
    for (Variable variable : variables) {
      indexes.put(variable.name(), indexes.size());
    }
  }

  /** Returns the duties that have come up since the last call. None is ever listed twice. */
  List<Duty> takeDuties() {
    List<Duty> taken = duties;
    duties = new ArrayList<>();
    return taken;
  }

  Inequality inequality(Comparison comparison) {
    Node left = node(comparison.left());
    Node right = node(comparison.right());
    return switch (comparison.relation()) {
      case LESS -> new Inequality(graph.subtract(right, left), Sign.POSITIVE);
      case AT_MOST -> new Inequality(graph.subtract(right, left), Sign.NON_NEGATIVE);
      case GREATER -> new Inequality(graph.subtract(left, right), Sign.POSITIVE);
      case AT_LEAST -> new Inequality(graph.subtract(left, right), Sign.NON_NEGATIVE);
      case EQUAL -> new Inequality(graph.subtract(left, right), Sign.ZERO);
      case UNEQUAL -> new Inequality(graph.subtract(left, right), Sign.NON_ZERO);
    };
  }

  Node node(Term root) {
    for (Term term : nodes.containsKey(root) ? List.<Term>of() : Terms.postOrder(List.of(root))) {
      if (!nodes.containsKey(term)) {
        nodes.put(term, translate(term));
      }
    }
    return Objects.requireNonNull(nodes.get(root));
  }

  private Node translate(Term term) {
    if (term instanceof Term.Constant constant) {
      return graph.constant(constant.value());
    }
    if (term instanceof Term.Symbol symbol) {
      varying.add(term);
      return graph.variable(Objects.requireNonNull(indexes.get(symbol.name()), symbol.name()));
    }
    Op op = ((Term.Apply) term).op();
    if (op == Op.PI) {
      return graph.pi();
    }
    Term first = term.arguments().get(0);
    Term second = term.arguments().get(op.arity() - 1);
    if (varying.contains(first) || varying.contains(second)) {
      varying.add(term);
    }
    if (op == Op.POW) {
      return power(term, node(first), node(second), !varying.contains(second));
    }
    addDuties(term, op, node(first), node(second));
    return graph.apply(op, node(first), node(second));
  }

  private void addDuties(Term term, Op op, Node a, Node b) {
    Node one = graph.one();
    switch (op.domain()) {
      case ALL, POWER -> {}
      case NONZERO_DIVISOR -> demand(term, b, Sign.NON_ZERO, "the divisor is 0");
      case NON_NEGATIVE -> demand(term, a, Sign.NON_NEGATIVE, "the argument is negative");
      case POSITIVE -> demand(term, a, Sign.POSITIVE, "the argument is not above 0");
      case ABOVE_MINUS_ONE ->
          demand(term, graph.add(one, a), Sign.POSITIVE, "the argument is not above -1");
      case FROM_ONE ->
          demand(term, graph.subtract(a, one), Sign.NON_NEGATIVE, "the argument is below 1");
      case NONZERO_COSINE ->
          demand(
              term,
              graph.apply(Op.COS, a),
              Sign.NON_ZERO,
              "the argument is an odd multiple of pi/2");
      case NOT_ORIGIN ->
          demand(
              term,
              graph.add(graph.power(a, 2), graph.power(b, 2)),
              Sign.POSITIVE,
              "both arguments are 0");
      case UNIT, OPEN_UNIT -> {
        boolean open = op.domain() == Op.Domain.OPEN_UNIT;
        String reason = "the argument is outside " + (open ? "(-1, 1)" : "[-1, 1]");
        demand(term, graph.subtract(one, a), Sign.of(open), reason);
        demand(term, graph.add(one, a), Sign.of(open), reason);
      }
    }
  }

  private Node power(Term term, Node base, Node written, boolean constantExponent) {
    Node exponent = written;
    boolean mayBeInteger = constantExponent && mayBeInteger(exponent);
    if (mayBeInteger) {
      exponent = workspace.algebra.simplest(exponent);
      mayBeInteger = mayBeInteger(exponent);
    }
    if (constantExponent && Graph.isSmallInteger(exponent)) {
      if (exponent.value().signum() < 0) {
        demand(term, base, Sign.NON_ZERO, "the base is 0 and the exponent is negative");
      }
      return graph.apply(Op.POW, base, exponent);
    }
    if (mayBeInteger && exponent.isConstant()) {
      return hugePower(term, base, exponent);
    }
    String reason = "the base is negative, and the exponent is not a constant integer";
    demand(new Duty(new Inequality(base, Sign.NON_NEGATIVE), term, reason, !mayBeInteger));
    if (!exponent.isConstant() || exponent.value().signum() <= 0) {
      Node either = exponent.isConstant() ? base : graph.apply(Op.MAX, base, exponent);
      reason = "the base is 0 and the exponent is not above 0";
      demand(new Duty(new Inequality(either, Sign.POSITIVE), term, reason, !mayBeInteger));
    }
    return graph.apply(Op.POW, base, exponent);
  }

  /** Writes x^n as |x|^n, or as x * |x|^(n - 1) for an odd n. */
  private Node hugePower(Term term, Node base, Node exponent) {
    if (exponent.value().signum() < 0) {
      demand(term, base, Sign.NON_ZERO, "the base is 0 and the exponent is negative");
    }
    boolean odd = exponent.value().numerator().testBit(0);
    Node even = odd ? graph.subtract(exponent, graph.one()) : exponent;
    Node size = graph.apply(Op.POW, graph.apply(Op.ABS, base), even);
    return odd ? graph.multiply(base, size) : size;
  }

  private boolean mayBeInteger(Node closed) {
    if (closed.isConstant()) {
      return closed.value().isInteger();
    }
    Enclosure value = Constants.enclose(graph, closed, BITS_OF_EXPONENTS);
    return !value.isBounded() || value.lower().roundToInteger(true).compareTo(value.upper()) <= 0;
  }

  private void demand(Term operation, Node term, Sign sign, String reason) {
    demand(new Duty(new Inequality(term, sign), operation, reason, true));
  }

  private void demand(Duty duty) {
    Node term = duty.inequality().term();
    Sign sign = duty.inequality().sign();
    if (term.isConstant() && sign.admits(term.value().signum())) {
      return;
    }
    Set<Sign> signs = demanded.get(term);
    if (signs == null) {
      signs = EnumSet.noneOf(Sign.class);
      demanded.put(term, signs);
    }
    if (signs.add(sign)) {
      duties.add(duty);
    }
  }

  /** Turns a node without variables back into a term. */
  static Term term(Node closed) {
    if (closed.isConstant()) {
      return Term.of(closed.value());
    }
    if (closed.kind() == Node.Kind.POWER) {
      return Term.apply(Op.POW, term(closed.first()), Term.of(closed.number()));
    }
    return switch (closed.op().arity()) {
      case 0 -> Term.PI;
      case 1 -> Term.apply(closed.op(), term(closed.first()));
      default -> Term.apply(closed.op(), term(closed.first()), term(closed.second()));
    };
  }
}
