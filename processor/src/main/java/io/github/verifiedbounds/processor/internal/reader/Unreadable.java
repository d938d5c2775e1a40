package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Site;

/** Code lies outside the subset that can be read, or there is no source for it. */
public final class Unreadable extends RuntimeException {
  static final String REWRITE =
      "keep the numeric part in a method of its own and put the claim there, or state a formula"
          + " with expr";

  private static final long serialVersionUID = 1L;

  private final String summary;

  Unreadable(String construct, Site site, String advice) {
    this("cannot read " + construct + (site.line() > 0 ? ", at " + site.describe() : ""), advice);
  }

  private Unreadable(String summary, String advice) {
    super(summary + "\n" + advice, null, false, false);
    this.summary = summary;
  }

  /** Returns the construct and its line, without advice. */
  public String summary() {
    return summary;
  }
}
