package io.github.verifiedbounds.runtime;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link Prover} made of a claim. It is immutable. */
public final class Verdict {
  /** The answers. Only {@link #UNDECIDED} leaves any doubt. */
  public enum Kind {
    /** The claim has a value and is true at every point that its hypotheses allow. */
    PROVED,
    /** The claim is false at some allowed point. */
    FALSE,
    /** The claim has no value at some allowed point. */
    UNDEFINED,
    /** The budget ran out. The claim may be true or false. */
    UNDECIDED,
    /** The hypotheses allow no point, or the claimed range is reversed. */
    VACUOUS
  }

  private final Kind kind;
  private final double lower;
  private final double upper;
  private final Map<String, String> witness;
  private final String message;

  Verdict(Outcome outcome, Explanation explanation) {
    Enclosure enclosure = null;
    List<Coordinate> point = List.of();
    if (outcome instanceof Outcome.Proved proved) {
      kind = Kind.PROVED;
      enclosure = proved.enclosure();
    } else if (outcome instanceof Outcome.Refuted refuted) {
      kind = Kind.FALSE;
      enclosure = refuted.holding();
      point = refuted.point();
    } else if (outcome instanceof Outcome.Undefined undefined) {
      kind = Kind.UNDEFINED;
      point = undefined.point();
    } else if (outcome instanceof Outcome.Undecided undecided) {
      kind = Kind.UNDECIDED;
      enclosure = undecided.enclosure();
    } else {
      kind = Kind.VACUOUS;
    }
    lower = enclosure == null ? Double.NEGATIVE_INFINITY : enclosure.lowerDouble();
    upper = enclosure == null ? Double.POSITIVE_INFINITY : enclosure.upperDouble();
    Map<String, String> values = new LinkedHashMap<>();
    for (Coordinate coordinate : point) {
      values.put(coordinate.name(), Digits.coordinate(coordinate));
    }
    witness = Collections.unmodifiableMap(values);
    message = explanation.message("");
  }

  /**
   * Returns the answer.
   *
   * @return the kind of verdict
   */
  public Kind kind() {
    return kind;
  }

  /**
   * Tells whether the claim is proved. A claim that is not proved need not be false.
   *
   * @return whether the kind is {@link Kind#PROVED}
   */
  public boolean isProved() {
    return kind == Kind.PROVED;
  }

  /**
   * Returns a proved lower bound on the claim's term, over the allowed points at which it has a
   * value. The term of a comparison is left minus right; that of a chain, its middle one.
   *
   * @return the bound, rounded down; negative infinity if none is known
   */
  public double lower() {
    return lower;
  }

  /**
   * Returns a proved upper bound on the term that {@link #lower} describes.
   *
   * @return the bound, rounded up; positive infinity if none is known
   */
  public double upper() {
    return upper;
  }

  /**
   * Returns the point at which a false claim fails, or an undefined one has no value. Each value is
   * a text in the claim language: a term such as {@code 0.5} or {@code pi/2} or, if the point is
   * not known exactly, a range that holds it.
   *
   * @return the value of each variable, by name; empty for any other verdict
   */
  public Map<String, String> witness() {
    return witness;
  }

  /**
   * Returns the verdict in the words of the compiler's diagnostic. The wording may change between
   * releases.
   *
   * @return one or more lines
   */
  public String message() {
    return message;
  }

  /** Returns the {@link #message}. */
  @Override
  public String toString() {
    return message;
  }
}
