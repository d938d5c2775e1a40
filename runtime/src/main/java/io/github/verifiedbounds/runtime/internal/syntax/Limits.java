package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;

/** The documented limits on a claim's size. Past one, the answer is {@code [Bound.Limit]}. */
public final class Limits {
  /** Characters in one text. */
  public static final int LENGTH = 250_000;

  /** Levels of brackets, signs and powers in one text; also definitions that use one another. */
  public static final int NESTING = 500;

  /** Digits in one number. */
  public static final int DIGITS = 10_000;

  /** The size of the exponent that a number is written with. */
  public static final int EXPONENT = 100_000;

  /** The exponents of one text, added up. Those within the range of doubles do not count. */
  public static final int EXPONENT_TOTAL = 1_000_000;

  /** The binary exponent of a power of two exact numbers, such as {@code 9^9^9}. */
  public static final int POWER_BITS = 1 << 24;

  /** Distinct subterms of a claim, with its definitions expanded. */
  public static final int SUBTERMS = 200_000;

  /** Numbers, names and operations read while a claim's definitions are expanded. */
  public static final int EXPANSION = 2_000_000;

  /** Hypotheses of one claim. */
  public static final int HYPOTHESES = 1_000;

  /** Tiles per variable in a strategy. */
  public static final int SPLITTING = 1_000_000;

  /** Degree of a strategy's Taylor form. */
  public static final int TAYLOR = 100;

  /** Working bits in a strategy. */
  public static final int PRECISION = 65_536;

  /** Multiple of the default work budget. */
  public static final int EFFORT = 1_000_000;

  private Limits() {}

  /** Refuses settings that make no sense or are past a limit. */
  public static void check(Settings settings) {
    check("splitting", settings.splitting(), 0, SPLITTING);
    check("taylor", settings.taylor(), 0, TAYLOR);
    check("precision", settings.precision(), 0, PRECISION);
    check("effort", settings.effort(), 1, EFFORT);
  }

  private static void check(String name, int value, int least, int most) {
    if (value < least) {
      throw new ClaimException(
          Tag.USAGE, name + " = " + value + " makes no sense: give 1 or more, or leave it out");
    }
    if (value > most) {
      throw new ClaimException(
          Tag.LIMIT, name + " = " + value + " is past the limit of " + most + ": lower it");
    }
  }
}
