package flight;

import io.github.verifiedbounds.Bound;

@Bound(expr = "Units.KNOT < 1")
final class Fixture {
  // The tests' VerifiedBounds hides the main one, so it must hold the main entries too.
  static final double SUM = VerifiedBounds.Ails.TURN_RATE_LOWER + VerifiedBounds.Fixture.LEMMA_LOWER;
}
