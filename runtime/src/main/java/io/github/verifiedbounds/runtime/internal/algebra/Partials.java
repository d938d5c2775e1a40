package io.github.verifiedbounds.runtime.internal.algebra;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The derivative of a function by each of its arguments. */
final class Partials {
  private static final Term ARGUMENT = Term.variable("u");
  private static final Term VALUE = Term.variable("f");
  private static final Map<Op, Term> FORMULAS =
      Collections.synchronizedMap(new EnumMap<>(Op.class));

  private Partials() {}

  /** Returns none for the four operations, whose series have recurrences of their own. */
  static List<Node> of(Graph graph, Node node) {
    Node a = node.first();
    Node b = node.second();
    if (node.kind() == Node.Kind.POWER) {
      return List.of(
          graph.multiply(graph.constant(node.number()), graph.power(a, node.number() - 1)));
    }
    if (node.kind() != Node.Kind.APPLY) {
      return List.of(node.kind() == Node.Kind.STEP ? graph.level(node) : node);
    }
    String formula = node.op().derivative();
    if (formula != null) {
      return List.of(fromTable(graph, node, formula));
    }
    return switch (node.op()) {
      case ABS -> List.of(graph.step(a));
      case FLOOR, CEIL -> List.of(graph.level(node));
      case MIN -> List.of(isLarger(graph, b, a), isLarger(graph, a, b));
      case MAX -> List.of(isLarger(graph, a, b), isLarger(graph, b, a));
      case HYPOT -> List.of(graph.divide(a, node), graph.divide(b, node));
      case POW ->
          List.of(
              graph.multiply(b, graph.apply(Op.POW, a, graph.subtract(b, graph.one()))),
              graph.multiply(node, graph.apply(Op.LN, a)));
      case ATAN2 -> ofAngle(graph, a, b);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> List.of();
      default -> throw new IllegalStateException("no derivative for " + node.op());
    };
  }

  /** Returns the derivatives of any node that is no leaf. */
  static List<Node> ofAny(Graph graph, Node node) {
    Node one = graph.one();
    return switch (node.kind() == Node.Kind.APPLY ? node.op() : Op.POW) {
      case ADD -> List.of(one, one);
      case SUBTRACT -> List.of(one, graph.negate(one));
      case NEGATE -> List.of(graph.negate(one));
      case MULTIPLY -> List.of(node.second(), node.first());
      case DIVIDE ->
          List.of(
              graph.divide(one, node.second()), graph.negate(graph.divide(node, node.second())));
      default -> of(graph, node);
    };
  }

  private static Node isLarger(Graph graph, Node a, Node b) {
    Node half = graph.constant(Rational.of(1, 2));
    return graph.add(half, graph.multiply(half, graph.step(graph.subtract(a, b))));
  }

  /** The angle jumps only where max(|y|, x) is 0, along the negative x axis. */
  private static List<Node> ofAngle(Graph graph, Node y, Node x) {
    Node cut = graph.level(graph.step(graph.apply(Op.MAX, graph.apply(Op.ABS, y), x)));
    Node square = graph.add(graph.power(x, 2), graph.power(y, 2));
    return List.of(
        graph.add(cut, graph.divide(x, square)), graph.subtract(cut, graph.divide(y, square)));
  }

  private static Node fromTable(Graph graph, Node node, String formula) {
    Term term = FORMULAS.get(node.op());
    if (term == null) {
      term = Formulas.term(formula, Map.of("u", ARGUMENT, "f", VALUE));
      FORMULAS.put(node.op(), term);
    }
    return instantiate(graph, term, node);
  }

  private static Node instantiate(Graph graph, Term term, Node node) {
    if (term instanceof Term.Constant constant) {
      return graph.constant(constant.value());
    }
    if (term instanceof Term.Apply apply) {
      List<Term> arguments = apply.arguments();
      if (arguments.isEmpty()) {
        return graph.pi();
      }
      Node first = instantiate(graph, arguments.get(0), node);
      Node second = arguments.size() == 1 ? first : instantiate(graph, arguments.get(1), node);
      return graph.apply(apply.op(), first, second);
    }
    return ((Term.Symbol) term).name().equals("u") ? node.first() : node;
  }
}
