package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Statement.Comparison;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the results of goals into the outcome of a claim. */
final class Findings {
  private static final long STEPS_FOR_DIGITS = 4_000_000;
  private static final int SHOWN_BITS = 80;
  private static final int MAX_BITS = 4096;

  private final Workspace workspace;
  private final List<Variable> variables;
  private final Set<Method> methods = EnumSet.noneOf(Method.class);
  private final List<Work.Tile> tiles = new ArrayList<>();

  Findings(Workspace workspace, List<Variable> variables) {
    this.workspace = workspace;
    this.variables = variables;
  }

  void note(Set<Method> used) {
    methods.addAll(used);
  }

  void note(int goal, Result.Holds proof) {
    note(proof.methods());
    for (Result.Tile tile : proof.tiles()) {
      tiles.add(
          new Work.Tile(
              goal, boxed(tile.place().lo), boxed(tile.place().hi), tile.method().words()));
    }
  }

  private List<Double> boxed(double[] ends) {
    List<Double> list = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      list.add(ends[i]);
    }
    return list;
  }

  Work work() {
    List<String> words = new ArrayList<>();
    for (Method method : methods) {
      words.add(method.words());
    }
    return workspace.work(words, tiles);
  }

  Outcome vacuous(String reason, List<Integer> conditions) {
    return new Outcome.Vacuous(reason, conditions, work());
  }

  Outcome undecided(Enclosure best, String reason, Result.@Nullable Place place) {
    return new Outcome.Undecided(
        best, reason, place == null ? List.of() : coordinates(place), work());
  }

  /** Takes a result that is a counterexample or a zero. */
  Outcome undefined(Duty duty, Problem problem, Result result) {
    List<Coordinate> where =
        result instanceof Result.Fails fails
            ? coordinates(Counterexamples.shortened(problem, fails.point(), STEPS_FOR_DIGITS))
            : coordinates(((Result.Vanishes) result).place());
    return new Outcome.Undefined(duty.operation(), duty.reason(), where, work());
  }

  /** Takes a result that is a counterexample or a zero, and the comparison's left minus right. */
  Outcome.Refuted refuted(
      Problem problem, Result result, Comparison broken, Node gap, Node subject) {
    if (result instanceof Result.Fails fails) {
      List<Node> point = Counterexamples.shortened(problem, fails.point(), STEPS_FOR_DIGITS);
      Enclosure miss = valueAt(gap, point, SHOWN_BITS);
      // The value needs enough digits to be told from the bound.
      Enclosure value = valueAt(subject, point, SHOWN_BITS);
      long extra = value.upper().magnitude() - miss.upper().magnitude();
      if (!miss.containsZero() && extra > SHOWN_BITS / 2 && extra < MAX_BITS) {
        value = valueAt(subject, point, (int) extra + SHOWN_BITS);
      }
      return new Outcome.Refuted(coordinates(point), value, broken, miss, null, work());
    }
    Result.Place place = ((Result.Vanishes) result).place();
    workspace.budget.renew(Long.MAX_VALUE / 2);
    FastEvaluator over = new FastEvaluator(new Tape(workspace.graph, subject));
    over.run(place.lo, place.hi);
    Enclosure value = Enclosure.of(over.lower(0), over.upper(0));
    return new Outcome.Refuted(coordinates(place), value, broken, Enclosure.ZERO, null, work());
  }

  private Enclosure valueAt(Node term, List<Node> point, int significantBits) {
    // Showing the value may take as much precision as finding its sign did.
    workspace.budget.renew(
        8 * STEPS_FOR_DIGITS + (term.isClosed() ? 2 * workspace.budget.used() : 0));
    try {
      Node closed = Points.at(workspace.graph, term, point);
      int bits = Math.max(4 * MAX_BITS, workspace.constants.highestBits());
      return workspace.constants.refine(closed, significantBits, bits).withDefined(true);
    } catch (Budget.Exhausted outOfSteps) {
      return Enclosure.ENTIRE;
    }
  }

  private List<Coordinate> coordinates(List<Node> point) {
    List<Coordinate> coordinates = new ArrayList<>();
    for (int i = 0; i < Math.min(point.size(), variables.size()); i++) {
      coordinates.add(
          new Coordinate.Exact(variables.get(i).name(), Translation.term(point.get(i))));
    }
    return coordinates;
  }

  private List<Coordinate> coordinates(Result.Place place) {
    List<Coordinate> coordinates = new ArrayList<>();
    for (int i = 0; i < Math.min(place.lo.length, variables.size()); i++) {
      String name = variables.get(i).name();
      coordinates.add(
          place.lo[i] == place.hi[i]
              ? new Coordinate.Exact(name, Term.of(Rational.of(place.lo[i])))
              : new Coordinate.Between(name, Enclosure.of(place.lo[i], place.hi[i])));
    }
    return coordinates;
  }
}
