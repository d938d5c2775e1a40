package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The exact run as nodes of its own: the same graph over the reals, with its own branches. Where it
 * compares something that has no value, or looks at bits, its outcome is left open.
 */
final class ExactRun {
  private final Run run;
  private final Graph graph;
  private final IdentityHashMap<Node, Node> twins = new IdentityHashMap<>();

  ExactRun(Run run, Node... targets) {
    this.run = run;
    graph = run.graph;
    boolean followed = graph.followExactRun(false);
    for (Node node : new Cone(graph, targets).all) {
      if (!node.drift.isNone() || node.written != null) {
        twins.put(node, twin(node));
      }
    }
    graph.followExactRun(followed);
  }

  /** Returns what the exact run has in a node's place. */
  Node of(Node node) {
    return twins.getOrDefault(node, node);
  }

  private Node twin(Node node) {
    if (node.written != null) {
      return node.written;
    }
    if (node.kind == Kind.UNKNOWN) {
      return open(node);
    }
    Node[] operands = new Node[node.operands.length];
    boolean changed = false;
    for (int i = 0; i < operands.length; i++) {
      operands[i] = of(node.operands[i]);
      changed |= !operands[i].is(node.operands[i]);
    }
    boolean real = node.type.isFloating() || node.type == Node.REAL;
    return switch (node.kind) {
      case REAL -> graph.real(node.op, Arrays.copyOf(operands, node.op.arity()));
      case CHOOSE -> choice(real ? Node.REAL : node.type, operands);
      case LESS, AT_MOST, IS_FINITE, IS_NAN, SIGN_BIT -> test(node, operands);
      case TO_BITS -> changed ? open(node) : node;
      case FLOOR, CEIL, RINT, TRUNCATE -> graph.apply(node.kind, Node.REAL, null, operands);
      case ROUND -> whole(node, Kind.FLOOR, of(node.exact));
      default -> {
        if (real && node.tie != Tie.NONE) {
          yield of(node.exact);
        }
        yield node.kind == Kind.CONVERT && node.tie == Tie.TRUNCATE
            ? whole(node, Kind.TRUNCATE, operands[0])
            : graph.apply(node.kind, node.type, node.site, operands);
      }
    };
  }

  private Node open(Node node) {
    return run.anything(node.type.isFloating() ? Node.REAL : node.type);
  }

  private Node whole(Node node, Kind rounding, Node operand) {
    Node rounded = graph.convert(node.type, null, graph.apply(rounding, Node.REAL, null, operand));
    return graph.choose(graph.test(Kind.IS_FINITE, operand), rounded, open(node));
  }

  private Node choice(JavaType type, Node[] operands) {
    List<Node> options = new ArrayList<>();
    for (int i = 1; i < operands.length; i++) {
      Node option = operands[i];
      options.add(
          option.type == type ? option : graph.real(Op.ADD, option, graph.constant(Node.REAL, 0)));
    }
    return graph.select(operands[0], type, options);
  }

  private Node test(Node node, Node[] operands) {
    Node defined = Node.TRUE;
    for (Node operand : operands) {
      if (operand.type == Node.REAL) {
        defined = graph.and(defined, graph.test(Kind.IS_FINITE, operand));
      }
    }
    Node outcome =
        node.kind == Kind.SIGN_BIT && operands[0].type == Node.REAL
            ? signBit(node, operands[0])
            : graph.apply(node.kind, node.type, null, operands);
    return graph.choose(defined, outcome, open(node));
  }

  /** The real zero has no sign. */
  private Node signBit(Node node, Node number) {
    Node zero = graph.constant(Node.REAL, 0);
    return graph.or(graph.less(number, zero), graph.and(graph.atMost(number, zero), open(node)));
  }
}
