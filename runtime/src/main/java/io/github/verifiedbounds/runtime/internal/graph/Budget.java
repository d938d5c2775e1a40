package io.github.verifiedbounds.runtime.internal.graph;

import java.util.concurrent.CancellationException;

/**
 * Counts work in steps, so that a search ends at the same place on every machine. A step is about
 * one interval operation on hardware doubles.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_INTERRUPT_CHECKS = 100_000;

  private long used;
  private long ceiling;
  private long nextInterruptCheck;

  /** Thrown by {@link #spend} once the steps are used up. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the signal, without a stack trace. */
    public Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Creates a budget of so many steps. */
  public Budget(long steps) {
    ceiling = steps;
  }

  /** Records work that is about to be done. */
  public void spend(long steps) {
    if (steps > ceiling - used) {
      used = ceiling;
      throw new Exhausted();
    }
    used += steps;
    if (used >= nextInterruptCheck) {
      nextInterruptCheck = used + STEPS_BETWEEN_INTERRUPT_CHECKS;
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the proof was interrupted");
      }
    }
  }

  /** Records one product or quotient of numbers of this many bits. */
  public void spendOnNumbers(long bits) {
    spend(8 + bits / 16 + bits * bits / 8192);
  }

  /** Returns the steps spent. */
  public long used() {
    return used;
  }

  /** Returns the steps left. */
  public long left() {
    return ceiling - used;
  }

  /** Allows at most so many further steps. Returns what {@link #restore} needs to undo that. */
  public long restrict(long steps) {
    long previous = ceiling;
    ceiling = used + Math.min(steps, left());
    return previous;
  }

  /** Allows exactly so many further steps, whatever was left. */
  public void renew(long steps) {
    ceiling = used + steps;
  }

  /**
   * Throws if no step is left: a part that ran out of steps may have used up those of the whole.
   */
  public void check() {
    if (used >= ceiling) {
      throw new Exhausted();
    }
  }

  /** Undoes {@link #restrict}. */
  public void restore(long previous) {
    ceiling = previous;
  }
}
