package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The allowed points: those in every span that meet every condition.
 *
 * @param spans the values of each variable
 * @param conditions the further hypotheses; those that give a term its value come before it
 * @param total whether the goal's term has a value at every real point between the spans' ends,
 *     whatever the conditions say
 * @param original whether the variables are still those of the claim
 */
public record Region(
    List<Span> spans, List<Inequality> conditions, boolean total, boolean original) {
  /** Returns the number of variables. */
  public int size() {
    return spans.size();
  }

  /** Returns a variable's span. */
  public Span span(int variable) {
    return spans.get(variable);
  }

  /** Tells whether every real point between the spans' ends is allowed. */
  public boolean isSolid() {
    for (Span span : spans) {
      if (span.grid() != Grid.REAL) {
        return false;
      }
    }
    return conditions.isEmpty();
  }

  /** Returns a box of doubles around the region. */
  public Result.Place hull() {
    double[] lo = new double[size()];
    double[] hi = new double[size()];
    for (int i = 0; i < lo.length; i++) {
      lo[i] = span(i).lower().lo();
      hi[i] = span(i).upper().hi();
    }
    return new Result.Place(lo, hi);
  }

  /** Encloses a term over the hull by plain interval arithmetic, with so many bits. */
  public Enclosure enclose(Graph graph, Node term, int bits) {
    if (bits == Workspace.DOUBLE_BITS) {
      FastEvaluator evaluator = new FastEvaluator(new Tape(graph, term));
      Result.Place hull = hull();
      boolean defined = evaluator.run(hull.lo, hull.hi);
      return Enclosure.of(evaluator.lower(0), evaluator.upper(0)).withDefined(defined);
    }
    Enclosure[] box = new Enclosure[size()];
    for (int i = 0; i < box.length; i++) {
      box[i] = term.mentions(i) ? span(i).enclose(graph, bits) : Enclosure.ENTIRE;
    }
    PreciseEvaluator evaluator = new PreciseEvaluator(new Tape(graph, term));
    evaluator.run(box, bits);
    return evaluator.value(0);
  }

  /** Lists the variables that occur in a term. */
  public int[] variablesOf(Node term) {
    int[] found = new int[size()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (term.mentions(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Gives a variable a part of its span. */
  public Region narrowed(int variable, Span part) {
    List<Span> changed = new ArrayList<>(spans);
    changed.set(variable, part);
    return new Region(changed, conditions, total, original);
  }

  /** Gives a variable a new meaning, or adds one if the index is the next free one. */
  public Region redefined(int variable, Span span) {
    List<Span> changed = new ArrayList<>(spans);
    if (variable == size()) {
      changed.add(span);
    }
    changed.set(variable, span);
    return new Region(changed, conditions, false, false);
  }

  /** Replaces the conditions. */
  public Region withConditions(List<Inequality> others) {
    return new Region(spans, others, total, original);
  }

  /** Returns the same points, for a goal that is or is not known to have a value at all of them. */
  public Region withTotal(boolean isTotal) {
    return new Region(spans, conditions, isTotal, original);
  }

  /** Adds a condition, as the end of a span if it is one. Returns null if no point is left. */
  public @Nullable Region assuming(Workspace workspace, Inequality condition) {
    Node term = workspace.algebra.tidy(condition.term());
    Sign sign = condition.sign();
    if (term.isClosed()) {
      int found = workspace.sign(term);
      if (found != Constants.UNKNOWN) {
        return sign.admits(found) ? this : null;
      }
    }
    int[] variables = variablesOf(term);
    Span part = variables.length == 1 ? solve(workspace, term, sign, variables[0]) : null;
    if (part != null) {
      return part.isEmpty(workspace) ? null : narrowed(variables[0], part);
    }
    List<Inequality> more = new ArrayList<>(conditions);
    more.add(condition.about(term));
    return withConditions(more);
  }

  private @Nullable Span solve(Workspace workspace, Node term, Sign sign, int variable) {
    Algebra.Linear line = sign == Sign.NON_ZERO ? null : workspace.algebra.linearIn(term, variable);
    int slope = line == null ? 0 : workspace.sign(line.coefficient());
    if (line == null || Math.abs(slope) != 1) {
      return null;
    }
    Graph graph = workspace.graph;
    Node root = workspace.algebra.tidy(graph.divide(graph.negate(line.rest()), line.coefficient()));
    Span part = span(variable).narrowed(workspace, slope < 0, root, sign == Sign.POSITIVE);
    return part != null && sign == Sign.ZERO
        ? part.narrowed(workspace, slope > 0, root, false)
        : part;
  }
}
