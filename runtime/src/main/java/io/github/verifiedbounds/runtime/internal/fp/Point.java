package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Values for the leaves of a cone: one input, or the region in which a search is stuck. */
final class Point {
  private final IdentityHashMap<Node, Values> values = new IdentityHashMap<>();

  Point(Cone cone, Values[] leaves) {
    for (int i = 0; i < leaves.length; i++) {
      values.put(cone.leaves[i], leaves[i]);
    }
  }

  /** Returns the value of a leaf; an input that makes no difference gets a simple one. */
  Values of(Node leaf) {
    Values known = values.get(leaf);
    if (known != null) {
      return known;
    }
    return leaf.kind == Kind.INPUT ? Samples.simplest(leaf.values) : leaf.values;
  }

  /** Returns the values of another cone's leaves. */
  Values[] on(Cone cone) {
    Values[] leaves = new Values[cone.leaves.length];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = of(cone.leaves[i]);
    }
    return leaves;
  }

  /** Evaluates some nodes here, at high precision. */
  Propagation evaluate(Graph graph, Budget budget, Node... targets) {
    Cone cone = new Cone(graph, targets);
    Propagation state = new Propagation(cone, budget);
    state.evaluate(Box.of(on(cone)), true);
    return state;
  }

  /** Encloses a node that is finite here. */
  Enclosure enclose(Graph graph, Budget budget, Node node) {
    Cone cone = new Cone(graph, node);
    return new Cases(new Propagation(cone, budget)).enclose(Box.of(on(cone)), node);
  }

  /** Spells the point as Java inputs. */
  List<Coordinate> coordinates(Run run) {
    List<Coordinate> coordinates = new ArrayList<>();
    for (Node input : run.inputs.values()) {
      // A volatile field is listed by its reads, unless the claim's own text names it.
      if (values.containsKey(input) || !run.inputs.containsKey(input.name + " (read 1)")) {
        coordinates.add(coordinate(input, of(input)));
      }
    }
    return coordinates;
  }

  private static Coordinate coordinate(Node input, Values value) {
    if (!value.isPoint()) {
      return new Coordinate.Between(input.name, value.enclosure());
    }
    double number = value.nan ? Double.NaN : value.lo;
    if (input.type == Node.REAL) {
      return new Coordinate.Exact(input.name, Term.of(Rational.of(number)));
    }
    return new Coordinate.Literal(
        input.name,
        switch (input.type) {
          case DOUBLE ->
              Double.isFinite(number) ? Decimals.javaText(number) : "Double." + special(number);
          case FLOAT ->
              Double.isFinite(number)
                  ? Decimals.javaText((float) number) + "f"
                  : "Float." + special(number);
          case BOOLEAN -> Boolean.toString(value.isTrue());
          case LONG -> value.least + "L";
          case INT -> Long.toString(value.least);
          default -> "(" + input.type.keyword() + ") " + value.least;
        });
  }

  private static String special(double number) {
    return Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
  }
}
