package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.program.JavaType;

/** The ranges of int and long operations. Arithmetic saturates, as {@link Kind#NEGATE} explains. */
final class WholeRanges {
  private WholeRanges() {}

  static Values apply(Kind kind, JavaType type, Values a, Values b) {
    return switch (kind) {
      case NEGATE -> apply(Kind.SUBTRACT, type, Values.FALSE, a);
      case ABS -> abs(type, a);
      case MIN -> Values.whole(Math.min(a.least, b.least), Math.min(a.most, b.most));
      case MAX -> Values.whole(Math.max(a.least, b.least), Math.max(a.most, b.most));
      case DIVIDE -> clamp(type, quotient(a, b));
      case REMAINDER -> remainder(a, b);
      case AND, OR, XOR -> bitwise(kind, a, b);
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> shift(kind, type, a, b);
      default -> clamp(type, corners(kind, a, b));
    };
  }

  /** Whether the true result of an arithmetic operation certainly fits its type. */
  static boolean fits(Kind kind, JavaType type, Values a, Values b) {
    Values wide = apply(kind, JavaType.LONG, a, b);
    return type == JavaType.LONG
        ? wide.least > Long.MIN_VALUE && wide.most < Long.MAX_VALUE
        : wide.isWithin(Values.all(type));
  }

  static Values clamp(JavaType type, Values a) {
    return Values.whole(
        Math.max(type.min(), Math.min(type.max(), a.least)),
        Math.max(type.min(), Math.min(type.max(), a.most)));
  }

  /** A cast, or {@code Math.round}, of values on any grid. NaN gives 0. */
  static Values convert(JavaType type, Values a, boolean toNearest) {
    if (a.grid == Grid.INTEGER) {
      return clamp(type, a);
    }
    if (!a.hasNumbers()) {
      return Values.FALSE;
    }
    Values whole =
        toNearest
            ? Values.whole(Math.round(a.lo), Math.round(a.hi))
            : Values.whole((long) a.lo, (long) a.hi);
    return clamp(type, a.nan ? whole.hull(Values.FALSE) : whole);
  }

  private static Values abs(JavaType type, Values a) {
    Values both = a.hull(apply(Kind.NEGATE, type, a, a));
    long least = a.least > 0 ? a.least : a.most < 0 ? saturated(Kind.SUBTRACT, 0, a.most) : 0;
    return Values.whole(Math.min(least, type.max()), both.most);
  }

  private static Values corners(Kind kind, Values a, Values b) {
    long p = saturated(kind, a.least, b.least);
    long q = saturated(kind, a.least, b.most);
    long r = saturated(kind, a.most, b.least);
    long s = saturated(kind, a.most, b.most);
    return Values.whole(
        Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static long saturated(Kind kind, long a, long b) {
    long limit = a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    return switch (kind) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? limit : a + b;
      case SUBTRACT -> ((a ^ b) & (a ^ (a - b))) < 0 ? limit : a - b;
      case MULTIPLY -> product(a, b);
      case DIVIDE -> b == -1 ? product(a, b) : a / b;
      case SHIFT_LEFT -> a << b;
      default -> a >> b;
    };
  }

  private static long product(long a, long b) {
    long high = Math.multiplyHigh(a, b);
    if (high == (a * b) >> 63) {
      return a * b;
    }
    return high < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  private static Values quotient(Values a, Values b) {
    Values result = b.contains(0) ? Values.FALSE : Values.none(Grid.INTEGER, false);
    if (b.least < 0) {
      result = result.hull(corners(Kind.DIVIDE, a, Values.whole(b.least, Math.min(b.most, -1))));
    }
    if (b.most > 0) {
      result = result.hull(corners(Kind.DIVIDE, a, Values.whole(Math.max(b.least, 1), b.most)));
    }
    return result;
  }

  private static Values remainder(Values a, Values b) {
    if (b.isPoint() && b.least != 0 && a.least / b.least == a.most / b.least) {
      return Values.whole(a.least % b.least, a.most % b.least);
    }
    long limit = Math.max(b.most > 0 ? b.most - 1 : 0, b.least < 0 ? -(b.least + 1) : 0);
    return Values.whole(
        Math.max(Math.min(a.least, 0), -limit), Math.min(Math.max(a.most, 0), limit));
  }

  /** Tracks the bits that are the same in all members, which are a prefix. */
  private static Values bitwise(Kind kind, Values a, Values b) {
    if (a.least < 0 && a.most >= 0) {
      return bitwise(kind, Values.whole(a.least, -1), b)
          .hull(bitwise(kind, Values.whole(0, a.most), b));
    }
    if (b.least < 0 && b.most >= 0) {
      return bitwise(kind, b, a);
    }
    long freeA = varyingBits(a);
    long freeB = varyingBits(b);
    if (kind == Kind.XOR) {
      long free = freeA | freeB;
      return Values.whole((a.least ^ b.least) & ~free, (a.least ^ b.least) | free);
    }
    if (kind == Kind.OR) {
      return Values.whole(
          (a.least & ~freeA) | (b.least & ~freeB), a.least | freeA | b.least | freeB);
    }
    long most = (a.least | freeA) & (b.least | freeB);
    most = a.least >= 0 ? Math.min(most, a.most) : most;
    most = b.least >= 0 ? Math.min(most, b.most) : most;
    return Values.whole(a.least & ~freeA & b.least & ~freeB, most);
  }

  private static long varyingBits(Values a) {
    return a.isPoint() ? 0 : -1L >>> Long.numberOfLeadingZeros(a.least ^ a.most);
  }

  private static Values shift(Kind kind, JavaType type, Values a, Values distances) {
    int mask = type == JavaType.LONG ? 63 : 31;
    Values by = bitwise(Kind.AND, distances, Values.whole(mask, mask));
    if (kind == Kind.SHIFT_RIGHT || (kind == Kind.SHIFT_RIGHT_UNSIGNED && a.least >= 0)) {
      return corners(Kind.SHIFT_RIGHT, a, by);
    }
    boolean isLong = type == JavaType.LONG;
    int most = (int) by.most;
    if (kind == Kind.SHIFT_RIGHT_UNSIGNED) {
      if (a.most < 0 && by.isPoint()) {
        return isLong
            ? Values.whole(a.least >>> most, a.most >>> most)
            : Values.whole((int) a.least >>> most, (int) a.most >>> most);
      }
      return by.least == 0 ? Values.all(type) : Values.whole(0, type.max() >> (by.least - 1));
    }
    if (a.least >= type.min() >> most && a.most <= type.max() >> most) {
      return corners(kind, a, by);
    }
    long wrapped = isLong ? a.least << most : (int) (a.least << most);
    return a.isPoint() && by.isPoint() ? Values.whole(wrapped, wrapped) : Values.all(type);
  }
}
