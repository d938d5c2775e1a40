package io.github.verifiedbounds.processor.internal.scope;

/** Something that another processor may still generate stands in the way of an answer. */
public final class MissingSymbol extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String name;

  /** Creates the signal. */
  public MissingSymbol(String name) {
    super(name, null, false, false);
    this.name = name;
  }

  /** Returns the name of what is missing. */
  public String name() {
    return name;
  }
}
