package io.github.verifiedbounds.runtime.internal.testing;

import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.graph.PreciseEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Tape;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import java.util.Map;

/** Evaluates a term as it is written, with the precise kernels alone: no rewriting, no search. */
public final class Reference {
  /** The working precision. */
  public static final int BITS = 200;

  private Reference() {}

  /** Encloses a text without variables. */
  public static Enclosure value(String closed) {
    return value(Formulas.term(closed, Map.of()), Map.of());
  }

  /** Encloses a term. The result is defined only if every subterm certainly has a value. */
  public static Enclosure value(Term term, Map<String, Enclosure> point) {
    if (term instanceof Term.Constant constant) {
      return Enclosure.of(constant.value(), BITS);
    }
    if (term instanceof Term.Symbol symbol) {
      return point.get(symbol.name());
    }
    Op op = ((Term.Apply) term).op();
    List<Term> arguments = term.arguments();
    Enclosure a = op == Op.PI ? Enclosure.ZERO : value(arguments.get(0), point);
    Enclosure b = op.arity() == 2 ? value(arguments.get(1), point) : a;
    if (!a.defined() || !b.defined()) {
      return Enclosure.ENTIRE.withDefined(false);
    }
    double exponent = b.lowerDouble();
    if (op == Op.POW && b.isPoint() && exponent == (int) exponent && isClosed(arguments.get(1))) {
      return a.pow((int) exponent, BITS);
    }
    return op.kernel().precise(a, b, BITS);
  }

  /** Tells whether two enclosures share a number. */
  public static boolean meet(Enclosure a, Enclosure b) {
    return a.lower().compareTo(b.upper()) <= 0 && b.lower().compareTo(a.upper()) <= 0;
  }

  /** Returns a term as a node, whose variables are numbered as in the list. */
  public static Node node(Graph graph, Term term, List<String> variables) {
    if (term instanceof Term.Constant constant) {
      return graph.constant(constant.value());
    }
    if (term instanceof Term.Symbol symbol) {
      return graph.variable(variables.indexOf(symbol.name()));
    }
    List<Term> arguments = term.arguments();
    if (arguments.isEmpty()) {
      return graph.pi();
    }
    Node first = node(graph, arguments.get(0), variables);
    Node second = arguments.size() == 1 ? first : node(graph, arguments.get(1), variables);
    return graph.apply(((Term.Apply) term).op(), first, second);
  }

  /** Encloses a node at a point or over a box. */
  public static Enclosure value(Graph graph, Node node, Enclosure... box) {
    PreciseEvaluator evaluator = new PreciseEvaluator(new Tape(graph, node));
    evaluator.run(box, BITS);
    return evaluator.value(0);
  }

  /** Reads a formula in x and y. */
  public static Term term(String formula) {
    return Formulas.term(formula, Map.of("x", Term.variable("x"), "y", Term.variable("y")));
  }

  private static boolean isClosed(Term term) {
    return !(term instanceof Term.Symbol)
        && term.arguments().stream().allMatch(Reference::isClosed);
  }
}
