package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Site;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Where a member is used: in code, or in the text of a claim. */
public interface Place {
  /** Returns the place for messages. */
  Site site();

  /** Returns the field whose initialiser is running, if one is. */
  @Nullable VariableElement initialising();

  /** Returns the error for something here that cannot be read. */
  default Unreadable refuse(String construct) {
    return new Unreadable(construct, site(), Unreadable.REWRITE);
  }

  /** As {@link #refuse(String)}, with particular advice. */
  default Unreadable refuse(String construct, String advice) {
    return new Unreadable(construct, site(), advice);
  }
}
