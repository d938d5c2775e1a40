package io.github.verifiedbounds.runtime.internal.program;

/** Ties a {@link Code.Exit} to the {@link Code.Block} that it leaves. Compares by identity. */
public final class Label {
  /** Creates a label that differs from every other. */
  public Label() {}
}
