package io.github.verifiedbounds.processor.internal.message;

import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import javax.tools.Diagnostic;

/**
 * Something to tell the user about an annotation.
 *
 * @param severity whether it fails the build
 * @param site the attribute at fault
 * @param explanation the words
 */
public record Finding(Diagnostic.Kind severity, Site site, Explanation explanation) {
  /** Returns a finding that fails the build. */
  public static Finding error(Site site, Explanation explanation) {
    return new Finding(Diagnostic.Kind.ERROR, site, explanation);
  }

  /** Tells whether this fails the build. */
  public boolean isError() {
    return severity == Diagnostic.Kind.ERROR;
  }
}
