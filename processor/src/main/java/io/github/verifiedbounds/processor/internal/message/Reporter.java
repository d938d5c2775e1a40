package io.github.verifiedbounds.processor.internal.message;

import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.Written;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a diagnostic during the rounds. It holds them back until the last round: an
 * earlier error would stop other processors, and their missing classes would bury our messages.
 */
public final class Reporter {
  private record Held(Diagnostic.Kind severity, String message, @Nullable Place place) {}

  private final Messager messager;
  private final @Nullable Javac javac;
  private final List<Held> held = new ArrayList<>();

  /** Creates the reporter of one compilation. */
  public Reporter(Messager messager, @Nullable Javac javac) {
    this.messager = messager;
    this.javac = javac;
  }

  /** Returns the position of a part of an annotation. */
  public Place place(Written written, Site site) {
    Place exact = javac == null ? null : TreePlace.find(javac, written, site);
    return exact != null ? exact : new ElementPlace(messager, written, site);
  }

  /** Reports on an annotation. */
  public void report(Written written, Finding finding) {
    String message = finding.explanation().message(written.label());
    held.add(new Held(finding.severity(), message, place(written, finding.site())));
  }

  /** Reports on the compilation as a whole. */
  public void report(Diagnostic.Kind severity, Explanation explanation) {
    held.add(new Held(severity, explanation.message(""), null));
  }

  /** Prints all that was reported. */
  public void flush() {
    for (Held diagnostic : held) {
      if (diagnostic.place() == null) {
        messager.printMessage(diagnostic.severity(), diagnostic.message());
      } else {
        diagnostic.place().print(diagnostic.severity(), diagnostic.message());
      }
    }
    held.clear();
  }
}
