package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.term.JavaValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;

/**
 * A method as a term uses it. The term's arguments are rounded to the parameters' types, and each
 * invocation starts from the fields' first values.
 */
public record Invocation(String label, Method method) implements JavaValue {
  /** Returns the term for the method's result on the given arguments. */
  public Term on(List<Term> arguments) {
    return Term.computed(this, arguments);
  }
}
