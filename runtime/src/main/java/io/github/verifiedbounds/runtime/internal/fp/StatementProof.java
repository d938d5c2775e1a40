package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** Decides a statement about Java values, one comparison at a time. */
final class StatementProof {
  private static final long STEPS_FOR_ENTRY = 60_000;
  private static final long STEPS_FOR_ADVICE = 600_000;
  private static final int BITS = 192;

  private final Problem problem;
  private final Graph graph;
  private final Budget budget;
  private final Formulas formulas;
  private final Duties duties;
  private final List<Side> sides = new ArrayList<>();

  /** A comparison of the statement, the nodes that it compares, and whether it holds. */
  private record Side(Statement.Comparison comparison, Node left, Node right, Node holds) {}

  StatementProof(Problem problem) {
    this.problem = problem;
    graph = problem.graph;
    budget = problem.budget;
    formulas = problem.formulas;
    duties = new Duties(problem);
    for (Statement.Comparison comparison : problem.statement.comparisons()) {
      Node left = formulas.term(comparison.left());
      Relation relation = comparison.relation();
      if (problem.claim.goal() instanceof CodeClaim.ValueIn goal) {
        Node end = formulas.roundedEnd(comparison.right(), left.type);
        Node holds = formulas.meetsEnd(left, goal.range(), relation.holds(-1));
        sides.add(new Side(comparison, left, end, holds));
      } else {
        Node right = formulas.term(comparison.right());
        sides.add(new Side(comparison, left, right, formulas.compare(left, relation, right)));
      }
    }
  }

  /** Encloses the subject for a proved claim's entry. */
  static Outcome proved(Problem problem, Enclosure claimed, boolean tightly) {
    long steps = tightly ? STEPS_FOR_ADVICE : STEPS_FOR_ENTRY;
    Enclosure enclosure =
        Extremes.of(problem.graph, problem.subject, problem.given, problem.budget, steps)
            .intersect(claimed);
    double nearest = enclosure.isBounded() ? enclosure.lower().doubleValue() : Double.NaN;
    boolean decided =
        problem.subject.fixed
            && Double.isFinite(nearest)
            && nearest == enclosure.upper().doubleValue();
    // A zero keeps its sign.
    nearest =
        problem.subject.values.isPoint() && nearest == 0 ? problem.subject.values.lo : nearest;
    return new Outcome.Proved(
        enclosure,
        decided ? OptionalDouble.of(nearest) : OptionalDouble.empty(),
        problem.budget.work());
  }

  Outcome decide() {
    if (isReversed()) {
      return new Outcome.Vacuous("the claimed range is empty", List.of(), budget.work());
    }
    Outcome outcome = duties.check();
    if (outcome != null) {
      return outcome;
    }
    for (Side side : sides) {
      Point point =
          duties.counterexample(
              graph.and(duties.clean(), graph.not(side.holds())), side.holds(), reason(side));
      if (point != null) {
        return refuted(side, point);
      }
    }
    if (!duties.hasOpen()) {
      Outcome proved = proved(problem, claimed(), sides.isEmpty());
      boolean unbounded = !((Outcome.Proved) proved).enclosure().isBounded();
      if (!(problem.statement instanceof Statement.Bounded && unbounded)) {
        return proved;
      }
      duties.leaveOpen("no bound was found", null);
    }
    return Objects.requireNonNull(duties.undecided(best()));
  }

  private String reason(Side side) {
    if (!(problem.statement instanceof Statement.Within)) {
      return "the comparison could not be shown to hold";
    }
    boolean upper = side.comparison().relation().holds(-1);
    return "the " + (upper ? "upper" : "lower") + " end could not be shown to hold";
  }

  private boolean isReversed() {
    if (problem.statement instanceof Statement.Within within) {
      Range range = within.range();
      Term lower = range.lower();
      Term upper = range.upper();
      if (lower != null && upper != null) {
        Relation empty =
            range.lowerOpen() || range.upperOpen() ? Relation.AT_LEAST : Relation.GREATER;
        // Ends that round to one value hold that value, in whichever order they are.
        boolean rounds =
            problem.claim.goal() instanceof CodeClaim.ValueIn && problem.subject.type.isFloating();
        return formulas.compare(formulas.term(lower), empty, formulas.term(upper)).is(Node.TRUE)
            && (!rounds
                || formulas
                    .compare(
                        formulas.roundedEnd(lower, problem.subject.type),
                        empty,
                        formulas.roundedEnd(upper, problem.subject.type))
                    .is(Node.TRUE));
      }
    }
    return false;
  }

  /** Returns what the statement, once proved, says of its subject. */
  private Enclosure claimed() {
    Dyadic lower = Dyadic.NEGATIVE_INFINITY;
    Dyadic upper = Dyadic.POSITIVE_INFINITY;
    for (Side side : sides) {
      boolean whole = problem.statement instanceof Statement.Comparison;
      boolean onLeft = whole || side.left().is(problem.subject);
      Node other = onLeft ? side.right() : side.left();
      if (whole || other.values.isDefined()) {
        Enclosure bound = whole ? Enclosure.ZERO : other.enclosure();
        Relation relation = side.comparison().relation();
        upper = relation.holds(onLeft ? 1 : -1) ? upper : upper.min(bound.upper());
        lower = relation.holds(onLeft ? -1 : 1) ? lower : lower.max(bound.lower());
      }
    }
    return new Enclosure(lower, upper, true);
  }

  private Enclosure best() {
    return duties.isSafe()
        ? Extremes.of(graph, problem.subject, problem.given, budget, STEPS_FOR_ADVICE)
        : Enclosure.ENTIRE;
  }

  private Outcome refuted(Side side, Point point) {
    Enclosure gap =
        point
            .enclose(graph, budget, side.left())
            .subtract(point.enclose(graph, budget, side.right()), BITS);
    Enclosure holding = best();
    return new Outcome.Refuted(
        point.coordinates(problem.run),
        point.enclose(graph, budget, problem.subject),
        side.comparison(),
        gap,
        holding.defined() ? holding : null,
        budget.work());
  }
}
