package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ranges on Java values: the ends are rounded as a cast would, and infinity is never inside. */
final class JavaRanges {
  private static final int BITS = 256;

  private JavaRanges() {}

  /** Encloses an end that has no Java code in it; undefined for any other. */
  static Enclosure plainEnd(Term end) {
    if (end instanceof Term.Constant number) {
      return Enclosure.of(number.value(), BITS);
    }
    return PlainClaims.hasCode(List.of(end)) ? Enclosure.ENTIRE : RealProver.value(end, BITS);
  }

  /** Returns the least or the greatest finite value of a type. */
  static Dyadic limit(JavaType type, boolean up) {
    if (!type.isFloating()) {
      return Dyadic.of(up ? type.max() : type.min());
    }
    double largest = type == JavaType.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    return Dyadic.of(up ? largest : -largest);
  }

  /** Rounds an end to a floating type. For an integral type it stays exact. */
  static Dyadic round(Dyadic end, JavaType type) {
    if (!type.isFloating() || !end.isFinite()) {
      return end;
    }
    return Dyadic.of(type == JavaType.FLOAT ? end.floatValue() : end.doubleValue());
  }

  /**
   * Returns the last value of a type that an end lets in, or a number beyond the type's other limit
   * if it lets in none. The result rises with the end.
   *
   * @param up whether it is the upper end
   */
  static Dyadic last(Dyadic end, boolean open, boolean up, JavaType type) {
    Dyadic last = round(end, type);
    if (type.isFloating() && open) {
      double outward = up ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      double value = last.toDouble(up);
      last =
          Dyadic.of(
              type == JavaType.FLOAT
                  ? Math.nextAfter((float) value, outward)
                  : Math.nextAfter(value, outward));
    } else if (!type.isFloating() && end.isFinite()) {
      Dyadic step = Dyadic.of(up ? -1 : 1);
      last = open ? end.roundToInteger(up).add(step, BITS, up) : end.roundToInteger(!up);
    }
    return up ? last.min(limit(type, true)) : last.max(limit(type, false));
  }

  /** Returns the last value that one end of a range lets in, or null unless that is plain. */
  static @Nullable Dyadic plainLast(Range range, boolean up, JavaType type) {
    Term end = up ? range.upper() : range.lower();
    if (end == null) {
      return limit(type, up);
    }
    Enclosure value = plainEnd(end);
    boolean open = up ? range.upperOpen() : range.lowerOpen();
    Dyadic last = last(value.lower(), open, up, type);
    return value.defined() && last.equals(last(value.upper(), open, up, type)) ? last : null;
  }
}
