package io.github.verifiedbounds.processor.internal.reader;

import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the ranges that annotations state. Their ends may use Java, which the reading records.
 */
public interface Ranges {
  /** Returns the {@code @Given} range of a parameter or field. */
  @Nullable StatedRange given(Reading reading, VariableElement variable);

  /** Returns the range that a member in a class file claims for its own value. */
  @Nullable StatedRange promised(Reading reading, Element member);
}
