package io.github.verifiedbounds.runtime.internal.program;

/** A local variable, parameter or temporary. Locals compare by identity. */
public final class Local {
  private final String name;
  private final JavaType type;

  /** Creates a variable that differs from every other. */
  public Local(String name, JavaType type) {
    this.name = name;
    this.type = type;
  }

  /** Returns the name, for messages. */
  public String name() {
    return name;
  }

  /** Returns the declared type. */
  public JavaType type() {
    return type;
  }
}
