package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.fp.CodeProver;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;

/** Puts claims about one random method to the prover, and holds each verdict against the JVM. */
final class Trial {
  private static final int SAMPLES = 120;

  private final Subject subject;
  private final Random random;
  private final Map<String, Integer> verdicts;
  private final List<Observation> runs = new ArrayList<>();

  /** Each verdict is counted in {@code verdicts}. */
  Trial(Subject subject, long seed, Map<String, Integer> verdicts) {
    this.subject = subject;
    this.random = new Random(seed);
    this.verdicts = verdicts;
    for (int i = 0; i < SAMPLES; i++) {
      runs.add(Observation.of(subject, subject.sample(random)));
    }
  }

  void run() {
    if (!(inRange(null, null) instanceof Outcome.Proved)) {
      return;
    }
    List<Rational> values =
        runs.stream().filter(Observation::hasValue).map(Observation::value).sorted().toList();
    if (values.isEmpty()) {
      return;
    }
    Rational least = values.get(0);
    Rational greatest = values.get(values.size() - 1);
    Rational slack = greatest.subtract(least).add(Rational.ONE);
    // Each pair of ends is a value of the result's type, so that rounding them changes nothing.
    switch (random.nextInt(3)) {
      case 0 -> inRange(least, greatest);
      case 1 -> inRange(values.get(values.size() / 4), greatest);
      default -> inRange(least, values.get(3 * values.size() / 4));
    }
    formula(greatest.add(slack.multiply(Rational.of(random.nextInt(3) - 1, 8))));
    runs.stream()
        .map(Observation::roundoff)
        .filter(Objects::nonNull)
        .max(Rational::compareTo)
        .ifPresent(this::roundoff);
  }

  private Outcome inRange(Rational lower, Rational upper) {
    Range range = lower == null ? Range.ALL : Range.closed(Term.of(lower), Term.of(upper));
    Predicate<Observation> fails =
        run ->
            lower != null && (run.value().compareTo(lower) < 0 || run.value().compareTo(upper) > 0);
    Outcome outcome =
        judge(
            "range",
            "in [" + lower + ", " + upper + "]",
            new CodeClaim.ValueIn(subject.result(), range),
            fails);
    if (outcome instanceof Outcome.Proved proved) {
      for (Observation run : runs) {
        check(
            !run.hasValue() || contains(proved.enclosure(), run.value()),
            proved.enclosure() + " misses",
            run);
      }
    }
    return outcome;
  }

  /** Claims that {@code result - x} is below a limit, over the reals. */
  private void formula(Rational limit) {
    if (Double.isInfinite(subject.domain("x").upper())) {
      return;
    }
    Term difference = Term.apply(Op.SUBTRACT, subject.result(), Term.variable("x"));
    CodeClaim.Goal goal =
        new CodeClaim.Formula(new Statement.Comparison(difference, Relation.LESS, Term.of(limit)));
    judge(
        "formula",
        "result - x < " + limit,
        goal,
        run ->
            run.value().subtract(Rational.of(run.point().get("x").doubleValue())).compareTo(limit)
                >= 0);
  }

  private void roundoff(Rational observed) {
    Rational limit =
        observed.multiply(random.nextInt(3) == 0 ? Rational.of(99, 100) : Rational.of(64));
    // Where the exact run has no value that can be trusted, a counterexample cannot be checked.
    Outcome outcome =
        judge(
            "round-off",
            "roundoff " + limit.doubleValue(),
            new CodeClaim.Roundoff(subject.result(), Term.of(limit)),
            run ->
                run.roundoff() == null ? !runs.contains(run) : run.roundoff().compareTo(limit) > 0);
    if (outcome instanceof Outcome.Proved) {
      double bound =
          CodeProver.roundoffBound(
              subject.claim(new CodeClaim.Roundoff(subject.result(), Term.of(limit))),
              Settings.DEFAULT);
      for (Observation run : runs) {
        check(
            run.roundoff() == null || run.roundoff().doubleValue() <= bound,
            "the round-off bound " + bound + " misses",
            run);
      }
    }
  }

  private Outcome judge(
      String kind, String claim, CodeClaim.Goal goal, Predicate<Observation> fails) {
    Outcome outcome = CodeProver.prove(subject.claim(goal), Settings.DEFAULT);
    verdicts.merge(kind + " " + outcome.getClass().getSimpleName(), 1, Integer::sum);
    if (outcome instanceof Outcome.Proved) {
      for (Observation run : runs) {
        check(
            !run.undefined() && !(run.hasValue() && fails.test(run)),
            claim + " is proved, but fails",
            run);
      }
    } else if (outcome instanceof Outcome.Refuted refuted) {
      Observation run = replay(refuted.point());
      check(
          run.undefined() || (run.hasValue() && fails.test(run)),
          claim + " is refuted, but holds",
          run);
    } else if (outcome instanceof Outcome.Undefined undefined) {
      Observation run = replay(undefined.point());
      boolean inExactRun = goal instanceof CodeClaim.Roundoff && run.roundoff() == null;
      check(
          run.undefined() || run.faulted() || inExactRun,
          claim + " is undefined (" + undefined.reason() + "), but has a value",
          run);
    } else if (outcome instanceof Outcome.Vacuous) {
      for (Observation run : runs) {
        check(run.result() == null, claim + " is vacuous, but the method returns", run);
      }
    }
    return outcome;
  }

  /** Runs a counterexample; an input that it leaves out may have any value. */
  private Observation replay(List<Coordinate> counterexample) {
    Map<String, Number> point = subject.sample(random);
    for (Coordinate coordinate : counterexample) {
      Domain domain = subject.domain(coordinate.name());
      // A method that returns a constant leaves a plain formula, whose points are numbers.
      Number value =
          coordinate instanceof Coordinate.Exact exact
              ? domain.hold(((Term.Constant) exact.value()).value().doubleValue())
              : domain.parse(
                  assertInstanceOf(Coordinate.Literal.class, coordinate, subject::toString)
                      .source());
      assertTrue(domain.contains(value), () -> coordinate + " is not allowed in\n" + subject);
      point.put(coordinate.name(), value);
    }
    return Observation.of(subject, point);
  }

  private static boolean contains(Enclosure enclosure, Rational value) {
    return enclosure.lower().compareToRational(value) <= 0
        && enclosure.upper().compareToRational(value) >= 0;
  }

  private void check(boolean sound, String problem, Observation run) {
    assertTrue(
        sound,
        () ->
            problem
                + " at "
                + run.point()
                + ", with result "
                + run.result()
                + " and round-off "
                + (run.roundoff() == null ? "unknown" : run.roundoff().doubleValue())
                + "\n"
                + subject);
  }
}
