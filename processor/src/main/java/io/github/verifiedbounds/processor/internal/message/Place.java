package io.github.verifiedbounds.processor.internal.message;

import javax.tools.Diagnostic;

/** A position in the source. */
public interface Place {
  /** Prints a diagnostic there. */
  void print(Diagnostic.Kind severity, String message);

  /** Returns the source file's path below the source root. */
  String file();

  /** Returns the line, or 0 if the compiler does not tell. */
  long line();
}
