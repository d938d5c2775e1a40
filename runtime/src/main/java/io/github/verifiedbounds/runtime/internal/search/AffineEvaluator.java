package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Evaluates a term in {@link AffineForm}s, over boxes on which it has a value everywhere. */
final class AffineEvaluator {
  private final Graph graph;
  private final int[] variables;
  private final Node[] nodes;
  private final int[] first;
  private final int[] second;
  private final AffineForm[] forms;
  private final FastEvaluator ranges;

  /** For a function of one varying argument: its Taylor coefficients 0 to 2, in variable 0. */
  private final @Nullable FastEvaluator[] curves;

  private final AffineForm scratch;
  private final double[] argumentLo = new double[1];
  private final double[] argumentHi = new double[1];
  private final Cell cell = new Cell();

  /** Takes a term with at most {@link AffineForm#MAX_VARIABLES} variables, in rising order. */
  AffineEvaluator(Graph graph, Node term, int[] variables) {
    this.graph = graph;
    this.variables = variables;
    nodes = graph.postOrder(term).toArray(new Node[0]);
    ranges = new FastEvaluator(new Tape(graph, nodes));
    first = new int[nodes.length];
    second = new int[nodes.length];
    forms = new AffineForm[nodes.length];
    curves = new FastEvaluator[nodes.length];
    scratch = new AffineForm(variables.length);
    IdentityHashMap<Node, Integer> slots = new IdentityHashMap<>();
    for (int slot = 0; slot < nodes.length; slot++) {
      Node node = nodes[slot];
      slots.put(node, slot);
      first[slot] = slots.getOrDefault(node.first(), slot);
      second[slot] = slots.getOrDefault(node.second(), slot);
      forms[slot] = new AffineForm(variables.length);
      curves[slot] = curve(node);
      if (node.isClosed()) {
        forms[slot].setRange(ranges.lower(slot), ranges.upper(slot));
      }
    }
  }

  /** A quotient gets the curve of its divisor's reciprocal. */
  private @Nullable FastEvaluator curve(Node node) {
    Node a = node.first();
    Node b = node.second();
    boolean ring = node.is(Op.ADD) || node.is(Op.SUBTRACT) || node.is(Op.MULTIPLY);
    Node t = graph.variable(0);
    Node function;
    if (node.isLeaf() || node.isClosed() || ring) {
      return null;
    } else if (node.is(Op.DIVIDE)) {
      function = graph.divide(graph.one(), t);
    } else if (a == b || a.isClosed() || b.isClosed()) {
      function = graph.rebuild(node, a.isClosed() ? a : t, b.isClosed() ? b : t);
    } else {
      return null;
    }
    Series series = new Series(graph, 0);
    return new FastEvaluator(
        new Tape(
            graph, function, series.coefficient(function, 1), series.coefficient(function, 2)));
  }

  /** Returns a lower bound on the term, or NaN. */
  double lowerBound(double[] lo, double[] hi) {
    ranges.run(lo, hi);
    graph.budget().spend(nodes.length * (4L + variables.length) / 4);
    for (int slot = 0; slot < nodes.length; slot++) {
      if (!nodes[slot].isClosed()) {
        evaluate(slot);
      }
    }
    return forms[nodes.length - 1].lower();
  }

  private void evaluate(int slot) {
    Node node = nodes[slot];
    AffineForm form = forms[slot];
    AffineForm a = forms[first[slot]];
    AffineForm b = forms[second[slot]];
    FastEvaluator curve = curves[slot];
    if (node.isLeaf()) {
      form.setVariable(
          Arrays.binarySearch(variables, node.number()), ranges.lower(slot), ranges.upper(slot));
    } else if (node.is(Op.ADD) || node.is(Op.SUBTRACT)) {
      form.setSum(a, node.is(Op.ADD) ? 1 : -1, b);
    } else if (node.is(Op.MULTIPLY)) {
      form.setProduct(a, b);
    } else if (curve != null && node.is(Op.DIVIDE) && linearise(scratch, curve, second[slot])) {
      form.setProduct(a, scratch);
    } else if (curve == null
        || node.is(Op.DIVIDE)
        || !linearise(form, curve, node.first().isClosed() ? second[slot] : first[slot])) {
      form.setRange(ranges.lower(slot), ranges.upper(slot));
    }
  }

  /** f(c + d) is f(c) + s d + (f'(c) - s) d + f''(x) d^2 / 2, for some x between c and c + d. */
  private boolean linearise(AffineForm form, FastEvaluator curve, int slot) {
    AffineForm argument = forms[slot];
    double centre = argument.centre;
    if (Double.isNaN(argument.lower())) {
      return false;
    }
    argumentLo[0] = Math.min(centre, Math.max(ranges.lower(slot), argument.lower()));
    argumentHi[0] =
        Math.max(centre, Math.min(ranges.upper(slot), Outward.addUp(centre, argument.radius)));
    double reach =
        Math.max(Outward.subUp(argumentHi[0], centre), Outward.subUp(centre, argumentLo[0]));
    if (!curve.run(argumentLo, argumentHi)) {
      return false;
    }
    FastOps.multiply(cell, curve.lower(2), curve.upper(2), 0, Outward.mulUp(reach, reach));
    argumentLo[0] = centre;
    curve.run(argumentLo, argumentLo);
    double doubt = Outward.mulUp(Outward.subUp(curve.upper(1), curve.lower(1)), reach);
    form.setLine(
        argument,
        curve.lower(1),
        Outward.addDown(curve.lower(0), Outward.subDown(cell.lo, doubt)),
        Outward.addUp(curve.upper(0), Outward.addUp(cell.hi, doubt)));
    return true;
  }
}
