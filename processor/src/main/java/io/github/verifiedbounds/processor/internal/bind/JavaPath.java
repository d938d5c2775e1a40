package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Place;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.Value;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * A Java name in the text of a claim, such as {@code Units.KNOT}, {@code w.speed()} or {@code
 * TABLE[2]}, resolved but not yet read.
 *
 * @param parameter the parameter that it starts from, if it does
 * @param holder the type whose instance it starts from, if it does
 * @param steps what is selected from there, or from a class
 */
record JavaPath(
    @Nullable VariableElement parameter, @Nullable TypeElement holder, List<Step> steps) {
  /** One selection. */
  sealed interface Step {}

  /** Selects a field. */
  record Field(VariableElement field) implements Step {}

  /** Calls one of some overloads; without arguments there is just one. */
  record Call(List<ExecutableElement> overloads) implements Step {}

  /** Selects an array's element. */
  record Index(int index) implements Step {}

  /** Selects an array's length. */
  record Length() implements Step {}

  /** Splits a path into its names, each call keeping its parentheses, and its indexes. */
  static List<String> split(String path) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c == '.' || c == '[') {
        parts.add(path.substring(start, i));
        start = c == '.' ? i + 1 : i;
      }
    }
    parts.add(path.substring(start));
    return parts;
  }

  /** Returns the last step, or null for a bare parameter or {@code this}. */
  @Nullable Step last() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }

  /** Reads the first {@code count} steps; the result is null where a class is all there is. */
  @Nullable Value read(Reading reading, int count, Place place) {
    Value value = null;
    if (parameter != null) {
      value = reading.parameter(parameter);
    } else if (holder != null) {
      value = reading.self(holder, place);
    }
    for (Step step : steps.subList(0, count)) {
      if (step instanceof Field selected) {
        value = reading.fields().read(value, selected.field(), place);
      } else if (step instanceof Call call) {
        value = reading.calls().callInClaim(value, call.overloads().get(0), place);
      } else if (step instanceof Index element) {
        Value index = reading.value(new Code.Whole(JavaType.INT, element.index()), true);
        value = reading.element(Objects.requireNonNull(value), index, place);
      } else {
        value = reading.length(Objects.requireNonNull(value), place);
      }
    }
    return value;
  }
}
