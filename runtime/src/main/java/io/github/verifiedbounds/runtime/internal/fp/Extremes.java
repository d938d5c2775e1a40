package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.PriorityQueue;
import java.util.Queue;

/** Encloses a node over the inputs that meet a condition, cutting the box that sets each end. */
final class Extremes {
  /** An end is good enough within this fraction of the enclosure's width from an attained value. */
  private static final double TOLERANCE = 1e-4;

  private final Node subject;
  private final Node condition;
  private final Budget budget;
  private final Cone cone;
  private final Pruner pruner;
  private final Propagation sample;
  private final Mutations mutations;
  private double leastSeen = Values.INFINITY;
  private double mostSeen = -Values.INFINITY;
  private long count;

  private Extremes(Graph graph, Node subject, Node condition, Budget budget) {
    this.subject = subject;
    this.condition = condition;
    this.budget = budget;
    cone = new Cone(graph, subject, condition);
    pruner = new Pruner(cone, budget);
    sample = new Propagation(cone, budget);
    mutations = new Mutations(cone, Box.where(cone, condition).leaves);
  }

  /** The subject must be finite wherever the condition holds. */
  static Enclosure of(Graph graph, Node subject, Node condition, Budget budget, long steps) {
    Enclosure whole = subject.enclosure().withDefined(true);
    if (subject.fixed) {
      return whole;
    }
    Extremes extremes = new Extremes(graph, subject, condition, budget);
    double lo = -extremes.bound(-1, budget.used() + steps / 2);
    double hi = extremes.bound(1, budget.used() + steps / 2);
    return lo <= hi ? whole.intersect(Enclosure.of(lo, hi)) : whole;
  }

  /** Returns an upper bound on the subject times a sign. */
  private double bound(int sign, long deadline) {
    Queue<Ranked> queue = new PriorityQueue<>();
    add(queue, Box.where(cone, condition), sign, Values.INFINITY);
    for (Ranked worst = queue.poll(); worst != null; worst = queue.poll()) {
      Halves halves = worst.halves();
      double seen = sign > 0 ? mostSeen : -leastSeen;
      double room = TOLERANCE * Math.min(Samples.finite(mostSeen - leastSeen), Math.abs(seen));
      if (halves == null || budget.used() > deadline || worst.bound() - seen <= Math.max(0, room)) {
        return worst.bound();
      }
      add(queue, halves.part(cone, worst.box(), false), sign, worst.bound());
      add(queue, halves.part(cone, worst.box(), true), sign, worst.bound());
    }
    return -Values.INFINITY;
  }

  private void add(Queue<Ranked> queue, Box whole, int sign, double known) {
    if (!pruner.survives(whole, subject, false)
        || !pruner.state.of(subject).asReal().hasNumbers()) {
      return;
    }
    Values values = pruner.state.of(subject).asReal();
    Box box = pruner.state.narrowed(whole);
    double bound = Math.min(known, sign > 0 ? values.hi : -values.lo);
    queue.add(new Ranked(box, bound, count++, pruner.splitter.cut(box)));
    sample.evaluate(Box.of(mutations.corner(box.leaves)), false);
    if (sample.of(condition).isTrue() && sample.of(subject).isBounded()) {
      leastSeen = Math.min(leastSeen, sample.of(subject).lo);
      mostSeen = Math.max(mostSeen, sample.of(subject).hi);
    }
  }
}
