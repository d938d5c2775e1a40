package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.List;

/** What the {@link Interpreter} computes with. Integers and booleans are Longs in every run. */
interface Arithmetic {
  /** Returns the value of a float or double that Java computed, or of an integer. */
  Object given(Number value);

  Object literal(Code.Floating literal);

  Object apply(Code.Operation operation, List<Object> operands);

  Object convert(Object value, JavaType type);

  Object call(Code.LibraryCall call, List<Object> arguments);

  /** Notes something that makes a claim undefined, though Java carries on or just throws. */
  void fault();
}
