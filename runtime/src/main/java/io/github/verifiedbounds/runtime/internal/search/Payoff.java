package io.github.verifiedbounds.runtime.internal.search;

/** Rations a costly method by how often it has helped, with a trial now and then. */
final class Payoff {
  private static final int BOXES_PER_TRIAL = 32;

  private final int boxesBeforeStart;
  private final int triesPerGain;
  private long tries;
  private long gains;

  Payoff(int boxesBeforeStart, int triesPerGain) {
    this.boxesBeforeStart = boxesBeforeStart;
    this.triesPerGain = triesPerGain;
  }

  /** Tells whether to try the method, after so many boxes in all. */
  boolean allows(long boxes) {
    return boxes > boxesBeforeStart
        && tries < boxesBeforeStart + triesPerGain * gains + boxes / BOXES_PER_TRIAL;
  }

  void record(boolean helped) {
    tries++;
    gains += helped ? 1 : 0;
  }
}
