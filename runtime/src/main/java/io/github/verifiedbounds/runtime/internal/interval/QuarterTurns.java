package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import java.math.BigInteger;

/** An angle as {@code count * pi/2 + rest}, where the rest is below 0.8 in size. */
record QuarterTurns(BigInteger count, Enclosure rest) {
  /** Angles beyond 2 to this power would need too many digits of pi. */
  static final int MAX_MAGNITUDE = 1 << 16;

  /** Reduces an angle that is at most 2^-16 wide. */
  static QuarterTurns of(Enclosure angle, int bits) {
    if (Math.abs(angle.lower().doubleValue()) < 0.79) {
      return new QuarterTurns(BigInteger.ZERO, angle);
    }
    int whole = (int) Series.magnitude(angle) + 2;
    Dyadic turns =
        angle.lower().divide(Constants.pi(whole + 16).lower().scale(-1), whole + 16, false);
    BigInteger count = turns.toFixed(1, false).add(BigInteger.ONE).shiftRight(1);
    Enclosure multiple = Enclosure.point(Dyadic.of(count, -1));
    // Close to a multiple of pi/2 leading bits cancel, about as many as the angle has at most.
    int enough = angle.isPoint() ? angle.lower().precision() + 128 : 0;
    for (int extra = 16; ; extra *= 4) {
      int wide = bits + whole + extra;
      Enclosure rest = angle.subtract(Constants.pi(wide).multiply(multiple, wide), bits);
      if (extra >= enough || rest.abs().lower().magnitude() >= -extra) {
        return new QuarterTurns(count, rest);
      }
    }
  }

  /** Returns a count such that no lesser multiple of pi/2 is at or above the angle. */
  BigInteger firstFrom() {
    return rest.lower().signum() > 0 ? count.add(BigInteger.ONE) : count;
  }

  /** Returns a count such that no greater multiple of pi/2 is at or below the angle. */
  BigInteger lastUpTo() {
    return rest.upper().signum() < 0 ? count.subtract(BigInteger.ONE) : count;
  }

  /** Encloses the sine of this angle plus {@code shift} quarter turns. */
  Enclosure sine(int shift, int bits) {
    int quadrant = count.intValue() + shift;
    Enclosure value =
        (quadrant & 1) == 0
            ? Series.sin(rest, bits)
            : Enclosure.ONE.subtract(Series.sin(rest.scale(-1), bits).pow(2, bits).scale(1), bits);
    return (quadrant & 2) == 0 ? value : value.negate();
  }
}
