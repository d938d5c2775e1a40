package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.FastEvaluator;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks likely counterexamples exactly, and keeps the first real one. */
final class Refuter {
  private static final int FREE_MISSES = 12;
  private static final int OFFERS_PER_MISS = 16;

  private final Workspace workspace;
  private final Inequality goal;
  private final Region region;
  private long offers;
  private long misses;
  private @Nullable Result found;

  Refuter(Workspace workspace, Inequality goal, Region region) {
    this.workspace = workspace;
    this.goal = goal;
    this.region = region;
  }

  @Nullable Result found() {
    return found;
  }

  /** Checks a point of doubles, unless too many of them have been false alarms. */
  boolean offer(double[] point) {
    if (misses > FREE_MISSES + ++offers / OFFERS_PER_MISS) {
      return false;
    }
    boolean real = check(Points.near(workspace.graph, region, point));
    misses++;
    return real;
  }

  boolean check(List<Node> point) {
    if (found == null && Points.refutes(workspace, goal, region, point)) {
      found = new Result.Fails(point);
    }
    return found != null;
  }

  /** Tells whether an active condition certainly fails all over a part of the box. */
  static boolean excludes(Box box, double[] lo, double[] hi) {
    for (Box.Condition condition : box.active) {
      FastEvaluator value = condition.term().value;
      value.run(lo, hi);
      if (condition.sign().failsOn(value.lower(0), value.upper(0))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a finite point of the box. */
  static double[] inside(double[] lo, double[] hi) {
    double[] point = new double[lo.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = lo[i] == hi[i] ? lo[i] : Splitter.cut(lo[i], hi[i]);
    }
    return point;
  }
}
