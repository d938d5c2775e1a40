package io.github.verifiedbounds.processor.internal.bind;

/** A {@code @Let} or {@code @Given} is broken, and its own check says so. */
final class AlreadyReported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  AlreadyReported() {
    super(null, null, false, false);
  }
}
