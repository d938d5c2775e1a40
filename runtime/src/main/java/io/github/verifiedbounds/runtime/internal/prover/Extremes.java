package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Points;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Sign;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.search.Sampler;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;

/** Encloses a term closely, by guessing each extreme from samples and then proving the guess. */
final class Extremes {
  private static final int SAMPLES = 48;
  private static final int MAX_GUESSES = 12;
  private static final int MAX_BITS = 1200;

  private final Workspace workspace;
  private final Node term;
  private final Region region;
  private final Set<Method> methods = EnumSet.noneOf(Method.class);

  Extremes(Workspace workspace, Node term, Region region) {
    this.workspace = workspace;
    this.term = term;
    this.region = region;
  }

  Set<Method> methods() {
    return methods;
  }

  /** Encloses one number until its double is known, if that can be. */
  static Enclosure ofNumber(Workspace workspace, Node closed) {
    Enclosure value = Enclosure.ENTIRE;
    Node term = closed;
    int most = Math.min(MAX_BITS, workspace.maxBits());
    for (int bits = 2 * Long.SIZE; value == Enclosure.ENTIRE || bits <= 2 * most; bits *= 2) {
      value = Constants.enclose(workspace.graph, term, Math.min(bits, workspace.maxBits()));
      if (Math.nextUp(value.lowerDouble()) >= value.upperDouble() && nearest(value).isPresent()) {
        break;
      }
      term = term == closed ? workspace.algebra.simplest(closed) : term;
      value = new Enclosure(value.lower(), value.upper(), true);
    }
    return value.withDefined(true);
  }

  static OptionalDouble nearest(Enclosure value) {
    double nearest = value.lower().doubleValue() + 0.0;
    return nearest == value.upper().doubleValue() && Double.isFinite(nearest)
        ? OptionalDouble.of(nearest)
        : OptionalDouble.empty();
  }

  /** Narrows a known enclosure to about so many digits, within so many steps for each end. */
  Enclosure tighten(Enclosure known, int digits, long steps) {
    Dyadic lower = lowerBound(false, known.lower(), digits, steps);
    Dyadic upper = lowerBound(true, known.upper().negate(), digits, steps);
    return new Enclosure(lower, upper.negate(), true);
  }

  private Dyadic lowerBound(boolean negated, Dyadic known, int digits, long steps) {
    workspace.budget.renew(steps);
    Dyadic best = known;
    try {
      Node signed = negated ? workspace.graph.negate(term) : term;
      Sampler sampler = new Sampler(workspace, signed, region);
      double least = sampler.value(sampler.descend(sampler.bestOf(SAMPLES)));
      Sampler opposite = new Sampler(workspace, workspace.graph.negate(signed), region);
      double greatest = -opposite.value(opposite.bestOf(SAMPLES));
      // Slack 0 tries the short number beside the least sample, in case the bound is attained.
      int slack = 0;
      for (int guesses = 0; guesses < MAX_GUESSES; guesses++) {
        Rational guess = guess(least, greatest, digits, slack);
        if (best.compareToRational(guess) >= 0) {
          break;
        }
        Node room = workspace.graph.subtract(signed, workspace.graph.constant(guess));
        Task attempt =
            new Attempt(new Problem(workspace, new Inequality(room, Sign.NON_NEGATIVE), region, 1));
        Result result =
            attempt.advance(workspace.budget, workspace.budget.left() / (slack == 0 ? 8 : 3));
        if (result instanceof Result.Holds holds) {
          methods.addAll(holds.methods());
          return Dyadic.of(guess, 2 * Long.SIZE, false);
        }
        if (result instanceof Result.Fails fails) {
          double[] point = Points.approximate(workspace.graph, fails.point());
          double found = Math.min(sampler.value(sampler.descend(point)), guess.doubleValue());
          slack += guesses > MAX_GUESSES / 3 || slack == 0 ? 1 : 0;
          least = Math.min(least, found);
        } else {
          slack++;
        }
      }
    } catch (Budget.Exhausted outOfSteps) {
      return best;
    }
    return best;
  }

  /**
   * Rounds down to a short decimal. Each level of slack past the first is a hundred times wider.
   */
  private static Rational guess(double least, double greatest, int digits, int slack) {
    double low = Double.isFinite(least) ? least : least < 0 ? -Double.MAX_VALUE : 0;
    double spread = greatest - low;
    double scale = Math.abs(low) + (spread > 0 ? Math.min(spread, 1 + Math.abs(low)) / 100 : 0);
    BigDecimal size =
        new BigDecimal(Math.min(Double.MAX_VALUE, Math.max(Double.MIN_NORMAL, scale)));
    int places = digits - (size.precision() - size.scale()) - 2 * Math.max(0, slack - 1);
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(-places);
    BigDecimal shift = slack == 0 ? unit.movePointLeft(3) : unit.movePointLeft(1).negate();
    return Rational.of(new BigDecimal(low).add(shift).setScale(places, RoundingMode.FLOOR));
  }
}
