package io.github.verifiedbounds.processor.internal.scope;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What a dotted name, or the start of one, stands for. */
public sealed interface Meaning {
  /**
   * The name starts with a field; whatever follows selects from its value.
   *
   * @param field the field
   * @param holder the enclosing type that has it as a member; null if it is imported or qualified
   * @param length how many parts of the name lead to it
   */
  record Field(VariableElement field, @Nullable TypeElement holder, int length)
      implements Meaning {}

  /** The whole name is a type. */
  record Type(TypeElement type) implements Meaning {}

  /**
   * The name means nothing here.
   *
   * @param futureNames the qualified names that it could have after a later round, if any
   * @param hint what came close, in words; may be empty
   */
  record Unknown(List<String> futureNames, String hint) implements Meaning {}
}
