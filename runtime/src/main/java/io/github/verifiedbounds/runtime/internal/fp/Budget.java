package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Counts the work on one claim. A step is about one evaluation of one node. */
final class Budget {
  /** The steps that a claim gets at an effort of 1. */
  static final long DEFAULT_STEPS = 100_000_000;

  final Settings settings;
  private final List<String> methods = new ArrayList<>();
  private long steps;
  private long boxes;
  private int depth;
  private int bits = 53;
  private int degree;

  Budget(Settings settings) {
    this.settings = settings;
  }

  long total() {
    return DEFAULT_STEPS * Math.max(1, settings.effort());
  }

  long used() {
    return steps;
  }

  long left() {
    return Math.max(0, total() - steps);
  }

  void spend(long amount) {
    steps += amount;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  boolean isHalfGone() {
    return steps > total() / 2;
  }

  /** Asks the prover for formulas, with the same share of its budget as the given steps are. */
  Outcome delegate(Claim claim, long allowance) {
    double rate = (double) RealProver.DEFAULT_STEPS / DEFAULT_STEPS;
    Outcome outcome;
    try {
      outcome = RealProver.prove(claim, settings, (long) (rate * (double) allowance));
    } catch (ClaimException tooLarge) {
      spend(allowance);
      return new Outcome.Undecided(Enclosure.ENTIRE, "", List.of(), Work.NONE);
    }
    Work work = outcome.work();
    spend((long) ((double) work.steps() / rate));
    if (outcome instanceof Outcome.Proved) {
      for (String method : work.methods()) {
        credit(method, work.bits(), work.degree());
      }
    }
    return outcome;
  }

  void countBox(int boxDepth) {
    boxes++;
    depth = Math.max(depth, boxDepth);
  }

  /** Records a method that decided something. */
  void credit(String method, int usedBits, int usedDegree) {
    bits = Math.max(bits, usedBits);
    degree = Math.max(degree, usedDegree);
    if (!methods.contains(method)) {
      methods.add(method);
    }
  }

  Work work() {
    List<String> all = new ArrayList<>(methods);
    all.add(0, "floating-point intervals");
    return new Work(steps, boxes, depth, bits, degree, all, List.of());
  }
}
