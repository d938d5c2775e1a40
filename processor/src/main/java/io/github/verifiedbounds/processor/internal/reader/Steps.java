package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Local;
import java.util.ArrayList;
import java.util.List;

/** Builds a sequence of code. */
final class Steps {
  private final List<Code> steps = new ArrayList<>();

  static boolean isEmpty(Code code) {
    return code instanceof Code.Sequence sequence && sequence.steps().isEmpty();
  }

  /** Returns the statement that runs the given code in order. */
  static Code of(Code... parts) {
    Steps all = new Steps();
    for (Code part : parts) {
      all.add(part);
    }
    return all.statement();
  }

  /** Returns the statement that runs {@code then} if the condition holds. */
  static Code when(Code condition, Code then) {
    return new Code.If(JavaType.VOID, condition, then, Code.NOTHING);
  }

  void add(Code step) {
    if (!isEmpty(step)) {
      steps.add(step);
    }
  }

  /** Evaluates the code now, and returns the way to read its value later. */
  Code.Get keep(Code value) {
    Local temporary = new Local("", value.type());
    steps.add(new Code.Set(temporary, value));
    return new Code.Get(temporary);
  }

  /** Returns the code that runs the steps and then yields the value. */
  Code then(Code value) {
    if (steps.isEmpty()) {
      return value;
    }
    steps.add(value);
    return new Code.Sequence(steps);
  }

  /** Returns the code that runs the steps and yields nothing. */
  Code statement() {
    boolean endsWithStatement =
        !steps.isEmpty() && steps.get(steps.size() - 1).type() == JavaType.VOID;
    return then(endsWithStatement ? steps.remove(steps.size() - 1) : Code.NOTHING);
  }
}
