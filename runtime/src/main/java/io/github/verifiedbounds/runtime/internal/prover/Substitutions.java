package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reductions that bring in a new variable. */
final class Substitutions {
  private static final int MAX_VARIABLES = 60;
  private static final int MAX_SUBTERMS = 4;
  private static final int MAX_SIZE = 1_000;
  private static final int MAX_DEPTH_FOR_RANGES = 3;

  private Substitutions() {}

  /** Treats a subterm as a variable of its own, whose range has exact and perhaps open ends. */
  static @Nullable Task ofSubterms(Problem problem) {
    Graph graph = problem.graph();
    List<Node> subterms = graph.postOrder(problem.term());
    int fresh = problem.region().size();
    if (fresh >= MAX_VARIABLES || subterms.size() > MAX_SIZE) {
      return null;
    }
    IdentityHashMap<Node, Integer> uses = new IdentityHashMap<>();
    for (Node node : subterms) {
      uses.merge(node.first(), 1, Integer::sum);
      if (node.second() != node.first()) {
        uses.merge(node.second(), 1, Integer::sum);
      }
    }
    Race race = new Race(problem.workspace().budget);
    int count = 0;
    for (int i = subterms.size() - 1; i >= 0 && count < MAX_SUBTERMS; i--) {
      Node node = subterms.get(i);
      if (node.isLeaf() || node.isClosed()) {
        continue;
      }
      if (node.isRounding()) {
        race.add(Deferred.of(() -> ofRounding(problem, node)), 1);
        count++;
      } else if (isWorthNaming(problem, node, uses.getOrDefault(node, 0))) {
        race.add(Deferred.of(() -> ofSubterm(problem, node)), 1);
        count++;
      }
    }
    return race;
  }

  private static boolean isWorthNaming(Problem problem, Node node, int uses) {
    boolean exactEnds =
        node.is(Op.ATAN)
            || node.is(Op.ATAN2)
            || node.is(Op.ASIN)
            || node.is(Op.ACOS)
            || node.is(Op.TANH)
            || node.is(Op.EXP);
    if (!exactEnds && uses < 2) {
      return false;
    }
    Graph graph = problem.graph();
    Node others =
        graph.replace(problem.term(), Map.of(node, graph.variable(problem.region().size())));
    boolean independent = (others.variables() & node.variables()) == 0;
    return independent || (exactEnds && problem.depth() < 2 && !node.is(Op.EXP));
  }

  private static Task ofSubterm(Problem problem, Node node) {
    Workspace workspace = problem.workspace();
    Graph graph = problem.graph();
    Span span = rangeOf(problem, node);
    Enclosure natural = problem.region().enclose(graph, node, Workspace.DOUBLE_BITS);
    for (int side = 0; side < 2; side++) {
      Dyadic end = natural.end(side == 1);
      Span narrower =
          end.isFinite()
              ? span.narrowed(workspace, side == 1, graph.constant(end.toRational()), false)
              : null;
      span = narrower == null ? span : narrower;
    }
    int fresh = problem.region().size();
    Node term = graph.replace(problem.term(), Map.of(node, graph.variable(fresh)));
    return problem
        .reduce(Method.SUBSTITUTION)
        .show(problem.goal().about(term), problem.region().redefined(fresh, span));
  }

  private static Span rangeOf(Problem problem, Node node) {
    Graph graph = problem.graph();
    Node quarterTurn = graph.divide(graph.pi(), graph.constant(2));
    return switch (node.kind() == Node.Kind.APPLY ? node.op() : Op.POW) {
      case ATAN -> between(problem, graph.negate(quarterTurn), true, quarterTurn, true);
      case ASIN -> between(problem, graph.negate(quarterTurn), false, quarterTurn, false);
      case ACOS -> between(problem, graph.zero(), false, graph.pi(), false);
      case ATAN2 -> rangeOfAngle(problem, node, quarterTurn);
      case TANH -> between(problem, graph.constant(-1), true, graph.one(), true);
      case EXP -> Span.ALL.with(problem.workspace(), false, graph.zero(), true);
      default -> Span.ALL;
    };
  }

  private static Span rangeOfAngle(Problem problem, Node angle, Node quarterTurn) {
    Graph graph = problem.graph();
    int x = problem.region().enclose(graph, angle.second(), Workspace.DOUBLE_BITS).lower().signum();
    return x >= 0
        ? between(problem, graph.negate(quarterTurn), x > 0, quarterTurn, x > 0)
        : between(problem, graph.negate(graph.pi()), true, graph.pi(), false);
  }

  private static Span between(
      Problem problem, Node lower, boolean lowerOpen, Node upper, boolean upperOpen) {
    Workspace workspace = problem.workspace();
    return new Span(
        End.of(workspace, lower, lowerOpen), End.of(workspace, upper, upperOpen), Grid.REAL);
  }

  /** A floor is its argument minus a fraction in [0, 1), and a ceiling its argument plus one. */
  private static Task ofRounding(Problem problem, Node rounding) {
    Graph graph = problem.graph();
    int fresh = problem.region().size();
    Node fraction = problem.signed(graph.variable(fresh), rounding.is(Op.FLOOR) ? -1 : 1);
    Node term =
        graph.replace(problem.term(), Map.of(rounding, graph.add(rounding.first(), fraction)));
    Span unit = between(problem, graph.zero(), false, graph.one(), true);
    return problem
        .reduce(Method.SUBSTITUTION)
        .show(
            problem.goal().about(problem.algebra().simplest(term)),
            problem.region().redefined(fresh, unit));
  }

  /**
   * Maps a range that doubles cannot resolve, as it is endless, vast or tiny, to one that they can.
   */
  static @Nullable Task ofRanges(Problem problem) {
    for (int variable : problem.depth() > MAX_DEPTH_FOR_RANGES ? new int[0] : problem.variables()) {
      Span span = problem.region().span(variable);
      Node lower = span.lower().exact();
      Node upper = span.upper().exact();
      if (lower == null || upper == null) {
        return ofTails(problem, variable);
      }
      double width = span.upper().lo() - span.lower().hi();
      boolean coarse =
          !span.isBounded() || width < 0x1p-30 * Math.abs(span.lower().hi()) + 0x1p-1000;
      if (coarse && span.order(problem.workspace()) == 1) {
        Graph graph = problem.graph();
        Node meaning =
            graph.add(
                lower, graph.multiply(graph.variable(variable), graph.subtract(upper, lower)));
        Span unit =
            between(problem, graph.zero(), span.lower().open(), graph.one(), span.upper().open());
        return substitute(problem, problem.reduce(Method.SUBSTITUTION), variable, meaning, unit);
      }
    }
    return null;
  }

  /** Beyond a cut on either side, the variable is the reciprocal of a small number. */
  private static @Nullable Task ofTails(Problem problem, int variable) {
    Graph graph = problem.graph();
    Span span = problem.region().span(variable);
    Span middle = span;
    Reduction reduction = problem.reduce(Method.SUBSTITUTION);
    for (int sign = -1; sign <= 1; sign += 2) {
      if (span.end(sign > 0).exact() != null) {
        continue;
      }
      double other = sign > 0 ? span.lower().hi() : -span.upper().lo();
      if (other > 0x1p1000) {
        return null;
      }
      Node cut = graph.constant(Rational.of(Math.ceil(2 * Math.max(1, other))));
      middle = middle.with(problem.workspace(), sign > 0, problem.signed(cut, sign), false);
      Node meaning = problem.signed(graph.divide(cut, graph.variable(variable)), sign);
      substitute(
          problem,
          reduction,
          variable,
          meaning,
          between(problem, graph.zero(), true, graph.one(), false));
    }
    return reduction.show(problem.goal(), problem.region().narrowed(variable, middle));
  }

  /** The meaning maps the new span into the old one, so a term that had a value there keeps it. */
  private static Reduction substitute(
      Problem problem, Reduction reduction, int variable, Node meaning, Span span) {
    Node term = problem.graph().substitute(problem.term(), variable, meaning);
    return substitute(problem, reduction, term, variable, meaning, span);
  }

  /** Takes the goal's term as it reads in the new variable. */
  static Reduction substitute(
      Problem problem, Reduction reduction, Node term, int variable, Node meaning, Span span) {
    Graph graph = problem.graph();
    List<Inequality> conditions = new ArrayList<>();
    for (Inequality condition : problem.region().conditions()) {
      conditions.add(condition.about(graph.substitute(condition.term(), variable, meaning)));
    }
    Region image =
        problem
            .region()
            .redefined(variable, span)
            .withConditions(conditions)
            .withTotal(problem.region().total());
    return reduction.show(problem.goal().about(term), image, Map.of(variable, meaning));
  }
}
