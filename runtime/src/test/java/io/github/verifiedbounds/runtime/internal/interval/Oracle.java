package io.github.verifiedbounds.runtime.internal.interval;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Interval;
import io.github.verifiedbounds.runtime.number.Rational;
import io.github.verifiedbounds.runtime.number.SeriesBounds;
import java.math.BigInteger;

/**
 * Encloses function values with {@link SeriesBounds} and textbook identities, sharing no code with
 * the kernels. It keeps {@code bits} bits at each step and makes no effort to avoid cancellation.
 */
final class Oracle {
  private static final Interval ONE = Interval.of(Rational.ONE);
  private static final Interval TWO = Interval.of(Rational.of(2));
  private static final Interval PI = new Oracle(3000).trim(Interval.pi(330));

  /** Series are summed only for arguments below 2 to minus this power. */
  private static final int SMALL = 12;

  private final int bits;

  Oracle(int bits) {
    this.bits = bits;
  }

  Interval value(Op op, Rational a, Rational b) {
    Interval x = Interval.of(a);
    Interval y = Interval.of(b);
    return switch (op) {
      case PI -> trim(PI);
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> x.multiply(y);
      case DIVIDE -> x.divide(y);
      case NEGATE -> x.negate();
      case ABS -> x.abs();
      case MIN -> Interval.of(a.min(b));
      case MAX -> Interval.of(a.max(b));
      case FLOOR -> Interval.of(Rational.of(a.floor()));
      case CEIL -> Interval.of(Rational.of(a.ceil()));
      case POW -> a.signum() == 0 ? x : exp(ln(x).multiply(y));
      case ATAN2 -> atan2(x, y);
      case HYPOT -> sqrt(x.square().add(y.square()));
      case SQRT -> sqrt(x);
      case CBRT -> a.signum() == 0 ? x : signed(a, exp(ln(x.abs()).divide(TWO.add(ONE))));
      case EXP -> exp(x);
      case EXPM1 -> exp(x).subtract(ONE);
      case LN -> ln(x);
      case LOG1P -> ln(x.add(ONE));
      case LOG2 -> ln(x).divide(ln(TWO));
      case LOG10 -> ln(x).divide(ln(Interval.of(Rational.of(10))));
      case SIN -> sin(x);
      case COS -> sin(x.add(PI.divide(TWO)));
      case TAN -> sin(x).divide(sin(x.add(PI.divide(TWO))));
      case ASIN -> atan2(x, sqrt(ONE.subtract(x.square())));
      case ACOS -> atan2(sqrt(ONE.subtract(x.square())), x);
      case ATAN -> atan2(x, ONE);
      case SINH -> exp(x).subtract(exp(x.negate())).divide(TWO);
      case COSH -> exp(x).add(exp(x.negate())).divide(TWO);
      case TANH -> ONE.subtract(TWO.divide(exp(x.add(x)).add(ONE)));
      case ASINH -> signed(a, ln(x.abs().add(sqrt(x.square().add(ONE)))));
      case ACOSH -> ln(x.add(sqrt(x.square().subtract(ONE))));
      case ATANH -> ln(ONE.add(x).divide(ONE.subtract(x))).divide(TWO);
    };
  }

  private static Interval signed(Rational sign, Interval size) {
    return sign.signum() < 0 ? size.negate() : size;
  }

  private static int magnitude(Rational x) {
    return x.numerator().bitLength() - x.denominator().bitLength();
  }

  private static Interval power(int twos) {
    return Interval.of(Rational.of(2).pow(twos));
  }

  private Interval trim(Interval x) {
    return Interval.of(floor(x.lower()), floor(x.upper().negate()).negate());
  }

  private Rational floor(Rational x) {
    Rational unit = power(magnitude(x) - bits).lower();
    return Rational.of(x.divide(unit).floor()).multiply(unit);
  }

  /** The parameter for a series that gains {@code powers} powers of x with each step. */
  private int parameter(Interval x, int powers) {
    return bits / (powers * Math.max(SMALL - 1, -magnitude(x.abs().upper()) - 1)) + 1;
  }

  private Interval sqrt(Interval x) {
    int places = bits - magnitude(x.upper()) / 2;
    Interval scaled = x.multiply(power(2 * places));
    BigInteger below = scaled.lower().floor().sqrt();
    BigInteger above =
        scaled.upper().signum() == 0 ? below : scaled.upper().ceil().sqrt().add(BigInteger.ONE);
    return Interval.of(Rational.of(below), Rational.of(above)).multiply(power(-places));
  }

  private Interval exp(Interval x) {
    int halvings = Math.max(0, magnitude(x.abs().upper()) + SMALL);
    Interval small = trim(x.multiply(power(-halvings)));
    Interval value = trim(small.exp(parameter(small, 2)));
    for (int i = 0; i < halvings; i++) {
      value = trim(value.square());
    }
    return value;
  }

  private Interval ln(Interval x) {
    int roots = 0;
    while (!x.subtract(ONE).abs().isLessThan(power(-SMALL).lower())) {
      x = sqrt(x);
      roots++;
    }
    return trim(trim(x).ln(parameter(x.subtract(ONE), 2))).multiply(power(roots));
  }

  private Interval sin(Interval x) {
    BigInteger halfTurns = x.lower().divide(PI.lower()).add(Rational.of(1, 2)).floor();
    Interval rest = trim(x.subtract(PI.multiply(Interval.of(Rational.of(halfTurns)))));
    int n = magnitude(rest.abs().upper()) < -SMALL ? parameter(rest, 4) : bits / 14 + 4;
    Interval atLower =
        Interval.of(SeriesBounds.sinLower(rest.lower(), n), SeriesBounds.sinUpper(rest.lower(), n));
    Interval value = trim(atLower).add(rest.subtract(rest));
    return halfTurns.testBit(0) ? value.negate() : value;
  }

  /** Bisects the angle until it is small; the bisector of (x, y) is (x + |(x, y)|, y). */
  private Interval atan2(Interval y, Interval x) {
    if (x.isLessThan(Rational.ZERO)) {
      return signed(y.lower(), trim(PI)).subtract(atan2(y, x.negate()));
    }
    int halvings = 0;
    while (!x.isGreaterThan(y.abs().multiply(power(SMALL)).upper())) {
      x = trim(x.add(sqrt(x.square().add(y.square()))));
      halvings++;
    }
    Interval slope = trim(y.divide(x));
    return trim(slope.atan(parameter(slope, 4))).multiply(power(halvings));
  }
}
