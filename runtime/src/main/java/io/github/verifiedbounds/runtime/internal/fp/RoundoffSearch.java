package io.github.verifiedbounds.runtime.internal.fp;

import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the greatest round-off from both sides: the box with the worst bound is cut, and
 * points are tried in it and around the worst error seen.
 */
final class RoundoffSearch {
  /** A cut that lowers the bounds by less than this has shown nothing about its input. */
  private static final double PROGRESS = 0.995;

  private static final int BOXES_BEFORE_SAMPLES = 8;

  private final Node result;
  private final Node given;
  private final Budget budget;
  private final ErrorBounds bounds;
  private final Cone cone;
  private final Queue<Ranked> queue = new PriorityQueue<>();
  private final Graph graph;
  private final Mutations mutations;
  private final Propagation sample;
  private final Cone javaCone;
  private final Drifts sampleDrifts;
  private Values @Nullable [] worstPoint;
  private double worstSeen;

  /** The worst box that cannot be cut. */
  private @Nullable Ranked stuck;

  private long count;
  private long sampleSteps;

  RoundoffSearch(Graph graph, Node result, Node given, ExactRun exactRun, Budget budget) {
    this.graph = graph;
    this.result = result;
    this.given = given;
    this.budget = budget;
    bounds = new ErrorBounds(graph, result, given, exactRun, budget);
    cone = bounds.cone;
    javaCone = new Cone(graph, result);
    sample = new Propagation(cone, budget);
    sampleDrifts = new Drifts(sample, null, true);
    Box whole = Box.where(cone, given);
    mutations = new Mutations(cone, whole.leaves);
    add(bounds.rank(whole, count++, false), Values.INFINITY);
    budget.credit("error terms by the mean value theorem", 53, 1);
  }

  /** Returns the bound that has been proved so far. */
  double bound() {
    Ranked worst = worst();
    return worst == null ? 0 : worst.bound();
  }

  /** Returns the region that sets the bound. */
  Point stuckAt() {
    Ranked worst = worst();
    return new Point(cone, (worst == null ? Box.where(cone, given) : worst.box()).leaves);
  }

  private @Nullable Ranked worst() {
    Ranked open = queue.peek();
    return open == null || (stuck != null && stuck.bound() > open.bound()) ? stuck : open;
  }

  /** Lowers the bound until that stops paying. */
  double tighten(long steps) {
    long deadline = budget.used() + steps;
    double before = Values.INFINITY;
    for (long slice = 100_000; budget.used() < deadline && !queue.isEmpty(); slice *= 2) {
      long until = Math.min(deadline, budget.used() + slice);
      while (budget.used() < until && !queue.isEmpty()) {
        cutWorst();
      }
      if (bound() > before * 0.999) {
        break;
      }
      before = bound();
    }
    return bound();
  }

  /**
   * Works until the bound is within a limit, or the steps run out, or a point is found.
   *
   * @param exceeds the condition that a counterexample must meet
   * @return the counterexample, if one was found
   */
  @Nullable Point decide(double limit, Node exceeds, long steps) {
    long start = budget.used();
    Witnesses witnesses = null;
    while (bound() > limit && budget.used() < start + steps) {
      boolean hopeless = queue.isEmpty() || (stuck != null && stuck.bound() > limit);
      long before = budget.used();
      if (hopeless && sampleSteps > steps / 4) {
        break;
      }
      if (!queue.isEmpty()
          && (count < BOXES_BEFORE_SAMPLES || sampleSteps > (before - start) / 2)) {
        cutWorst();
        continue;
      }
      Values[] point = nextPoint();
      if (mayExceed(point, limit)) {
        if (witnesses == null) {
          witnesses = new Witnesses(new Cone(graph, exceeds), exceeds, false, budget);
        }
        Values[] inputs = new Point(cone, point).on(witnesses.state.cone);
        if (witnesses.check(inputs) == Witnesses.Answer.YES) {
          return witnesses.polish(inputs);
        }
      }
      sampleSteps += budget.used() - before;
      if (cone.leaves.length == 0) {
        break;
      }
    }
    return null;
  }

  private Values[] nextPoint() {
    Ranked worst = mutations.flip() && !queue.isEmpty() ? queue.peek() : worst();
    if (worst != null && mutations.flip()) {
      Values[] box = worst.box().leaves;
      boolean inside = !mutations.flip();
      return inside || !mutations.flip() ? mutations.within(box) : mutations.corner(box);
    }
    return worstPoint == null || mutations.flip() ? mutations.fresh() : mutations.near(worstPoint);
  }

  /** Estimates a point's error in doubles, and keeps the point if that is the worst so far. */
  private boolean mayExceed(Values[] point, double limit) {
    if (!sample.evaluate(Box.of(point), false) || sample.of(given).isFalse()) {
      return false;
    }
    sampleDrifts.evaluate(javaCone, budget);
    Values error = sampleDrifts.of(result).error();
    if (!error.isBounded()) {
      return true;
    }
    double size = Math.abs(error.middle());
    boolean record = size > worstSeen;
    if (record) {
      worstSeen = size;
      worstPoint = point;
    }
    // A wide estimate means that the runs may have parted.
    return size > limit || (error.magnitude() > limit && (record || error.width() > 16 * limit));
  }

  private void cutWorst() {
    Ranked worst = queue.remove();
    Halves branch = worst.halves();
    boolean branchInTurn = worst.box().restrictionCount() < 12 || worst.box().depth % 2 == 0;
    Cut best = branch != null && branchInTurn ? cut(worst, branch) : cutInput(worst);
    best = best == null && branch != null ? cut(worst, branch) : best;
    if (best != null) {
      add(best.low(), worst.bound());
      add(best.high(), worst.bound());
      return;
    }
    Ranked sharp = bounds.rank(worst.box(), count++, true);
    if (sharp != null && (stuck == null || sharp.bound() > stuck.bound())) {
      stuck = sharp;
    }
  }

  /** Tries every input, and takes the one that helps most; if none does, the one least cut. */
  private @Nullable Cut cutInput(Ranked parent) {
    Cut best = null;
    Cut widest = null;
    double greatestWidth = -1;
    for (int i = 0; i < cone.leaves.length; i++) {
      Values values = parent.box().leaves[i];
      Halves halves = Halves.of(cone.leaves[i], values);
      if (halves != null) {
        Cut cut = cut(parent, halves);
        best = best == null || cut.mean() < best.mean() ? cut : best;
        double width =
            Samples.finite(values.width()) / Samples.finite(cone.leaves[i].values.width());
        if (widest == null || width > greatestWidth) {
          greatestWidth = width;
          widest = cut;
        }
      }
    }
    return best != null && best.mean() < PROGRESS * parent.bound() ? best : widest;
  }

  private Cut cut(Ranked parent, Halves halves) {
    return new Cut(
        bounds.rank(halves.part(cone, parent.box(), false), count++, false),
        bounds.rank(halves.part(cone, parent.box(), true), count++, false));
  }

  private void add(@Nullable Ranked box, double known) {
    if (box != null) {
      queue.add(new Ranked(box.box(), Math.min(known, box.bound()), box.order(), box.halves()));
    }
  }

  /** The halves of a box, without those that have no point. */
  private record Cut(@Nullable Ranked low, @Nullable Ranked high) {
    double mean() {
      return (low == null ? 0 : low.bound() / 2) + (high == null ? 0 : high.bound() / 2);
    }
  }
}
