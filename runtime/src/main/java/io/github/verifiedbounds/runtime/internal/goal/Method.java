package io.github.verifiedbounds.runtime.internal.goal;

/** The ways in which a part of a proof gets decided. */
public enum Method {
  INTERVALS("intervals"),
  PRECISION("high precision"),
  EXACT("exact evaluation"),
  EXCLUDED("hypotheses"),
  MONOTONICITY("monotonicity"),
  MEAN_VALUE("mean-value form"),
  AFFINE("affine form"),
  SECOND_ORDER("second-order form"),
  TAYLOR("Taylor form"),
  TOUCH("expansion at an attained bound"),
  ASYMPTOTICS("orders of growth"),
  STURM("Sturm sequence"),
  SQUARES("sum of squares"),
  REWRITING("rewriting"),
  CASES("case split"),
  SUBSTITUTION("change of variable");

  private final String words;

  Method(String words) {
    this.words = words;
  }

  /** Returns the method's name for a reader. */
  public String words() {
    return words;
  }
}
