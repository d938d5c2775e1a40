package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one variable: those of its grid that lie between its ends. */
public record Span(End lower, End upper, Grid grid) {
  /** Every real number. */
  public static final Span ALL = new Span(End.BOTTOM, End.TOP, Grid.REAL);

  /** Returns the upper or the lower end. */
  public End end(boolean top) {
    return top ? upper : lower;
  }

  /** Replaces one end. The end of a span of integers moves in to the nearest member. */
  public Span with(Workspace workspace, boolean top, Node bound, boolean open) {
    Graph graph = workspace.graph;
    Node exact = bound;
    if (grid == Grid.INTEGER) {
      Node whole = workspace.algebra.tidy(graph.apply(top == open ? Op.CEIL : Op.FLOOR, bound));
      exact = open ? graph.add(whole, graph.constant(top ? -1 : 1)) : whole;
    }
    End end = End.of(workspace, exact, open && grid != Grid.INTEGER);
    return top ? new Span(lower, end, grid) : new Span(end, upper, grid);
  }

  /** Intersects with a half line. Returns null if it is unknown which end is the nearer. */
  public @Nullable Span narrowed(Workspace workspace, boolean top, Node bound, boolean open) {
    Node old = end(top).exact();
    if (old == null) {
      return with(workspace, top, bound, open);
    }
    int order = workspace.sign(workspace.graph.subtract(top ? old : bound, top ? bound : old));
    if (order == Constants.UNKNOWN) {
      return null;
    }
    return order > 0 || (order == 0 && open) ? with(workspace, top, bound, open) : this;
  }

  /** Returns the sign of the upper end minus the lower, or {@link Constants#UNKNOWN}. */
  public int order(Workspace workspace) {
    Node low = lower.exact();
    Node high = upper.exact();
    return low == null || high == null || lower.hi() < upper.lo()
        ? 1
        : workspace.sign(workspace.graph.subtract(high, low));
  }

  /** Tells whether there is certainly no number between the ends. */
  public boolean isEmpty(Workspace workspace) {
    return Sign.of(lower.open() || upper.open()).rejects(order(workspace));
  }

  /** Tells whether both ends lie within the range of doubles. */
  public boolean isBounded() {
    return Double.isFinite(lower.lo()) && Double.isFinite(upper.hi());
  }

  /** Tells whether the double is certainly between the ends. */
  public boolean surrounds(double x) {
    return (x > lower.hi() || (x == lower.hi() && !lower.open()))
        && (x < upper.lo() || (x == upper.lo() && !upper.open()));
  }

  /** Returns a member near the number, if some double is a member, and else a finite double. */
  public double clamp(double x) {
    double least = lower.open() ? Math.nextUp(lower.hi()) : lower.hi();
    double greatest = upper.open() ? Math.nextDown(upper.lo()) : upper.lo();
    double near = grid == Grid.INTEGER ? Math.rint(x) : grid == Grid.FLOAT ? (float) x : x;
    double inside = Math.max(onGrid(least, true), Math.min(onGrid(greatest, false), near));
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, inside));
  }

  /** Rounds a double to the grid, past whose finite values lies infinity. */
  public double onGrid(double x, boolean up) {
    if (grid == Grid.INTEGER) {
      return up ? Math.ceil(x) : Math.floor(x);
    }
    float single = (float) x;
    if (grid != Grid.FLOAT || (up ? single >= x : single <= x)) {
      return grid == Grid.FLOAT ? single : x;
    }
    return up ? Math.nextUp(single) : Math.nextDown(single);
  }

  /** Returns a double in the middle, or near the one finite end. */
  public double middle() {
    double lo = lower.hi();
    double hi = upper.lo();
    if (Double.isFinite(lo) && Double.isFinite(hi)) {
      return clamp(lo / 2 + hi / 2);
    }
    return clamp(lo >= 0 ? 2 * lo + 1 : hi <= 0 ? 2 * hi - 1 : 1);
  }

  /** Returns an exact number near the double that is likely to be a member. */
  public Node exactNear(Graph graph, double x) {
    Node low = lower.exact();
    Node high = upper.exact();
    boolean anyNumber = grid == Grid.REAL || grid == Grid.INTEGER;
    if (anyNumber && low != null && !lower.open() && x <= lower.hi()) {
      return low;
    }
    if (anyNumber && high != null && !upper.open() && x >= upper.lo()) {
      return high;
    }
    double inside = clamp(x);
    if (surrounds(inside) || !anyNumber || (low == null && high == null)) {
      return graph.constant(Rational.of(inside));
    }
    if (low != null && high != null) {
      return graph.divide(graph.add(low, high), graph.constant(2));
    }
    return graph.multiply(Objects.requireNonNull(low != null ? low : high), graph.constant(2));
  }

  /** Tells whether the number is certainly a member. */
  public boolean contains(Workspace workspace, Node number) {
    for (int side = 0; side < 2; side++) {
      End end = end(side == 1);
      Node exact = end.exact();
      if (exact != null) {
        Node room =
            workspace.graph.subtract(side == 1 ? exact : number, side == 1 ? number : exact);
        if (!Sign.of(end.open()).admits(workspace.sign(room))) {
          return false;
        }
      }
    }
    return grid == Grid.REAL || (number.isConstant() && isOnGrid(number.value()));
  }

  private boolean isOnGrid(Rational value) {
    if (grid == Grid.INTEGER) {
      return value.isInteger();
    }
    double near = onGrid(value.doubleValue(), true);
    return Double.isFinite(near) && Rational.of(near).equals(value);
  }

  /** Encloses the span, with ends of so many bits. */
  public Enclosure enclose(Graph graph, int bits) {
    Node low = lower.exact();
    Node high = upper.exact();
    return new Enclosure(
        low == null ? Dyadic.NEGATIVE_INFINITY : Constants.enclose(graph, low, bits).lower(),
        high == null ? Dyadic.POSITIVE_INFINITY : Constants.enclose(graph, high, bits).upper(),
        true);
  }
}
