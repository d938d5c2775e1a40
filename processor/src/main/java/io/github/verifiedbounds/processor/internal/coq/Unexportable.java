package io.github.verifiedbounds.processor.internal.coq;

/** A claim that cannot be stated for Coq's Interval library. The message says why. */
final class Unexportable extends Exception {
  private static final long serialVersionUID = 1L;

  Unexportable(String reason) {
    super(reason, null, false, false);
  }
}
