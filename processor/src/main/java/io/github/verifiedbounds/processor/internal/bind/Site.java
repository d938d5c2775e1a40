package io.github.verifiedbounds.processor.internal.bind;

/**
 * The part of an annotation that a diagnostic points at.
 *
 * @param attribute the attribute's name, or empty for the annotation itself
 * @param index the element of an array attribute, or -1 for all of it
 */
public record Site(String attribute, int index) {
  /** The annotation as a whole. */
  public static final Site ANNOTATION = of("");

  /** Returns the site of a whole attribute. */
  public static Site of(String attribute) {
    return new Site(attribute, -1);
  }
}
