package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of binding one annotation. It holds nothing of the compiler. */
public sealed interface Binding {
  /**
   * The annotation is well formed.
   *
   * @param obligations what must be proved; the first gives a claim's entry its enclosure
   * @param uncheckedMember why the drift check was skipped, if it was
   * @param claimedRange the range that was claimed, if any, with its ends not yet rounded
   * @param claimedType the type that those ends are rounded to when a Java value is tested
   * @param settings how to seek the proofs
   * @param inputs what the obligations use of other classes
   */
  record Ready(
      List<Obligation> obligations,
      @Nullable String uncheckedMember,
      @Nullable Range claimedRange,
      JavaType claimedType,
      Settings settings,
      List<Input> inputs)
      implements Binding {
    /** Copies the lists. */
    public Ready {
      obligations = List.copyOf(obligations);
      inputs = List.copyOf(inputs);
    }
  }

  /**
   * The annotation is wrong.
   *
   * @param site the attribute at fault
   * @param tag the kind of error
   * @param message for the user, without the tag; its first line is the summary
   */
  record Failed(Site site, Tag tag, String message) implements Binding {}

  /** The claim uses a broken {@code @Let} or {@code @Given}, whose own check reports the error. */
  record Reported() implements Binding {}

  /**
   * The annotation needs something that a later round may generate.
   *
   * @param missing its name
   */
  record Deferred(String missing) implements Binding {}
}
