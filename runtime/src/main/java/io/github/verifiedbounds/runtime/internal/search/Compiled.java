package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.algebra.Gradient;
import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term with the flat forms of itself and its derivatives, each made when it is first needed. */
final class Compiled {
  private static final int RUNS_BEFORE_TIDYING = 24;
  private static final int MAX_SIZE_TO_TIDY = 2_000;
  private static final int MAX_VARIABLES_GOING_FORWARD = 12;

  final Node term;
  final int[] variables;
  final FastEvaluator value;

  private final Workspace workspace;
  private final Graph graph;
  private final boolean bounded;
  private final Map<Integer, Series> series = new HashMap<>();
  private final Map<Integer, TaylorModel> models = new HashMap<>();
  private Node @Nullable [] partials;
  private @Nullable FastEvaluator gradient;
  private @Nullable FastEvaluator hessian;
  private @Nullable PreciseEvaluator precise;
  private @Nullable AffineEvaluator affine;
  private @Nullable Kinks kinks;
  private int gradientRuns;

  Compiled(Workspace workspace, Region region, Node term) {
    this.workspace = workspace;
    this.term = term;
    graph = workspace.graph;
    variables = region.variablesOf(term);
    value = new FastEvaluator(new Tape(graph, term));
    boolean finite = true;
    for (int variable : variables) {
      finite &= region.span(variable).isBounded();
    }
    bounded = finite;
  }

  /** Returns the evaluator of the slopes, in the order of {@link #variables}. */
  FastEvaluator gradient() {
    if (gradient == null) {
      workspace.noteDegree(1);
      gradient = new FastEvaluator(new Tape(graph, partials()));
    }
    if (gradientRuns == RUNS_BEFORE_TIDYING) {
      gradient = tidied(gradient);
    }
    gradientRuns++;
    return gradient;
  }

  /** Factored slopes are sharper, above all towards infinity, but rewriting could hide a jump. */
  private FastEvaluator tidied(FastEvaluator raw) {
    if (raw.stepsPerRun() > MAX_SIZE_TO_TIDY || graph.mayJump(term)) {
      return raw;
    }
    Node[] tidy = partials().clone();
    for (int i = 0; i < tidy.length; i++) {
      tidy[i] = workspace.algebra.tidy(tidy[i]);
    }
    FastEvaluator candidate = new FastEvaluator(new Tape(graph, tidy));
    return !bounded || candidate.stepsPerRun() <= raw.stepsPerRun() * 5 / 4 ? candidate : raw;
  }

  Node[] partials() {
    if (partials == null && variables.length > MAX_VARIABLES_GOING_FORWARD) {
      partials = Gradient.of(graph, term, variables);
    }
    if (partials == null) {
      Node[] made = new Node[variables.length];
      for (int i = 0; i < made.length; i++) {
        made[i] = series(variables[i]).coefficient(term, 1);
      }
      partials = made;
    }
    return partials;
  }

  /** Returns the evaluator of the second derivatives; see {@link #entry}. */
  FastEvaluator hessian() {
    if (hessian == null) {
      workspace.noteDegree(2);
      // The slopes ride along, so that a run also tells whether they have values.
      int count = entry(variables.length, 0);
      Node[] entries = new Node[count + variables.length];
      System.arraycopy(partials(), 0, entries, count, variables.length);
      for (int i = 0; i < variables.length; i++) {
        for (int j = 0; j < i; j++) {
          entries[entry(i, j)] = series(variables[j]).coefficient(partials()[i], 1);
        }
        entries[entry(i, i)] =
            graph.multiply(graph.constant(2), series(variables[i]).coefficient(term, 2));
      }
      hessian = new FastEvaluator(new Tape(graph, entries));
    }
    return hessian;
  }

  /** Returns the output that holds the second derivative by the i-th and the j-th variable. */
  static int entry(int i, int j) {
    return i < j ? entry(j, i) : i * (i + 1) / 2 + j;
  }

  Enclosure precise(Enclosure[] box, int bits) {
    if (precise == null) {
      precise = new PreciseEvaluator(new Tape(graph, term));
    }
    precise.run(box, bits);
    return precise.value(0);
  }

  AffineEvaluator affine() {
    if (affine == null) {
      affine = new AffineEvaluator(graph, term, variables);
    }
    return affine;
  }

  Kinks kinks() {
    if (kinks == null) {
      kinks = new Kinks(graph, term);
    }
    return kinks;
  }

  TaylorModel model(int variable) {
    TaylorModel model = models.get(variable);
    if (model == null) {
      model = new TaylorModel(workspace, term, series(variable), variable);
      models.put(variable, model);
    }
    return model;
  }

  Series series(int variable) {
    Series known = series.get(variable);
    if (known == null) {
      known = new Series(graph, variable);
      series.put(variable, known);
    }
    return known;
  }
}
