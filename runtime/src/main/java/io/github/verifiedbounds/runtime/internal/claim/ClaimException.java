package io.github.verifiedbounds.runtime.internal.claim;

/** A claim that cannot be put to the prover. The message is for the user, and lacks the tag. */
public final class ClaimException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Tag tag;

  /** Creates the error. The message's first line is its summary. */
  public ClaimException(Tag tag, String message) {
    super(message, null, false, false);
    this.tag = tag;
  }

  /** Returns the kind of error. */
  public Tag tag() {
    return tag;
  }
}
