package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.algebra.Series;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.search.Kinks;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reductions that cut a goal into parts. */
final class Cases {
  private static final int MAX_STEPS_OF_ROUNDING = 12;
  private static final int MAX_VARIABLES_FOR_SLOPES = 4;
  private static final int MAX_DEPTH_FOR_SLOPES = 3;
  private static final int MAX_VARIABLES_FOR_ENDS = 8;

  private Cases() {}

  /** Takes the branches of the innermost kink one by one, each under its own condition. */
  static @Nullable Task ofKinks(Problem problem) {
    Graph graph = problem.graph();
    for (Node node : problem.term().hasKink() ? graph.postOrder(problem.term()) : List.<Node>of()) {
      Task task =
          !node.isKink()
              ? null
              : node.isRounding() ? ofRounding(problem, node) : ofBranches(problem, node);
      if (task != null) {
        return task;
      }
    }
    return null;
  }

  private static Task ofBranches(Problem problem, Node kink) {
    Graph graph = problem.graph();
    Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
    for (int sign = -1; sign <= 1; sign += 2) {
      Node condition = problem.signed(Kinks.switchOf(graph, kink), sign);
      Region part =
          problem
              .region()
              .assuming(problem.workspace(), new Inequality(condition, Sign.NON_NEGATIVE));
      showWith(problem, reduction, kink, Kinks.branch(graph, kink, sign > 0), part);
    }
    return reduction;
  }

  private static @Nullable Task ofRounding(Problem problem, Node rounding) {
    Graph graph = problem.graph();
    Enclosure range = problem.region().enclose(graph, rounding, Workspace.DOUBLE_BITS);
    double lo = range.lowerDouble();
    double hi = range.upperDouble();
    if (!(hi - lo < MAX_STEPS_OF_ROUNDING && Math.abs(lo) < Integer.MAX_VALUE)) {
      return null;
    }
    Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
    for (long whole = (long) lo; whole <= (long) hi; whole++) {
      Node value = graph.constant(whole);
      Node fraction =
          problem.signed(graph.subtract(rounding.first(), value), rounding.is(Op.FLOOR) ? 1 : -1);
      Region part =
          problem
              .region()
              .assuming(problem.workspace(), new Inequality(fraction, Sign.NON_NEGATIVE));
      if (part != null) {
        part =
            part.assuming(
                problem.workspace(),
                new Inequality(graph.subtract(graph.one(), fraction), Sign.POSITIVE));
      }
      showWith(problem, reduction, rounding, value, part);
    }
    return reduction;
  }

  /** Outside its condition a branch may have no value, so a part that keeps one is not total. */
  private static void showWith(
      Problem problem, Reduction reduction, Node kink, Node branch, @Nullable Region part) {
    if (part != null) {
      boolean exact = part.conditions().size() == problem.region().conditions().size();
      Node term = problem.graph().replace(problem.term(), Map.of(kink, branch));
      reduction.show(problem.goal().about(term), part.withTotal(part.total() && exact));
    }
  }

  /** A sum is not negative if neither of its two parts is. */
  static @Nullable Task ofSummands(Problem problem) {
    Node term = problem.term();
    if (!term.is(Op.ADD) && !term.is(Op.SUBTRACT)) {
      return null;
    }
    Node first = term.first();
    Node second = problem.signed(term.second(), term.is(Op.ADD) ? 1 : -1);
    if (!seemsPositive(problem, first) || !seemsPositive(problem, second)) {
      return null;
    }
    Race race = new Race(problem.workspace().budget);
    Sign sign = problem.goal().sign();
    race.add(problem.reduce(Method.CASES).show(first, sign).show(second, Sign.NON_NEGATIVE), 1);
    if (problem.goal().isStrict()) {
      race.add(problem.reduce(Method.CASES).show(second, sign).show(first, Sign.NON_NEGATIVE), 1);
    }
    return race;
  }

  private static boolean seemsPositive(Problem problem, Node term) {
    return Sign.NON_NEGATIVE.admits(problem.likelySign(term));
  }

  /** A term that is linear in a variable is least at one of that variable's ends. */
  static @Nullable Task ofEnds(Problem problem) {
    Graph graph = problem.graph();
    int[] variables = problem.variables();
    if (variables.length < 2
        || variables.length > MAX_VARIABLES_FOR_ENDS
        || !problem.region().conditions().isEmpty()) {
      return null;
    }
    for (int variable : variables) {
      Span span = problem.region().span(variable);
      Node lower = span.lower().exact();
      Node upper = span.upper().exact();
      Algebra.Linear line =
          lower == null || upper == null
              ? null
              : problem.algebra().linearWhenExpanded(problem.term(), variable);
      if (lower != null && upper != null && line != null) {
        Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
        for (Node end : List.of(lower, upper)) {
          reduction.show(
              graph.add(line.rest(), graph.multiply(line.coefficient(), end)),
              problem.goal().sign());
        }
        return reduction;
      }
    }
    return null;
  }

  /** A smooth term that rises away from one face is nowhere lower than on that face. */
  static @Nullable Task ofSlopes(Problem problem) {
    Graph graph = problem.graph();
    Region region = problem.region().withConditions(List.of()).withTotal(true);
    int[] variables = problem.variables();
    if (variables.length > MAX_VARIABLES_FOR_SLOPES
        || problem.depth() > MAX_DEPTH_FOR_SLOPES
        || problem.term().hasKink()
        || !region.enclose(graph, problem.term(), Workspace.DOUBLE_BITS).defined()) {
      return null;
    }
    Race race = new Race(problem.workspace().budget);
    int halves = -1;
    for (int variable : variables) {
      Node slope = new Series(graph, variable).coefficient(problem.term(), 1);
      int sign = problem.likelySign(slope);
      Span span = region.span(variable);
      End face = span.end(sign < 0);
      Node end = face.exact();
      if (sign == Constants.UNKNOWN
          && span.lower().hi() < 0
          && span.upper().lo() > 0
          && variables.length > 1) {
        halves = halves < 0 ? variable : halves;
      }
      if (sign == Constants.UNKNOWN
          || end == null
          || !region.enclose(graph, slope, Workspace.DOUBLE_BITS).defined()) {
        continue;
      }
      boolean strictly = problem.goal().isStrict() && face.open();
      Region between = region.narrowed(variable, new Span(span.lower(), span.upper(), Grid.REAL));
      Node onFace = graph.substitute(problem.term(), variable, end);
      race.add(
          problem
              .reduce(Method.MONOTONICITY)
              .show(new Inequality(onFace, Sign.of(problem.goal().isStrict() && !strictly)), region)
              .show(new Inequality(problem.signed(slope, sign), Sign.of(strictly)), between),
          1);
    }
    return race.isEmpty() && halves >= 0 ? ofHalves(problem, halves) : race;
  }

  /** A slope that changes its sign often does so at zero. */
  private static Task ofHalves(Problem problem, int variable) {
    Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
    for (int sign = -1; sign <= 1; sign += 2) {
      Node side = problem.signed(problem.graph().variable(variable), sign);
      reduction.showGiven(problem.goal(), new Inequality(side, Sign.NON_NEGATIVE));
    }
    return reduction;
  }
}
