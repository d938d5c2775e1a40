package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates a term at many points: in doubles, unless cancellation forbids it. */
final class Sampler {
  /** An error of this share of the value is far less than a pixel, unless the curve is flat. */
  private static final double TOLERANCE = 1e-7;

  private static final int MOST_OPERATIONS = 200_000;

  private final Term term;
  private final List<String> variables;
  private final int bits;
  private final List<Term> order;
  private final IdentityHashMap<Term, Cell> cells = new IdentityHashMap<>();

  Sampler(Term term, List<String> variables, int bits) {
    this.term = term;
    this.variables = variables;
    this.bits = bits;
    this.order = Terms.postOrder(List.of(term));
    for (Term next : order) {
      Cell cell = new Cell();
      if (next instanceof Term.Constant constant) {
        cell.set(Enclosure.of(constant.value(), 64));
      } else {
        cell.setEntire();
      }
      cells.put(next, cell);
    }
  }

  /** Returns how many points a picture can afford. */
  int affordable() {
    return MOST_OPERATIONS / order.size();
  }

  /** Returns the value at a point, or NaN if it has none or needs Java code. */
  double at(double... point) {
    Cell fast = inDoubles(point);
    if (fast.defined && fast.hi - fast.lo <= TOLERANCE * Math.min(Math.abs(fast.lo), 1e300)) {
      return fast.lo / 2 + fast.hi / 2;
    }
    Enclosure value = Values.at(term, named(point), bits);
    return value == null ? Double.NaN : Scene.middle(value);
  }

  /** Tells whether a point is seen to break one of these conditions. */
  boolean isExcluded(List<Statement.Comparison> conditions, double... point) {
    for (Statement.Comparison condition : conditions) {
      Enclosure difference = Values.at(condition.subject(), named(point), 64);
      if (difference == null
          || !(condition.relation().holds(difference.lower().signum())
              || condition.relation().holds(difference.upper().signum()))) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Enclosure> named(double[] point) {
    Map<String, Enclosure> named = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      named.put(variables.get(i), Enclosure.of(point[i], point[i]));
    }
    return named;
  }

  private Cell inDoubles(double[] point) {
    for (Term next : order) {
      Cell cell = cell(next);
      if (next instanceof Term.Symbol symbol && variables.contains(symbol.name())) {
        double x = point[variables.indexOf(symbol.name())];
        cell.set(x, x, true);
      } else if (next instanceof Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        Cell a = arguments.isEmpty() ? cell : cell(arguments.get(0));
        Cell b = arguments.size() < 2 ? a : cell(arguments.get(1));
        boolean literal = apply.op() == Op.POW && arguments.get(1) instanceof Term.Constant;
        if (literal && b.lo == b.hi && b.lo == (int) b.lo) {
          FastOps.pow(cell, a.lo, a.hi, (int) b.lo);
        } else {
          apply.op().kernel().fast(cell, a.lo, a.hi, b.lo, b.hi);
        }
      }
      if (!cell.defined) {
        return cell;
      }
    }
    return cell(term);
  }

  private Cell cell(Term subterm) {
    return Objects.requireNonNull(cells.get(subterm));
  }
}
