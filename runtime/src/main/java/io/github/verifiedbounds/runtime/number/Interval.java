package io.github.verifiedbounds.runtime.number;

/**
 * A closed interval with exact rational ends, after Daumas, Lester and Munoz, <i>Verified Real
 * Number Calculations: A Library for Interval Arithmetic</i>, section III. Every operation's result
 * holds its value at all points of the operands. One that is not defined at all of them throws
 * {@link ArithmeticException}. The parameter {@code n} is that of {@link SeriesBounds}.
 *
 * @param lower the least member
 * @param upper the greatest member
 */
public record Interval(Rational lower, Rational upper) {
  private static final Rational TWO = Rational.of(2);
  private static final Interval UNIT = new Interval(Rational.ONE.negate(), Rational.ONE);

  /** Enough further terms to keep the cosine's lower bound positive up to the bound on pi/2. */
  private static final int TANGENT_EXTRA = 5;

  /**
   * Checks the order of the ends.
   *
   * @throws IllegalArgumentException if {@code lower} is above {@code upper}
   */
  public Interval {
    if (lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException("the ends are reversed: " + lower + " > " + upper);
    }
  }

  /** Returns the interval from {@code lower} to {@code upper}. */
  public static Interval of(Rational lower, Rational upper) {
    return new Interval(lower, upper);
  }

  /** Returns the interval of one number. */
  public static Interval of(Rational point) {
    return new Interval(point, point);
  }

  /** Encloses pi. */
  public static Interval pi(int n) {
    return of(SeriesBounds.piLower(n), SeriesBounds.piUpper(n));
  }

  /** Returns {@code upper - lower}. */
  public Rational width() {
    return upper.subtract(lower);
  }

  /** Returns the range of the sum. */
  public Interval add(Interval other) {
    return of(lower.add(other.lower), upper.add(other.upper));
  }

  /** Returns the range of the difference. */
  public Interval subtract(Interval other) {
    return add(other.negate());
  }

  /** Returns the range of the product. */
  public Interval multiply(Interval other) {
    return times(other.lower).union(times(other.upper));
  }

  private Interval times(Rational factor) {
    return of(lower.multiply(factor)).union(of(upper.multiply(factor)));
  }

  /** Returns the range of the quotient, for a divisor that excludes zero. */
  public Interval divide(Interval other) {
    if (other.contains(Rational.ZERO)) {
      throw new ArithmeticException("the divisor contains zero");
    }
    return multiply(of(other.upper.reciprocal(), other.lower.reciprocal()));
  }

  /** Returns the range of the negation. */
  public Interval negate() {
    return of(upper.negate(), lower.negate());
  }

  /** Returns the range of the absolute value. */
  public Interval abs() {
    return of(lower.max(upper.negate()).max(Rational.ZERO), upper.max(lower.negate()));
  }

  /** Returns the range of the square. */
  public Interval square() {
    return pow(2);
  }

  /** Returns the range of an integer power; a negative one needs a base that excludes zero. */
  public Interval pow(int exponent) {
    if (exponent < 0 && contains(Rational.ZERO)) {
      throw new ArithmeticException("the base of a negative power contains zero");
    }
    Interval base = exponent % 2 == 0 ? abs() : this;
    return of(base.lower.pow(exponent)).union(of(base.upper.pow(exponent)));
  }

  /** Returns the least interval that contains both. */
  public Interval union(Interval other) {
    return of(lower.min(other.lower), upper.max(other.upper));
  }

  /** Returns whether {@code value} is a member. */
  public boolean contains(Rational value) {
    return lower.compareTo(value) <= 0 && value.compareTo(upper) <= 0;
  }

  /** Returns whether every member is a member of {@code other}. */
  public boolean isSubsetOf(Interval other) {
    return other.contains(lower) && other.contains(upper);
  }

  /** Returns whether every member is below {@code bound}. */
  public boolean isLessThan(Rational bound) {
    return upper.compareTo(bound) < 0;
  }

  /** Returns whether no member is above {@code bound}. */
  public boolean isAtMost(Rational bound) {
    return upper.compareTo(bound) <= 0;
  }

  /** Returns whether every member is above {@code bound}. */
  public boolean isGreaterThan(Rational bound) {
    return lower.compareTo(bound) > 0;
  }

  /** Returns whether no member is below {@code bound}. */
  public boolean isAtLeast(Rational bound) {
    return lower.compareTo(bound) >= 0;
  }

  /** Encloses the square root of an interval that is not negative. */
  public Interval sqrt(int n) {
    return of(SeriesBounds.sqrtLower(lower, n), SeriesBounds.sqrtUpper(upper, n));
  }

  /** Encloses the arctangent. */
  public Interval atan(int n) {
    return of(SeriesBounds.atanLower(lower, n), SeriesBounds.atanUpper(upper, n));
  }

  /** Encloses the exponential. */
  public Interval exp(int n) {
    return of(SeriesBounds.expLower(lower, n), SeriesBounds.expUpper(upper, n));
  }

  /** Encloses the natural logarithm of a positive interval. */
  public Interval ln(int n) {
    return of(SeriesBounds.lnLower(lower, n), SeriesBounds.lnUpper(upper, n));
  }

  /** Encloses the sine. Angles are not reduced: beyond pi in size the answer is [-1, 1]. */
  public Interval sin(int n) {
    Interval pi = pi(n);
    if (abs().isAtMost(pi.lower.divide(TWO))) {
      return of(SeriesBounds.sinLower(lower, n), SeriesBounds.sinUpper(upper, n));
    }
    if (isAtLeast(pi.upper.divide(TWO)) && isAtMost(pi.lower)) {
      return of(SeriesBounds.sinLower(upper, n), SeriesBounds.sinUpper(lower, n));
    }
    if (isAtLeast(Rational.ZERO) && isAtMost(pi.lower)) {
      return of(SeriesBounds.sinLower(lower, n).min(SeriesBounds.sinLower(upper, n)), Rational.ONE);
    }
    return isAtMost(Rational.ZERO) ? negate().sin(n).negate() : UNIT;
  }

  /** Encloses the cosine. Angles are not reduced: beyond pi in size the answer is [-1, 1]. */
  public Interval cos(int n) {
    Interval size = abs();
    if (!size.isAtMost(SeriesBounds.piLower(n))) {
      return UNIT;
    }
    return of(SeriesBounds.cosLower(size.upper, n), SeriesBounds.cosUpper(size.lower, n));
  }

  /** Encloses the tangent of an interval that lies provably between -pi/2 and pi/2. */
  public Interval tan(int n) {
    int finer = SeriesBounds.checked(n) + TANGENT_EXTRA;
    if (!abs().isAtMost(SeriesBounds.piLower(finer).divide(TWO))) {
      throw new ArithmeticException("the angle is not provably between -pi/2 and pi/2");
    }
    return of(tangentAt(lower, finer).lower, tangentAt(upper, finer).upper);
  }

  private static Interval tangentAt(Rational x, int n) {
    Interval sine = of(SeriesBounds.sinLower(x, n), SeriesBounds.sinUpper(x, n));
    return sine.divide(of(SeriesBounds.cosLower(x, n), SeriesBounds.cosUpper(x, n)));
  }

  /** Returns text such as {@code [1/3, 1/2]}. */
  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
