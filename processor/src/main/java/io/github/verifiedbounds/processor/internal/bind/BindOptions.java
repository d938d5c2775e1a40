package io.github.verifiedbounds.processor.internal.bind;

import java.util.List;

/**
 * The processor options that binding needs.
 *
 * @param mathClasses qualified names of the classes to treat as {@code Math}
 * @param generatedClass the simple name of the class that is generated in each package
 * @param effort the multiple of the work budget for claims that set none
 * @param trace whether proofs keep their tiles
 */
public record BindOptions(
    List<String> mathClasses, String generatedClass, int effort, boolean trace) {
  /** Copies the list. */
  public BindOptions {
    mathClasses = List.copyOf(mathClasses);
  }
}
