package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Decides how far Java's value can be from that of the exact run. */
final class RoundoffProof {
  private static final long STEPS_FOR_ADVICE = 1_000_000;
  private static final int BITS = 192;

  private final Problem problem;
  private final Graph graph;
  private final Budget budget;
  private final Duties duties;
  private final ExactRun exactRun;

  /** Whether the exact run returns, and whether it goes wrong or is cut off. */
  private final Node exactReturns;

  private final Node exactFails;

  RoundoffProof(Problem problem) {
    this.problem = problem;
    graph = problem.graph;
    budget = problem.budget;
    duties = new Duties(problem);
    Node returns = problem.run.state.path.reach;
    List<Node> faults = new ArrayList<>();
    for (Fault fault : problem.run.faults) {
      // Where the exact run is Java's, it is free of the fault if Java's is.
      if (fault.sort() != Fault.Sort.CONTRACT && !fault.when().drift.isNone()) {
        faults.add(fault.when());
      }
    }
    List<Node> targets = new ArrayList<>(faults);
    targets.add(problem.subject);
    targets.add(returns);
    exactRun = new ExactRun(problem.run, targets.toArray(new Node[0]));
    exactReturns = exactRun.of(returns);
    Node fails = Node.FALSE;
    for (Node fault : faults) {
      fails = graph.or(fails, exactRun.of(fault));
    }
    exactFails = fails;
  }

  /** Returns the least bound that can be proved, or infinity. */
  double bestBound() {
    if (duties.check() != null) {
      return Values.INFINITY;
    }
    checkBothReturn();
    return duties.hasOpen() ? Values.INFINITY : search().tighten(budget.total() / 8);
  }

  Outcome decide(Term limitTerm) {
    Outcome outcome = duties.check();
    if (outcome != null) {
      return outcome;
    }
    checkBothReturn();
    boolean comparable = !duties.hasOpen();
    Node limit = problem.formulas.end(limitTerm);
    Node error =
        graph.real(Op.ABS, graph.real(Op.SUBTRACT, problem.subject, exactRun.of(problem.subject)));
    Node bothReturn = graph.and(duties.clean(), graph.and(exactReturns, graph.not(exactFails)));
    Node exceeds = graph.and(bothReturn, graph.less(limit, error));
    RoundoffSearch search = search();
    Point point = search.decide(limit.values.lo, exceeds, duties.share());
    if (point != null) {
      Enclosure there = point.enclose(graph, budget, error);
      Enclosure holding = upTo(comparable ? search.tighten(STEPS_FOR_ADVICE) : Values.INFINITY);
      return new Outcome.Refuted(
          point.coordinates(problem.run),
          there,
          problem.statement.comparisons().get(1),
          there.subtract(point.enclose(graph, budget, limit), BITS),
          holding.isBounded() ? holding : null,
          budget.work());
    }
    if (!(search.bound() <= limit.values.lo)) {
      duties.leaveOpen(
          search.bound() < Values.INFINITY
              ? "the errors could add up to more, though no input was found at which they must"
              : "the exact run could not be shown to have a value close to Java's",
          search.stuckAt());
    }
    outcome = duties.undecided(upTo(comparable ? search.bound() : Values.INFINITY));
    return outcome == null
        ? StatementProof.proved(problem, Enclosure.ENTIRE.withDefined(true), false)
        : outcome;
  }

  private static Enclosure upTo(double bound) {
    return Enclosure.of(0, bound);
  }

  private RoundoffSearch search() {
    return new RoundoffSearch(graph, problem.subject, duties.clean(), exactRun, budget);
  }

  private void checkBothReturn() {
    Node returns = problem.run.state.path.reach;
    Node parts = graph.or(exactFails, graph.differ(returns, exactReturns));
    Finding finding =
        Search.forExample(
            graph, graph.and(problem.run.hypotheses, parts), budget, duties.share() / 2);
    if (!finding.isNone()) {
      duties.leaveOpen(
          "Java and the exact run may part so that only one of them returns a value",
          finding.point() == null ? finding.stuckAt() : finding.point());
    }
  }
}
