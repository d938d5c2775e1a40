package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * A part of a goal that is still to be shown: the target is positive, or not negative, at every
 * point of the box that lies in the spans and meets the active conditions. A pinned variable stands
 * exactly at an end of its span, even an open one.
 */
final class Box implements Comparable<Box> {
  static final byte AT_LOWER = -1;
  static final byte AT_UPPER = 1;

  final double[] lo;
  final double[] hi;
  final byte[] pins;
  Compiled target;
  boolean strict;

  /** The conditions that are not known to hold all over the box. */
  List<Condition> active;

  /** Whether the target has a value all over the closed box. */
  boolean defined;

  boolean collapsed;
  int depth;
  int splitsOnFace;
  int bits = Workspace.DOUBLE_BITS;

  /** A lower bound on the goal's term, over all the points that this box stands for. */
  double bound = Double.NEGATIVE_INFINITY;

  long serial;

  /** A condition, ready to be evaluated. */
  record Condition(Compiled term, Sign sign) {}

  Box(Result.Place hull, Compiled target, boolean strict, List<Condition> active) {
    lo = hull.lo.clone();
    hi = hull.hi.clone();
    pins = new byte[lo.length];
    this.target = target;
    this.strict = strict;
    this.active = active;
  }

  /** Returns a copy that is one split deeper. */
  Box child() {
    Box child = new Box(place(), target, strict, active);
    System.arraycopy(pins, 0, child.pins, 0, pins.length);
    child.defined = defined;
    child.collapsed = collapsed;
    child.depth = depth + 1;
    child.splitsOnFace = splitsOnFace + 1;
    child.bits = bits;
    child.bound = bound;
    return child;
  }

  Result.Place place() {
    return new Result.Place(lo, hi);
  }

  boolean isFree(int variable) {
    return pins[variable] == 0 && lo[variable] < hi[variable];
  }

  /** Counts the free variables of the target. */
  int dimension() {
    int count = 0;
    for (int variable : target.variables) {
      count += isFree(variable) ? 1 : 0;
    }
    return count;
  }

  /** Returns the first free variable of the target, or -1. */
  int firstFree() {
    for (int variable : target.variables) {
      if (isFree(variable)) {
        return variable;
      }
    }
    return -1;
  }

  boolean isConstrained(int variable) {
    for (Condition condition : active) {
      if (condition.term.term.mentions(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the exact value of a variable that is not free. */
  Node fixedValue(Graph graph, Region region, int variable) {
    return pins[variable] == 0
        ? graph.constant(Rational.of(lo[variable]))
        : Objects.requireNonNull(region.span(variable).end(pins[variable] == AT_UPPER).exact());
  }

  /** Records a lower bound on the target, and tells whether it settles the box. */
  boolean isSettledBy(double lower) {
    if (lower > bound) {
      bound = lower;
    }
    return strict ? lower > 0 : lower >= 0;
  }

  @Override
  public int compareTo(Box other) {
    int order = Double.compare(bound, other.bound);
    return order != 0 ? order : Long.compare(serial, other.serial);
  }
}
