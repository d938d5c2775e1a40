package io.github.verifiedbounds.runtime.internal.number;

import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Decimal text that is the same on every JDK and in every locale. Trailing zeros are dropped.
 * Numbers from 1e-5 up to 1e16 are written plainly, and so are longer ones whose digits reach the
 * decimal point; the rest read like {@code 1.5e-20}.
 */
public final class Decimals {
  private static final double LOG10_OF_2 = 0.3010299956639812;

  private Decimals() {}

  /** Rounds to at most {@code digits} significant digits. */
  public static BigDecimal round(Rational value, int digits, RoundingMode mode) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), new MathContext(Math.max(digits, 1), mode));
  }

  /** Writes a fraction, rounded to at most {@code digits} significant digits. */
  public static String format(Rational value, int digits, RoundingMode mode) {
    return text(round(value, digits, mode), 0);
  }

  /** Writes a number of any size, rounded to at most {@code digits} significant digits. */
  public static String format(Dyadic value, int digits, RoundingMode mode) {
    if (!value.isFinite()) {
      return value.toString();
    }
    int bits = value.precision() + 4 * digits + 128;
    if (Math.abs(value.exponent()) <= 4096 + bits && value.fitsRational()) {
      return format(value.toRational(), digits, mode);
    }
    // Too long to expand: divide by a power of ten, erring on the side that the caller rounds to.
    boolean positive = value.signum() > 0;
    boolean away =
        mode == RoundingMode.UP || mode == (positive ? RoundingMode.CEILING : RoundingMode.FLOOR);
    long tens = (long) ((double) value.magnitude() * LOG10_OF_2);
    Dyadic scaled = overPowerOfTen(value.abs(), tens, bits, away);
    return text(round((positive ? scaled : scaled.negate()).toRational(), digits, mode), tens);
  }

  /** Bounds {@code size / 10^tens} from above or below, for a positive size. */
  static Dyadic overPowerOfTen(Dyadic size, long tens, int bits, boolean up) {
    return tens >= 0
        ? size.scale(-tens).divide(powerOfFive(tens, bits, !up), bits, up)
        : size.scale(-tens).multiply(powerOfFive(-tens, bits, up), bits, up);
  }

  private static Dyadic powerOfFive(long exponent, int bits, boolean up) {
    Dyadic power = Dyadic.ONE;
    for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
      power = power.multiply(power, bits, up);
      if ((exponent & bit) != 0) {
        power = power.multiply(Dyadic.of(5), bits, up);
      }
    }
    return power;
  }

  /** Writes the fewest digits that read back as this double. */
  public static String shortest(double value) {
    return isSpecial(value) ? special(value, "0") : text(digitsOf(value, 1), 0);
  }

  /** Writes the fewest digits that read back as this float. */
  public static String shortest(float value) {
    return isSpecial(value) ? special(value, "0") : text(digitsOf(value, 1), 0);
  }

  /** Writes what {@code Double.toString} does from JDK 19 on. */
  public static String javaText(double value) {
    return isSpecial(value) ? special(value, "0.0") : javaLayout(digitsOf(value, 2));
  }

  /** Writes what {@code Float.toString} does from JDK 19 on. */
  public static String javaText(float value) {
    return isSpecial(value) ? special(value, "0.0") : javaLayout(digitsOf(value, 2));
  }

  private static boolean isSpecial(double value) {
    return value == 0 || !Double.isFinite(value);
  }

  private static String special(double value, String zero) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String size = value == 0 ? zero : "Infinity";
    return Double.doubleToRawLongBits(value) < 0 ? "-".concat(size) : size;
  }

  private static BigDecimal digitsOf(double value, int fewest) {
    double size = Math.abs(value);
    return closest(value, Math.ulp(size), size - Math.nextDown(size) < Math.ulp(size), fewest);
  }

  private static BigDecimal digitsOf(float value, int fewest) {
    float size = Math.abs(value);
    return closest(value, Math.ulp(size), size - Math.nextDown(size) < Math.ulp(size), fewest);
  }

  /** Of the shortest decimals between the midpoints to the neighbours, picks the closest. */
  private static BigDecimal closest(double value, double ulp, boolean halfStepBelow, int fewest) {
    long mantissa = (long) (Math.abs(value) / ulp);
    int twos = (int) Dyadic.of(ulp).exponent() - 2;
    // Scaled to 18 digits, or 17 nines, the gap between the midpoints holds a multiple of ten.
    int tens = 17 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
    BigInteger top = BigInteger.TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(twos, 0));
    BigInteger bottom = BigInteger.TEN.pow(Math.max(-tens, 0)).shiftLeft(Math.max(-twos, 0));
    long open = mantissa & 1;
    long least = (doubled(4 * mantissa - (halfStepBelow ? 1 : 2), top, bottom) + open + 1) >> 1;
    long most = (doubled(4 * mantissa + 2, top, bottom) - open) >> 1;
    long twice = doubled(4 * mantissa, top, bottom);
    long unit = 10;
    long cap = fewest == 1 ? most / 10 : twice / 200;
    while (unit <= cap && most - most % (10 * unit) >= least) {
      unit *= 10;
    }
    long below = twice / 2 / unit;
    long pastMiddle = twice - (2 * below + 1) * unit;
    boolean nearerAbove = pastMiddle > 0 || (pastMiddle == 0 && (below & 1) != 0);
    boolean above = below * unit < least || (nearerAbove && (below + 1) * unit <= most);
    long digits = (above ? below + 1 : below) * unit;
    return BigDecimal.valueOf(value < 0 ? -digits : digits, tens);
  }

  /** Twice the floor of {@code count * top / bottom}, plus one if there is a remainder. */
  private static long doubled(long count, BigInteger top, BigInteger bottom) {
    BigInteger[] parts = BigInteger.valueOf(count).multiply(top).divideAndRemainder(bottom);
    return 2 * parts[0].longValue() + parts[1].signum();
  }

  private static String text(BigDecimal value, long tens) {
    if (value.signum() == 0) {
      return "0";
    }
    String digits = significantDigits(value);
    long exponent = tens + value.precision() - value.scale() - 1;
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    if (exponent >= -5 && exponent < Math.max(16, digits.length())) {
      return place(text, digits, (int) exponent, "").toString();
    }
    return place(text, digits, 0, "").append('e').append(exponent).toString();
  }

  private static String javaLayout(BigDecimal value) {
    String digits = significantDigits(value);
    int exponent = value.precision() - value.scale() - 1;
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    if (exponent >= -3 && exponent < 7) {
      return place(text, digits, exponent, ".0").toString();
    }
    return place(text, digits, 0, ".0").append('E').append(exponent).toString();
  }

  private static String significantDigits(BigDecimal value) {
    String digits = value.unscaledValue().abs().toString();
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.substring(0, end);
  }

  /** Appends digits whose first stands for {@code 10^exponent}. */
  private static StringBuilder place(
      StringBuilder text, String digits, int exponent, String afterInteger) {
    int whole = exponent + 1;
    if (whole <= 0) {
      return text.append("0.").append("0".repeat(-whole)).append(digits);
    }
    if (whole >= digits.length()) {
      return text.append(digits).append("0".repeat(whole - digits.length())).append(afterInteger);
    }
    return text.append(digits, 0, whole).append('.').append(digits, whole, digits.length());
  }
}
