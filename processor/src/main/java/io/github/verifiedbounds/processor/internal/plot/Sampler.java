package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates a term of one variable at many points: in doubles, unless cancellation forbids it. */
final class Sampler {
  /** An error of this share of the value is far less than a pixel, unless the curve is flat. */
  private static final double TOLERANCE = 1e-7;

  private final Term term;
  private final String variable;
  private final int bits;
  private final List<Term> order;
  private final IdentityHashMap<Term, Cell> cells = new IdentityHashMap<>();

  Sampler(Term term, String variable, int bits) {
    this.term = term;
    this.variable = variable;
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

  int operations() {
    return order.size();
  }

  /** Returns the value at a point, or NaN if it has none or needs Java code. */
  double at(double x) {
    Cell fast = inDoubles(x);
    if (fast.defined && fast.hi - fast.lo <= TOLERANCE * Math.min(Math.abs(fast.lo), 1e300)) {
      return fast.lo / 2 + fast.hi / 2;
    }
    Enclosure value = Values.at(term, Map.of(variable, Enclosure.of(x, x)), bits);
    return value == null ? Double.NaN : Scene.middle(value);
  }

  private Cell inDoubles(double x) {
    for (Term next : order) {
      Cell cell = cell(next);
      if (next instanceof Term.Symbol) {
        cell.set(x, x, true);
      } else if (next instanceof Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        Cell a = arguments.isEmpty() ? cell : cell(arguments.get(0));
        Cell b = arguments.size() < 2 ? a : cell(arguments.get(1));
        apply.op().kernel().fast(cell, a.lo, a.hi, b.lo, b.hi);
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
