package io.github.verifiedbounds.runtime.internal.program;

/** The type of a piece of code. */
public enum JavaType {
  BOOLEAN("boolean", 0, 1),
  BYTE("byte", Byte.MIN_VALUE, Byte.MAX_VALUE),
  SHORT("short", Short.MIN_VALUE, Short.MAX_VALUE),
  CHAR("char", Character.MIN_VALUE, Character.MAX_VALUE),
  INT("int", Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG("long", Long.MIN_VALUE, Long.MAX_VALUE),
  FLOAT("float", 0, 0),
  DOUBLE("double", 0, 0),
  /** A reference to an array, whose elements may be arrays too. It is never null. */
  ARRAY("array", 0, 0),
  /** No value: a statement, or code that never completes normally. */
  VOID("void", 0, 0);

  private final String keyword;
  private final long min;
  private final long max;

  JavaType(String keyword, long min, long max) {
    this.keyword = keyword;
    this.min = min;
    this.max = max;
  }

  /** Returns the type's name in Java. */
  public String keyword() {
    return keyword;
  }

  /** Tells whether this is float or double. */
  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Tells whether this is byte, short, char, int or long. */
  public boolean isIntegral() {
    return max > 1;
  }

  /** Returns the least value of an integral type, or 0 for boolean. */
  public long min() {
    return min;
  }

  /** Returns the greatest value of an integral type, or 1 for boolean. */
  public long max() {
    return max;
  }
}
