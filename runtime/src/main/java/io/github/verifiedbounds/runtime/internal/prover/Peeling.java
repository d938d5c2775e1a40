package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.search.Kinks;
import io.github.verifiedbounds.runtime.internal.term.Op;
import org.jspecify.annotations.Nullable;

/** Removes the outermost function of a goal that has the form {@code rest + k * f(u)}. */
final class Peeling {
  private static final int MAX_KINKS_TO_PEEL_AT_ONCE = 4;
  private static final int MAX_FORMS = 3;

  private Peeling() {}

  /** A bound on a maximum or an absolute value is the same bound on each of its branches. */
  static @Nullable Task conjunction(Problem problem) {
    if (!problem.term().hasKink()) {
      return null;
    }
    Graph graph = problem.graph();
    int kinks = 0;
    for (Node node : graph.postOrder(problem.term())) {
      kinks += node.isKink() ? 1 : 0;
    }
    if (kinks > MAX_KINKS_TO_PEEL_AT_ONCE) {
      return null;
    }
    for (Algebra.Linear form : problem.algebra().linearForms(problem.term())) {
      Node kink = form.atom();
      if (kink.isKink()
          && !kink.isRounding()
          && form.coefficient().isClosed()
          && problem.workspace().sign(form.coefficient()) == (kink.is(Op.MIN) ? 1 : -1)) {
        Reduction reduction = problem.reduce(Method.CASES).keepingMargin();
        for (int side = 0; side < 2; side++) {
          Node branch = graph.multiply(form.coefficient(), Kinks.branch(graph, kink, side == 0));
          reduction.show(graph.add(form.rest(), branch), problem.goal().sign());
        }
        return reduction;
      }
    }
    return null;
  }

  static Task functions(Problem problem) {
    Race race = new Race(problem.workspace().budget);
    int count = 0;
    for (Algebra.Linear form : problem.algebra().linearForms(problem.term())) {
      Node atom = form.atom();
      boolean root = atom.is(Op.SQRT) || atom.is(Op.HYPOT) || atom.is(Op.ABS);
      Task task =
          count == MAX_FORMS ? null : root ? squared(problem, form) : inverted(problem, form);
      if (task != null) {
        race.add(task, 1);
        count++;
      }
    }
    return race;
  }

  /** Two numbers that are not negative compare as their squares do. */
  private static @Nullable Task squared(Problem problem, Algebra.Linear form) {
    Graph graph = problem.graph();
    Node atom = form.atom();
    int sign = problem.likelySign(form.coefficient());
    if (Math.abs(sign) != 1) {
      return null;
    }
    Node square = atom.is(Op.SQRT) ? atom.first() : graph.power(atom.first(), 2);
    if (atom.is(Op.HYPOT)) {
      square = graph.add(square, graph.power(atom.second(), 2));
    }
    Node excess =
        graph.subtract(
            graph.multiply(graph.power(form.coefficient(), 2), square),
            graph.power(form.rest(), 2));
    if (sign < 0) {
      return problem
          .reduce(Method.REWRITING)
          .show(form.rest(), Sign.NON_NEGATIVE)
          .show(graph.negate(excess), problem.goal().sign());
    }
    return problem
        .reduce(Method.REWRITING)
        .show(form.coefficient(), Sign.NON_NEGATIVE)
        .showGiven(
            problem.goal().about(excess),
            new Inequality(graph.negate(form.rest()), Sign.NON_NEGATIVE));
  }

  /** Compares the argument of a strictly monotone function with the inverse image of the bound. */
  private static @Nullable Task inverted(Problem problem, Algebra.Linear form) {
    if (!form.rest().isClosed() || !form.coefficient().isClosed()) {
      return null;
    }
    Graph graph = problem.graph();
    int sign = problem.workspace().sign(form.coefficient());
    if (Math.abs(sign) != 1) {
      return null;
    }
    Node level =
        problem.algebra().tidy(graph.divide(graph.negate(form.rest()), form.coefficient()));
    Node image = inverseImage(problem, form.atom(), level);
    if (image == null) {
      return null;
    }
    Node above = graph.subtract(form.atom().first(), image);
    return problem
        .reduce(Method.REWRITING)
        .show(problem.signed(above, form.atom().is(Op.ACOS) ? -sign : sign), problem.goal().sign());
  }

  /** Returns the argument at which the function takes this value, if it certainly takes it. */
  private static @Nullable Node inverseImage(Problem problem, Node atom, Node level) {
    Graph graph = problem.graph();
    Workspace workspace = problem.workspace();
    if (atom.kind() != Node.Kind.APPLY) {
      return null;
    }
    Node quarterTurn = graph.divide(graph.pi(), graph.constant(2));
    Node angle = atom.is(Op.ACOS) ? graph.subtract(level, quarterTurn) : level;
    Node room = graph.subtract(quarterTurn, graph.apply(Op.ABS, angle));
    return switch (atom.op()) {
      case LN -> graph.apply(Op.EXP, level);
      case EXP -> workspace.sign(level) == 1 ? graph.apply(Op.LN, level) : null;
      case CBRT -> graph.power(level, 3);
      case ATAN -> workspace.sign(room) == 1 ? graph.apply(Op.TAN, level) : null;
      case ASIN, ACOS ->
          Sign.NON_NEGATIVE.admits(workspace.sign(room))
              ? graph.apply(atom.is(Op.ASIN) ? Op.SIN : Op.COS, level)
              : null;
      default -> null;
    };
  }
}
