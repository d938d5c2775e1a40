package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed term whose names are not yet bound. Its steps are in postfix order, so nothing that
 * reads it needs recursion.
 */
record Formula(Source source, int start, int end, List<Step> steps) {
  /** One step of a stack machine. */
  sealed interface Step {}

  /** Pushes a number. */
  record Numeral(Literal literal) implements Step {}

  /** Applies an operator to the top of the stack. */
  record Operator(Op op, int position) implements Step {}

  /** Turns the top of the stack from degrees into radians. */
  record Degrees() implements Step {}

  /** Pushes a name's value or, when it has arguments, calls it on the top of the stack. */
  record Name(String name, int arguments, int position) implements Step {}

  /** Returns the name, if the formula is nothing but a name. */
  @Nullable String bareName() {
    return steps.size() == 1 && steps.get(0) instanceof Name only ? only.name() : null;
  }

  /** Returns the name, if the formula is nothing but the absolute value of a name. */
  @Nullable Formula insideBars() {
    Step last = steps.get(steps.size() - 1);
    boolean bars =
        (last instanceof Operator operator && operator.op() == Op.ABS)
            || (last instanceof Name call
                && call.arguments() == 1
                && Builtins.function(call.name()) == Op.ABS);
    return bars && steps.size() == 2 && steps.get(0) instanceof Name
        ? new Formula(source, start, end, steps.subList(0, 1))
        : null;
  }

  String text() {
    return source.text().substring(start, end);
  }

  ClaimException error(Tag tag, String message) {
    return source.error(tag, start, message);
  }
}
