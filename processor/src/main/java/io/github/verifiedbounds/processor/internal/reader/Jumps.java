package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The statements that a {@code break}, a {@code continue} or a {@code yield} can leave. */
final class Jumps {
  private final Deque<Target> targets = new ArrayDeque<>();

  /**
   * A loop, a switch or a labelled statement.
   *
   * @param name its label in the source; empty for a loop or a switch
   * @param end leaves it
   * @param next for a loop, ends the present turn
   * @param results for a switch expression, takes its results
   */
  record Target(String name, Label end, @Nullable Label next, Switches.@Nullable Results results) {}

  void push(Target target) {
    targets.addFirst(target);
  }

  void pop() {
    targets.removeFirst();
  }

  /** Returns what a {@code break} leaves; the name is empty if it has none. */
  @Nullable Label breaks(String name) {
    for (Target target : targets) {
      if (target.name().equals(name) && target.results() == null) {
        return target.end();
      }
    }
    return null;
  }

  /** Returns what a {@code continue} leaves: a label names the loop directly inside it. */
  @Nullable Label continues(String name) {
    Label inner = null;
    for (Target target : targets) {
      inner = target.next() == null ? inner : target.next();
      if (inner != null && target.name().equals(name)) {
        return inner;
      }
    }
    return null;
  }

  /** Returns the results of the innermost switch expression. */
  Switches.@Nullable Results yields() {
    for (Target target : targets) {
      if (target.results() != null) {
        return target.results();
      }
    }
    return null;
  }
}
