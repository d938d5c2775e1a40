package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every claim about code owes, whatever it says: no fault, a point to speak of, and finite
 * values. It also shares out the budget, and remembers the first thing that stayed open.
 */
final class Duties {
  /** Faults are searched for in at most this many groups. */
  private static final int GROUPS = 12;

  private static final long STEPS_FOR_EXAMPLE = 3_000_000;

  private final Problem problem;
  private final Graph graph;
  private final Budget budget;

  /** Rules out the faults that have not been shown impossible. */
  private Node sound = Node.TRUE;

  private @Nullable String openReason;
  private List<Coordinate> stuckAt = List.of();
  private boolean isSafe = true;

  Duties(Problem problem) {
    this.problem = problem;
    graph = problem.graph;
    budget = problem.budget;
  }

  /** Whether the subject is known to be a finite number for every allowed input. */
  boolean isSafe() {
    return isSafe;
  }

  /** Whether an input is allowed, and its run returns finite values without a fault. */
  Node clean() {
    return graph.and(problem.given, sound);
  }

  /** Returns the outcome if one of the duties settles the claim, or else null. */
  @Nullable Outcome check() {
    String empty = problem.formulas.emptyInput();
    if (empty != null) {
      return vacuous("the range of " + empty + " holds no value");
    }
    Outcome outcome = checkFaults();
    outcome = outcome == null ? checkExample() : outcome;
    return outcome == null ? checkValues() : outcome;
  }

  /** Searches with a share of what is left, and records the reason if that decides nothing. */
  @Nullable Point counterexample(Node condition, Node goal, String reason) {
    Finding finding = Search.forCounterexample(graph, condition, goal, budget, share());
    Point region = finding.stuckAt();
    if (region != null) {
      leaveOpen(reason + cause(finding), region);
    }
    return finding.point();
  }

  private static String cause(Finding finding) {
    return finding.isDoubtful()
        ? ": that depends on a result that Math, or a contract, leaves open"
        : "";
  }

  /** Once the claim cannot be proved, the rest is only searched for a counterexample. */
  long share() {
    return openReason == null
        ? Math.max(budget.total() / 50, budget.left() * 2 / 3)
        : budget.left() / 3;
  }

  void leaveOpen(String reason, @Nullable Point region) {
    if (openReason == null) {
      openReason = reason;
      stuckAt = region == null ? List.of() : region.coordinates(problem.run);
    }
  }

  /** Returns the outcome if anything stayed open, or else null. */
  @Nullable Outcome undecided(Enclosure best) {
    return openReason == null
        ? null
        : new Outcome.Undecided(best, openReason, stuckAt, budget.work());
  }

  boolean hasOpen() {
    return openReason != null;
  }

  private @Nullable Outcome checkFaults() {
    List<Fault> errors = new ArrayList<>();
    List<Fault> cuts = new ArrayList<>();
    for (Fault fault : problem.run.faults) {
      if (fault.sort() != Fault.Sort.EXACT_CUT) {
        (fault.sort() == Fault.Sort.CUT ? cuts : errors).add(fault);
      }
    }
    // No run meets an error after a cut, so the errors can be searched for first.
    int size = Math.max(1, (errors.size() + GROUPS - 1) / GROUPS);
    for (int from = 0; from < errors.size(); from += size) {
      List<Fault> group = errors.subList(from, Math.min(errors.size(), from + size));
      Node any = anyOf(group);
      String reason = "it could not be ruled out that " + group.get(0).reason();
      Finding finding =
          Search.forCounterexample(graph, graph.and(sound, any), Node.TRUE, budget, share());
      Point point = finding.point();
      if (point != null) {
        return new Outcome.Undefined(
            null, first(group, point).reason(), point.coordinates(problem.run), budget.work());
      }
      if (!finding.isNone()) {
        leaveOpen(reason + (size > 1 ? ", or a like fault after it" : ""), finding.stuckAt());
        exclude(any);
      }
    }
    Node cut = anyOf(cuts);
    Finding beyond = Search.forCounterexample(graph, cut, Node.TRUE, budget, share() / 2);
    if (!beyond.isNone()) {
      leaveOpen(cuts.get(0).reason(), beyond.point() == null ? beyond.stuckAt() : beyond.point());
      exclude(cut);
    }
    return null;
  }

  private void exclude(Node fault) {
    isSafe = false;
    sound = graph.and(sound, graph.not(fault));
  }

  private Node anyOf(List<Fault> faults) {
    if (faults.size() <= 1) {
      return faults.isEmpty()
          ? Node.FALSE
          : graph.and(faults.get(0).hypotheses(), faults.get(0).when());
    }
    int half = faults.size() / 2;
    return graph.or(anyOf(faults.subList(0, half)), anyOf(faults.subList(half, faults.size())));
  }

  private Fault first(List<Fault> group, Point point) {
    Valuation there = point.evaluate(graph, budget, anyOf(group));
    for (Fault fault : group) {
      if (there.of(anyOf(List.of(fault))).isTrue()) {
        return fault;
      }
    }
    return group.get(0);
  }

  private @Nullable Outcome checkExample() {
    long steps = Math.min(STEPS_FOR_EXAMPLE * budget.settings.effort(), share());
    Finding example = Search.forExample(graph, problem.given, budget, steps);
    if (example.isNone() && isSafe) {
      boolean allowed = !Search.forExample(graph, problem.run.hypotheses, budget, steps).isNone();
      return vacuous(
          allowed
              ? "the code never returns: it throws for every allowed input"
              : "the hypotheses allow no point");
    }
    if (example.point() == null) {
      leaveOpen("no allowed input was found for which the code returns", example.stuckAt());
    }
    return null;
  }

  private Outcome vacuous(String reason) {
    return new Outcome.Vacuous(reason, List.of(), budget.work());
  }

  private @Nullable Outcome checkValues() {
    Set<Node> checked = new HashSet<>();
    for (Node value : problem.values) {
      if (!checked.add(value)) {
        continue;
      }
      Node finite = graph.test(Kind.IS_FINITE, value);
      Node fails = graph.and(clean(), graph.not(finite));
      Finding finding = Search.forCounterexample(graph, fails, Node.TRUE, budget, share());
      Point point = finding.point();
      if (point != null) {
        return undefined(value, point);
      }
      Point region = finding.stuckAt();
      if (region != null) {
        leaveOpen(suspicion(value, region) + cause(finding), region);
        exclude(graph.not(finite));
      }
    }
    return null;
  }

  private String suspicion(Node value, Point region) {
    Site site = Blame.culprit(value, region.evaluate(graph, budget, value)).site;
    return site == null
        ? "the value could not be shown to be a finite number"
        : site.describe() + " could not be shown to be a finite number";
  }

  private Outcome undefined(Node value, Point point) {
    Valuation there = point.evaluate(graph, budget, value);
    Node culprit = Blame.culprit(value, there);
    Term operation = culprit.kind == Kind.REAL ? problem.formulas.origin(culprit) : null;
    String reason = operation == null ? Blame.inCode(culprit, there) : Blame.inFormula(culprit.op);
    return new Outcome.Undefined(operation, reason, point.coordinates(problem.run), budget.work());
  }
}
