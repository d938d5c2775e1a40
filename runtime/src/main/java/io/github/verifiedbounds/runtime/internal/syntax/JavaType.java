package io.github.verifiedbounds.runtime.internal.syntax;

/** Java's numeric types. */
public enum JavaType {
  BYTE,
  SHORT,
  CHAR,
  INT,
  LONG,
  FLOAT,
  DOUBLE
}
