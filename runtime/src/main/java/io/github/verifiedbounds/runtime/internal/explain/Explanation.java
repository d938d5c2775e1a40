package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verdict in words.
 *
 * @param tag the kind of failure, or null for a proof
 * @param attribute the attribute at fault
 * @param summary the first line
 * @param details the further lines
 */
public record Explanation(
    @Nullable Tag tag, Attribute attribute, String summary, List<String> details) {
  /** Copies the list. */
  public Explanation {
    details = List.copyOf(details);
  }

  /** The attributes of a claim. */
  public enum Attribute {
    EXPR,
    IN,
    WHERE,
    ROUNDOFF
  }

  /** Words an error in a claim's text. */
  public static Explanation of(ClaimException error) {
    List<String> lines = String.valueOf(error.getMessage()).lines().toList();
    return new Explanation(
        error.tag(), Attribute.EXPR, lines.get(0), lines.subList(1, lines.size()));
  }

  /** Returns the whole message, for a claim with the given name, which may be empty. */
  public String message(String name) {
    StringBuilder message = new StringBuilder(tag == null ? "Proved:" : tag.label()).append(' ');
    message.append(name).append(name.isEmpty() ? "" : ": ").append(summary);
    for (String detail : details) {
      message.append("\n  ").append(detail);
    }
    return message.toString();
  }
}
