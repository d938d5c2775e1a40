package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;

/** What is asked of the sign of a term. */
public enum Sign {
  POSITIVE,
  NON_NEGATIVE,
  NON_ZERO,
  ZERO;

  /** Returns the sign of a strict or a weak inequality. */
  public static Sign of(boolean strict) {
    return strict ? POSITIVE : NON_NEGATIVE;
  }

  /** Tells whether this asks for a lower bound, so that a larger value does no harm. */
  public boolean isOrder() {
    return this == POSITIVE || this == NON_NEGATIVE;
  }

  /** Tells whether every value between the ends has this sign. */
  public boolean holdsOn(double lo, double hi) {
    return switch (this) {
      case POSITIVE -> lo > 0;
      case NON_NEGATIVE -> lo >= 0;
      case NON_ZERO -> lo > 0 || hi < 0;
      case ZERO -> lo == 0 && hi == 0;
    };
  }

  /** Tells whether every value of the enclosure has this sign. */
  public boolean holdsOn(Enclosure value) {
    return holdsOn(value.lower().signum(), value.upper().signum());
  }

  /** Tells whether no value between the ends has this sign. */
  public boolean failsOn(double lo, double hi) {
    return switch (this) {
      case POSITIVE -> hi <= 0;
      case NON_NEGATIVE -> hi < 0;
      case NON_ZERO -> lo == 0 && hi == 0;
      case ZERO -> lo > 0 || hi < 0;
    };
  }

  /** Tells whether no value of the enclosure has this sign. */
  public boolean failsOn(Enclosure value) {
    return failsOn(value.lower().signum(), value.upper().signum());
  }

  /** Tells whether a result of {@link Constants#sign} certainly meets this. */
  public boolean admits(int sign) {
    return sign != Constants.UNKNOWN && holdsOn(sign, sign);
  }

  /** Tells whether a result of {@link Constants#sign} certainly breaks this. */
  public boolean rejects(int sign) {
    return sign != Constants.UNKNOWN && failsOn(sign, sign);
  }
}
