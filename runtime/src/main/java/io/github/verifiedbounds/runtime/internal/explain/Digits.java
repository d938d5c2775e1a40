package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.syntax.Numerals;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes enclosures with few digits, all of which are true. */
public final class Digits {
  private static final int VALUE = 8;
  private static final int FEWEST = 3;
  private static final int READABLE = 40;
  private static final int MOST = 400;
  private static final int WORKING_BITS = 64;
  private static final int COORDINATES_SHOWN = 64;

  private Digits() {}

  /** Writes a range that holds the enclosure, with digits enough to show its width. */
  public static String range(Enclosure enclosure) {
    return range(enclosure, toShowWidth(enclosure));
  }

  /** Writes a range that holds the enclosure, with at most that many digits at each end. */
  public static String range(Enclosure enclosure, int digits) {
    return (enclosure.lower().isFinite() ? "[" : "(")
        + Decimals.format(enclosure.lower(), digits, RoundingMode.FLOOR)
        + ", "
        + Decimals.format(enclosure.upper(), digits, RoundingMode.CEILING)
        + (enclosure.upper().isFinite() ? "]" : ")");
  }

  /** Writes one number, such as {@code 0.25}, {@code 3.0596543...} or {@code about 0.3}. */
  public static String value(Enclosure enclosure) {
    return value(enclosure, VALUE);
  }

  /** Writes one number, with digits enough to tell it from another that is a gap away. */
  static String value(Enclosure enclosure, Enclosure gap) {
    return value(enclosure, Math.min(READABLE, toResolve(enclosure, gap.abs().lower(), VALUE)));
  }

  private static String value(Enclosure enclosure, int wanted) {
    if (!enclosure.isBounded()) {
      return "in " + range(enclosure);
    }
    String exact = exact(enclosure, Math.max(wanted, 20));
    if (exact != null) {
      return exact;
    }
    for (int digits = wanted; digits >= FEWEST; digits--) {
      String leading = leading(enclosure, digits);
      if (leading != null) {
        return leading;
      }
      String rounded = agreed(enclosure, digits, RoundingMode.HALF_EVEN);
      if (rounded != null) {
        return "about " + rounded;
      }
    }
    return "in " + range(enclosure);
  }

  /** Writes the number if it is known exactly and has at most that many digits. */
  public static @Nullable String exact(Enclosure enclosure, int digits) {
    String lower = Decimals.format(enclosure.lower(), digits, RoundingMode.FLOOR);
    return lower.equals(Decimals.format(enclosure.upper(), digits, RoundingMode.CEILING))
        ? lower
        : null;
  }

  /** Writes the first digits and three dots, if every number in the enclosure starts with them. */
  public static @Nullable String leading(Enclosure enclosure, int digits) {
    String text = enclosure.containsZero() ? null : agreed(enclosure, digits, RoundingMode.DOWN);
    if (text == null) {
      return null;
    }
    int split = text.indexOf('e') < 0 ? text.length() : text.indexOf('e');
    BigDecimal head = new BigDecimal(text.substring(0, split));
    if (head.precision() > digits) {
      // The zeros that fill up a long integer are not among its digits.
      return pad(head.movePointLeft(head.precision() - 1).stripTrailingZeros(), digits)
          + "...e"
          + (head.precision() - 1);
    }
    return pad(head, digits) + "..." + text.substring(split);
  }

  private static String pad(BigDecimal head, int digits) {
    return head.setScale(head.scale() + digits - head.precision(), RoundingMode.UNNECESSARY)
        .toPlainString();
  }

  /** Writes what every number in the enclosure rounds to, if they all round alike. */
  public static @Nullable String agreed(Enclosure enclosure, int digits, RoundingMode mode) {
    String lower = Decimals.format(enclosure.lower(), digits, mode);
    return lower.equals(Decimals.format(enclosure.upper(), digits, mode)) ? lower : null;
  }

  /** Writes the size of a difference that is not zero, to two digits. */
  static String gap(Enclosure difference) {
    Enclosure size = difference.abs();
    if (size.isBounded() && size.width().scale(5).compareTo(size.lower()) <= 0) {
      return Decimals.format(size.lower(), 2, RoundingMode.HALF_EVEN);
    }
    return "at least " + Decimals.format(size.lower(), 2, RoundingMode.FLOOR);
  }

  /**
   * Rounds a bound outward, to the fewest digits that move it by no more than the slack. A slack
   * that no readable number keeps to is ignored.
   */
  public static String outward(Dyadic bound, boolean up, Dyadic slack) {
    RoundingMode mode = up ? RoundingMode.CEILING : RoundingMode.FLOOR;
    int digits = FEWEST;
    if (bound.isFinite() && bound.signum() != 0 && Math.abs(bound.magnitude()) < 20_000) {
      Rational exact = bound.toRational();
      boolean reachable = slack.signum() > 0 && keepsTo(slack, exact, READABLE, mode);
      Dyadic allowed = reachable ? slack : bound.abs().scale(-9);
      while (!keepsTo(allowed, exact, digits, mode)) {
        digits++;
      }
    }
    return Decimals.format(bound, digits, mode);
  }

  private static boolean keepsTo(Dyadic slack, Rational exact, int digits, RoundingMode mode) {
    return slack.compareToRational(
            Rational.of(Decimals.round(exact, digits, mode)).subtract(exact).abs())
        >= 0;
  }

  /** Writes a constant with its value as Java would, or just its name if code computes it. */
  public static String constant(NamedValue constant) {
    return constant.value() instanceof Term.Constant number
        ? constant.name() + " = " + javaValue(number.value())
        : constant.name();
  }

  /** Writes the exact value of a Java constant with the digits that its source would have. */
  public static String javaValue(Rational value) {
    String exact = Numerals.exact(value);
    double nearest = value.doubleValue();
    if (!exact.endsWith("d")) {
      return exact;
    }
    return (double) (float) nearest == nearest
        ? Decimals.shortest((float) nearest) + "f"
        : Decimals.shortest(nearest);
  }

  /** Writes a point or a region, such as {@code x = 0.5, y in [1, 2]}. */
  public static String point(List<Coordinate> point) {
    StringJoiner text = new StringJoiner(", ");
    for (Coordinate coordinate : point.subList(0, Math.min(point.size(), COORDINATES_SHOWN))) {
      String value = coordinate(coordinate);
      boolean region =
          coordinate instanceof Coordinate.Between between && exact(between.range(), 17) == null;
      text.add(coordinate.name() + (region ? " in " : " = ") + value);
    }
    int hidden = point.size() - COORDINATES_SHOWN;
    return text + (hidden > 0 ? " and " + hidden + " more" : "");
  }

  /** Writes one variable's value, or a range that holds it. */
  public static String coordinate(Coordinate coordinate) {
    if (coordinate instanceof Coordinate.Exact exact) {
      return TermPrinter.print(exact.value());
    }
    if (coordinate instanceof Coordinate.Between between) {
      String exact = exact(between.range(), 17);
      return exact != null ? exact : range(between.range());
    }
    return ((Coordinate.Literal) coordinate).source();
  }

  private static int toShowWidth(Enclosure enclosure) {
    return enclosure.isPoint() ? 17 : Math.min(17, toResolve(enclosure, enclosure.width(), 5));
  }

  /** Counts the digits that show a difference of the given size, and two more. */
  private static int toResolve(Enclosure enclosure, Dyadic difference, int least) {
    Dyadic size = enclosure.round(WORKING_BITS).abs().upper();
    if (!size.isFinite()
        || !difference.isFinite()
        || size.signum() == 0
        || difference.signum() == 0) {
      return least;
    }
    long bits = size.magnitude() - difference.magnitude();
    return (int) Math.max(least, Math.min(MOST, bits * 3 / 10 + 3));
  }
}
