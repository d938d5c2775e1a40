package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;

/** Decides claims over the real numbers. An interrupt ends a proof with a cancellation. */
public final class RealProver {
  /** The budget of one claim at effort 1. */
  public static final long DEFAULT_STEPS = 300_000_000;

  private RealProver() {}

  /** Decides a claim. A refutation comes with a range that does hold, if one is found. */
  public static Outcome prove(Claim claim, Settings settings) {
    return new ClaimProof(claim, settings, steps(settings), ClaimProof.Extras.HOLDING_RANGE).run();
  }

  /** Decides a claim within about so many steps, and spends none on better enclosures. */
  public static Outcome prove(Claim claim, Settings settings, long maxSteps) {
    long steps = Math.max(1_000, Math.min(Long.MAX_VALUE / 4, maxSteps));
    return new ClaimProof(claim, settings, steps, ClaimProof.Extras.NONE).run();
  }

  /** Decides a claim, and makes the enclosure of a true one tight. */
  public static Outcome tighten(Claim claim, Settings settings) {
    return new ClaimProof(claim, settings, steps(settings), ClaimProof.Extras.TIGHT_RANGE).run();
  }

  /**
   * Encloses a term without variables to so many significant bits, if it is shown to have a value.
   */
  public static Enclosure value(Term closed, int bits) {
    Workspace workspace = new Workspace(Settings.DEFAULT, DEFAULT_STEPS);
    try {
      Translation translation = new Translation(workspace, List.of());
      Node node = translation.node(closed);
      for (Duty duty : translation.takeDuties()) {
        if (!duty.inequality().sign().admits(workspace.sign(duty.inequality().term()))) {
          return Enclosure.ENTIRE;
        }
      }
      int maxBits = Math.max(4096, Math.min(workspace.maxBits(), 4 * bits));
      return workspace.constants.refine(node, bits, maxBits).withDefined(true);
    } catch (Budget.Exhausted outOfSteps) {
      return Enclosure.ENTIRE;
    }
  }

  private static long steps(Settings settings) {
    return DEFAULT_STEPS * settings.effort();
  }
}
