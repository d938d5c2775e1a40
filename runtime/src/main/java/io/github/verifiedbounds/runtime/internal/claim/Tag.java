package io.github.verifiedbounds.runtime.internal.claim;

/** The kinds of diagnostic. */
public enum Tag {
  FALSE("False"),
  UNDEFINED("Undefined"),
  UNDECIDED("Undecided"),
  VACUOUS("Vacuous"),
  SYNTAX("Syntax"),
  NAME("Name"),
  UNREADABLE("Unreadable"),
  USAGE("Usage"),
  LIMIT("Limit"),
  UNCHECKED("Unchecked");

  private final String word;

  Tag(String word) {
    this.word = word;
  }

  /** Returns the tag as it opens a message, such as {@code [Bound.False]}. */
  public String label() {
    return "[Bound." + word + "]";
  }
}
