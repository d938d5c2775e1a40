package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A key for something applied to terms. All its parts compare by identity. */
final class Application {
  private final Object head;
  private final Term[] arguments;

  Application(Object head, Term... arguments) {
    this.head = head;
    this.arguments = arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Application that
        && head == that.head
        && Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(head) + Arrays.hashCode(arguments);
  }
}
