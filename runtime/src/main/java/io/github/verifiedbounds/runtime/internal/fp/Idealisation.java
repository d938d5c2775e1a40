package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands a box on which the code takes one path to the prover for formulas. The goal's two sides
 * become real functions, and all their rounding errors become one interval of slack.
 */
final class Idealisation {
  /** What a call costs before its search starts, in this package's steps. */
  private static final long STEPS_PER_CALL = 15_000;

  private static final int MAX_CONDITIONS = 4;

  private final Propagation state;
  private final Cone cone;
  private final Node goal;
  private final Drifts drifts;
  private final IdentityHashMap<Node, Term> terms = new IdentityHashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  /** The steps that may still go into calls that prove nothing. */
  private long credit;

  private Values @Nullable [] suspect;

  Idealisation(Propagation state, Node goal, long credit) {
    this.state = state;
    this.goal = goal;
    this.credit = credit;
    cone = state.cone;
    drifts = new Drifts(state, null, false);
  }

  boolean isWorthwhile() {
    return credit > 0;
  }

  /** Returns the point at which the last call found the goal to fail, given the slack. */
  Values @Nullable [] suspect() {
    return suspect;
  }

  /** Whether the goal is shown to hold throughout the box that the state has just solved. */
  boolean excludes() {
    suspect = null;
    long before = state.budget.used();
    drifts.evaluate(cone, state.budget);
    terms.clear();
    variables.clear();
    // Without a goal of its own, the search is after the last condition in the code.
    Node target = goal.isComparison() || state.facts.isEmpty() ? goal : state.facts.get(0);
    boolean decided = target.isComparison() && state.of(target).isPoint();
    Statement.Comparison failure = decided ? implied(target) : null;
    boolean excluded = failure != null && isImpossible(target, failure);
    credit -= excluded ? 0 : state.budget.used() - before;
    return excluded;
  }

  private boolean isImpossible(Node target, Statement.Comparison failure) {
    List<Statement.Comparison> conditions = new ArrayList<>();
    for (Node fact : state.facts) {
      // With one input, the box itself says what the facts do.
      if (cone.leaves.length > 1 && !fact.is(target) && conditions.size() < MAX_CONDITIONS) {
        Statement.Comparison condition = implied(fact);
        if (condition != null) {
          conditions.add(condition);
        }
      }
    }
    Relation opposite =
        switch (failure.relation()) {
          case LESS -> Relation.AT_LEAST;
          case AT_MOST -> Relation.GREATER;
          case GREATER -> Relation.AT_MOST;
          default -> Relation.LESS;
        };
    Statement statement = new Statement.Comparison(failure.left(), opposite, failure.right());
    state.budget.spend(STEPS_PER_CALL + 100L * terms.size());
    Outcome outcome =
        state.budget.delegate(new Claim(variables, conditions, statement), credit / 2);
    if (outcome instanceof Outcome.Refuted refuted) {
      suspect = point(refuted.point());
    }
    return outcome instanceof Outcome.Proved || outcome instanceof Outcome.Vacuous;
  }

  /** Returns what a comparison's known outcome implies for the real functions, or null. */
  private Statement.@Nullable Comparison implied(Node comparison) {
    boolean holds = state.of(comparison).isTrue();
    boolean strict = (comparison.kind == Kind.LESS) == holds;
    Node small = holds ? comparison.first() : comparison.second();
    Node large = holds ? comparison.second() : comparison.first();
    if (!state.of(comparison.exact).isDefined()) {
      return null;
    }
    if (state.of(small).isNumber()) {
      return beyond(large, state.of(small).lo, strict, true);
    }
    if (state.of(large).isNumber()) {
      return beyond(small, state.of(large).lo, strict, false);
    }
    return compare(comparison.exact, Rational.ZERO, strict, !holds);
  }

  /** To be rounded to beyond a number of its grid, a real must get half way to the next one. */
  private Statement.@Nullable Comparison beyond(
      Node start, double bound, boolean strict, boolean above) {
    Node node = state.chosen(start);
    boolean single = node.type == JavaType.FLOAT;
    double outward = above ? Values.INFINITY : -Values.INFINITY;
    double next = single ? Math.nextAfter((float) bound, outward) : Math.nextAfter(bound, outward);
    boolean onGrid = (!single || (float) bound == bound) && Double.isFinite(next);
    if (strict && onGrid && node.tie == Tie.NEAREST && state.isTied(node)) {
      Rational half = Rational.of(bound).add(Rational.of(next)).divide(Rational.of(2));
      // A tie goes to the even one.
      boolean even = (FloatRanges.bits(Values.gridOf(node.type), bound) & 1) == 0;
      return compare(node.exact, half, even, above);
    }
    return compare(node, Rational.of(bound), strict, above);
  }

  /** A node's Java value is its real function plus its error. */
  private Statement.@Nullable Comparison compare(
      Node node, Rational bound, boolean strict, boolean above) {
    Values error = drifts.error(node, cone);
    Term function = error.isBounded() ? term(node) : null;
    if (function == null) {
      return null;
    }
    Term limit = Term.of(bound.subtract(Rational.of(above ? error.hi : error.lo)));
    Relation more = strict ? Relation.GREATER : Relation.AT_LEAST;
    Relation less = strict ? Relation.LESS : Relation.AT_MOST;
    return new Statement.Comparison(function, above ? more : less, limit);
  }

  /** Returns the real function that {@link Drifts} measures a node's error from, or null. */
  private @Nullable Term term(Node root) {
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.getFirst();
      List<Term> arguments = new ArrayList<>();
      List<Node> parts = parts(node);
      for (Node part : parts) {
        Term known = terms.get(part);
        if (known == null) {
          pending.addFirst(part);
        } else {
          arguments.add(known);
        }
      }
      if (arguments.size() == parts.size() && !terms.containsKey(pending.removeFirst())) {
        if (parts.isEmpty() && !state.of(node).isDefined()) {
          return null;
        }
        terms.put(node, combine(node, arguments));
      }
    }
    return terms.get(root);
  }

  private List<Node> parts(Node node) {
    if (node.kind == Kind.REAL) {
      Node taken = state.copied(node);
      return taken.is(node)
          ? Arrays.asList(node.operands).subList(0, node.op.arity())
          : List.of(taken);
    }
    if (node.kind == Kind.CHOOSE && state.of(node.first()).isPoint()) {
      return List.of(node.option(state.of(node.first()).least));
    }
    boolean follows = Drifts.followsRealFunction(node, state) && state.isTied(node);
    return follows ? List.of(node.exact) : List.of();
  }

  private Term combine(Node node, List<Term> arguments) {
    if (node.kind == Kind.REAL && state.copied(node).is(node)) {
      return Term.apply(node.op, arguments.toArray(new Term[0]));
    }
    if (!arguments.isEmpty()) {
      return arguments.get(0);
    }
    Values values = state.of(node);
    Rational number = node.number == null ? Fractions.of(values) : node.number;
    if (number != null) {
      return Term.of(number);
    }
    Range range = new Range(end(values.lo), false, end(values.hi), false);
    variables.add(new Variable(name(node), range, Grid.REAL));
    return Term.variable(name(node));
  }

  private static @Nullable Term end(double value) {
    return Double.isFinite(value) ? Term.of(Rational.of(value)) : null;
  }

  private static String name(Node node) {
    return "v" + node.id;
  }

  private Values[] point(List<Coordinate> coordinates) {
    Values[] point = new Values[cone.leaves.length];
    for (int i = 0; i < point.length; i++) {
      Values set = state.of(cone.leaves[i]);
      point[i] = Samples.along(set, 0.5);
      for (Coordinate coordinate : coordinates) {
        if (coordinate instanceof Coordinate.Exact exact
            && exact.name().equals(name(cone.leaves[i]))) {
          point[i] = Samples.nearest(set, JavaRanges.plainEnd(exact.value()).lowerDouble());
        }
      }
    }
    return point;
  }
}
