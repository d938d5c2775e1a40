package io.github.verifiedbounds.processor.internal.scope;

/**
 * One import declaration.
 *
 * @param container the package or type before the last dot
 * @param name what follows that dot: a simple name, or a star
 * @param isStatic whether it imports static members
 */
record Import(String container, String name, boolean isStatic) {
  /** The name of an import on demand. */
  static final String ALL = "*";

  static Import of(String qualifiedName, boolean isStatic) {
    int dot = qualifiedName.lastIndexOf('.');
    return new Import(
        qualifiedName.substring(0, Math.max(dot, 0)), qualifiedName.substring(dot + 1), isStatic);
  }
}
