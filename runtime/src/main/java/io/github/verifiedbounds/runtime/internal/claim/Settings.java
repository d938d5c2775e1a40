package io.github.verifiedbounds.runtime.internal.claim;

/**
 * How a proof is sought.
 *
 * @param splitting even tiles per variable, or 0 for automatic
 * @param taylor degree of the Taylor form, or 0 for automatic
 * @param precision working bits, or 0 for automatic
 * @param effort multiple of the default work budget
 * @param trace whether the outcome keeps the tiles of the search
 */
public record Settings(int splitting, int taylor, int precision, int effort, boolean trace) {
  /** Everything automatic. */
  public static final Settings DEFAULT = new Settings(0, 0, 0, 1, false);
}
