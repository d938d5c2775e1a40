package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the parts of the unrolling share: the graph, the present state, and the faults so far. */
final class Run {
  final Graph graph;
  final Budget budget;
  final List<Fault> faults = new ArrayList<>();

  /** The inputs and variables by name, in the order in which a counterexample lists them. */
  final Map<String, Node> inputs = new LinkedHashMap<>();

  State state = new State(Path.START);

  /** What is assumed of the inputs, beyond the ranges of their leaves. */
  Node hypotheses = Node.TRUE;

  Run(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /** Returns the value that an input has when the claim's code starts. */
  Node input(String name) {
    return Objects.requireNonNull(inputs.get(name), name);
  }

  void assume(Node condition) {
    hypotheses = graph.and(hypotheses, condition);
  }

  /** Ends the runs on which a condition fails, as an exception does. */
  void throwUnless(Node condition) {
    state.path = state.path.and(graph, condition);
  }

  /** Records that an operation has no value if a condition holds. */
  void errorIf(Node condition, Site site, String what) {
    if (!condition.is(Node.FALSE)) {
      faultIf(Fault.Sort.ERROR, condition, site.describe() + " " + what);
    }
  }

  void faultIf(Fault.Sort sort, Node condition, String reason) {
    Node when = graph.and(state.path.reach, condition);
    if (!when.is(Node.FALSE)) {
      faults.add(new Fault(sort, hypotheses, when, reason));
    }
    if (condition.is(Node.TRUE)) {
      state.path = Path.NOWHERE;
    }
  }

  /** Returns a value of which nothing is known. */
  Node anything(JavaType type) {
    return graph.leaf(Kind.UNKNOWN, type, Values.all(type), "an unspecified value");
  }
}
