package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides one claim: first its hypotheses, then that it has a value, then what it says. */
final class ClaimProof {
  private static final int HOLDING_DIGITS = 4;
  private static final int TIGHT_DIGITS = 7;
  private static final int BITS = 128;

  private final Workspace workspace;
  private final Claim claim;
  private final long steps;
  private final Extras extras;
  private final Translation translation;
  private final Findings findings;
  private Enclosure best = Enclosure.ENTIRE;
  private boolean mayMissValues;
  private @Nullable String doubt;
  private Result.@Nullable Place doubtfulPlace;

  /** How much work goes into enclosures once the verdict is known. */
  enum Extras {
    NONE,
    HOLDING_RANGE,
    TIGHT_RANGE
  }

  ClaimProof(Claim claim, Settings settings, long steps, Extras extras) {
    this.claim = claim;
    this.steps = steps;
    this.extras = extras;
    workspace = new Workspace(settings, steps);
    translation = new Translation(workspace, claim.variables());
    findings = new Findings(workspace, claim.variables());
  }

  Outcome run() {
    try {
      return readPremises();
    } catch (Budget.Exhausted outOfSteps) {
      return findings.undecided(known(), "the work budget ran out", workspace.focus());
    }
  }

  /** Enclosures leave out negative bases, which have powers if the exponent is an integer. */
  private Enclosure known() {
    return mayMissValues ? Enclosure.ENTIRE : best;
  }

  private Outcome readPremises() {
    Premises premises = new Premises(workspace, translation, claim);
    Range claimed =
        claim.statement() instanceof Statement.Within within ? within.range() : Range.ALL;
    premises.readEnds(claimed);
    for (Variable variable : claim.variables()) {
      premises.readEnds(variable.range());
    }
    for (Duty duty : translation.takeDuties()) {
      Problem problem =
          new Problem(
              workspace, duty.inequality(), new Region(List.of(), List.of(), true, true), 0);
      Result result = new Attempt(problem).advance();
      if (result instanceof Result.Fails && duty.necessary()) {
        return findings.undefined(duty, problem, result);
      }
      if (!(result instanceof Result.Holds)) {
        return findings.undecided(best, "could not show that the end of a range has a value", null);
      }
    }
    if (premises.span(claimed, Grid.REAL).isEmpty(workspace)) {
      return findings.vacuous("the claimed range is reversed or empty", List.of());
    }
    Region region = premises.region();
    if (region != null && !Premises.isPlainlyInhabited(region)) {
      Inequality never = new Inequality(workspace.graph.constant(-1), Sign.NON_NEGATIVE);
      Result search =
          new Attempt(new Problem(workspace, never, region, 0))
              .advance(workspace.budget, steps / 4);
      if (search instanceof Result.Holds) {
        region = null;
      } else if (!(search instanceof Result.Fails)) {
        doubt("could not find a point that the hypotheses allow", search);
      }
    }
    return region == null
        ? findings.vacuous(premises.emptiness(), premises.involved())
        : showDefined(region);
  }

  private void doubt(String reason, @Nullable Result result) {
    if (doubt == null) {
      doubt = reason;
      doubtfulPlace =
          result instanceof Result.Stuck stuck && stuck.place() != null
              ? stuck.place()
              : workspace.focus();
    }
  }

  private Outcome showDefined(Region whole) {
    List<Comparison> comparisons = claim.statement().comparisons();
    List<Inequality> goals = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      goals.add(translation.inequality(comparison));
    }
    Node subject = translation.node(claim.statement().subject());
    List<Duty> duties = translation.takeDuties();
    // One evaluation settles most duties, since their terms are subterms of the claim.
    Node[] terms = new Node[duties.size() + 1];
    terms[duties.size()] = subject;
    for (int i = 0; i < duties.size(); i++) {
      terms[i] = duties.get(i).inequality().term();
      mayMissValues |= !duties.get(i).necessary();
    }
    FastEvaluator natural = new FastEvaluator(new Tape(workspace.graph, terms));
    Result.Place hull = whole.hull();
    natural.run(hull.lo, hull.hi);
    best = Enclosure.of(natural.lower(duties.size()), natural.upper(duties.size()));
    Region region = whole;
    for (int i = 0; i < duties.size(); i++) {
      Duty duty = duties.get(i);
      if (duty.inequality().sign().holdsOn(natural.lower(i), natural.upper(i))) {
        continue;
      }
      Problem problem = new Problem(workspace, duty.inequality(), region, 0);
      Result result = task(problem).advance(workspace.budget, workspace.budget.left() / 4 * 3);
      if (result instanceof Result.Holds holds) {
        findings.note(holds.methods());
      } else if (result != null && !(result instanceof Result.Stuck) && duty.necessary()) {
        return findings.undefined(duty, problem, result);
      } else {
        doubt(
            "could not rule out that " + duty.reason() + " in " + brief(duty.operation()), result);
        // A counterexample may still turn up where the duty is met.
        List<Inequality> conditions = new ArrayList<>(region.conditions());
        conditions.add(duty.inequality());
        region = region.withConditions(conditions).withTotal(false);
      }
    }
    return showGoals(region, goals, subject);
  }

  private static String brief(Term operation) {
    String text = TermPrinter.print(operation);
    return text.length() <= 80 ? text : text.substring(0, 77) + "...";
  }

  private boolean isManual() {
    return workspace.settings.splitting() > 0 || workspace.settings.taylor() > 0;
  }

  private Task task(Problem problem) {
    return isManual() && !problem.term().isClosed()
        ? Deferred.of(() -> new EvenTiling(problem))
        : new Attempt(problem);
  }

  private Outcome showGoals(Region region, List<Inequality> goals, Node subject) {
    List<Task> tasks = new ArrayList<>();
    for (Inequality goal : goals) {
      tasks.add(task(new Problem(workspace, goal, region, 0)));
    }
    AllOf all = new AllOf(workspace.budget, tasks, true);
    all.advance(workspace.budget, workspace.budget.left());
    workspace.budget.renew(steps / 8);
    List<Comparison> comparisons = claim.statement().comparisons();
    for (int i = 0; i < goals.size(); i++) {
      Result result = all.resultOf(i);
      if (result instanceof Result.Holds holds) {
        findings.note(i, holds);
        best = best.intersect(implied(comparisons.get(i), holds.margin(), region));
      }
    }
    for (int i = 0; i < goals.size(); i++) {
      Result result = all.resultOf(i);
      if (result instanceof Result.Fails || result instanceof Result.Vanishes) {
        return refuted(
            new Problem(workspace, goals.get(i), region, 0), result, comparisons.get(i), subject);
      }
      if (!(result instanceof Result.Holds)) {
        doubt(whyOpen(result, subject), result);
      }
    }
    return doubt == null ? proved(region, subject) : undecided(region, subject, doubt);
  }

  private String whyOpen(@Nullable Result result, Node subject) {
    if (result == null) {
      return "the work budget ran out";
    }
    if (isManual() && !subject.isClosed()) {
      return Outcome.Undecided.BY_STRATEGY;
    }
    return "the two sides are too close to be told apart";
  }

  /** Returns what a proved comparison says of the subject. */
  private Enclosure implied(Comparison comparison, double shown, Region region) {
    Relation relation = comparison.relation();
    boolean alone = claim.statement() instanceof Comparison;
    boolean subjectLeft = alone || comparison.left() == claim.statement().subject();
    Enclosure other = Enclosure.ZERO;
    if (!alone) {
      Node side = translation.node(subjectLeft ? comparison.right() : comparison.left());
      other = region.enclose(workspace.graph, side, Workspace.DOUBLE_BITS);
    }
    if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
      return relation == Relation.EQUAL ? other : Enclosure.ENTIRE;
    }
    Dyadic margin = Dyadic.of(Double.isFinite(shown) ? shown : 0);
    Enclosure excess = new Enclosure(margin, Dyadic.POSITIVE_INFINITY, true);
    return relation.holds(subjectLeft ? 1 : -1)
        ? other.add(excess, BITS)
        : other.subtract(excess, BITS);
  }

  private Outcome proved(Region region, Node subject) {
    if (subject.isClosed()) {
      findings.note(Set.of(Method.INTERVALS));
      best = tightened(region, subject, TIGHT_DIGITS, steps / 8);
    } else if (claim.statement() instanceof Statement.Bounded || extras == Extras.TIGHT_RANGE) {
      if (!best.isBounded()) {
        best = best.intersect(region.enclose(workspace.graph, subject, BITS));
      }
      best =
          tightened(
              region,
              subject,
              extras == Extras.TIGHT_RANGE ? TIGHT_DIGITS : HOLDING_DIGITS + 1,
              steps / 4);
    }
    if (claim.statement() instanceof Statement.Bounded && !best.isBounded()) {
      refuseOverflow(subject);
      return findings.undecided(best, "found no finite bound", workspace.focus());
    }
    OptionalDouble nearest =
        subject.isClosed() || best.isPoint() ? Extremes.nearest(best) : OptionalDouble.empty();
    return new Outcome.Proved(best.withDefined(true), nearest, findings.work());
  }

  private Enclosure tightened(Region region, Node subject, int digits, long stepsPerEnd) {
    if (subject.isClosed()) {
      try {
        workspace.budget.renew(stepsPerEnd);
        return best.intersect(Extremes.ofNumber(workspace, subject));
      } catch (Budget.Exhausted outOfSteps) {
        return best;
      }
    }
    Extremes extremes = new Extremes(workspace, subject, region);
    Enclosure tight = extremes.tighten(best, digits, stepsPerEnd);
    findings.note(extremes.methods());
    return tight;
  }

  /** Blames a number beyond the range of the arithmetic, for which no more work would help. */
  private void refuseOverflow(Node subject) {
    if (!subject.isClosed()) {
      return;
    }
    workspace.budget.renew(steps / 8);
    for (Node node : workspace.graph.postOrder(subject)) {
      boolean grows =
          node.kind() == Node.Kind.POWER
              || node.is(Op.POW)
              || node.is(Op.EXP)
              || node.is(Op.SINH)
              || node.is(Op.COSH);
      Enclosure size = grows ? Constants.enclose(workspace.graph, node, BITS).abs() : Enclosure.ONE;
      if (!size.isBounded() && size.lower().magnitude() > Dyadic.MAX_MAGNITUDE / 4) {
        throw new ClaimException(
            Tag.LIMIT,
            "a number in this claim is past the limit of about 2^(2^39): compare logarithms instead");
      }
    }
  }

  private Outcome undecided(Region region, Node subject, String reason) {
    refuseOverflow(subject);
    if (extras != Extras.NONE && !isManual()) {
      best = tightened(region, subject, HOLDING_DIGITS, steps / 64);
    }
    return findings.undecided(known(), reason, doubtfulPlace);
  }

  private Outcome refuted(Problem problem, Result result, Comparison broken, Node subject) {
    Node gap = translation.node(broken.subject());
    Outcome.Refuted found = findings.refuted(problem, result, broken, gap, subject);
    if (extras == Extras.NONE || doubt != null) {
      return found;
    }
    Enclosure holding =
        subject.isClosed()
            ? found.value()
            : tightened(problem.region(), subject, HOLDING_DIGITS, steps / 64);
    return new Outcome.Refuted(
        found.point(), found.value(), broken, found.gap(), holding, findings.work());
  }
}
