package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.syntax.Definitions;
import io.github.verifiedbounds.runtime.internal.syntax.LetBlock;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** The Java scopes and {@code @Let} definitions that one reading uses. */
final class Scopes {
  private final Context context;
  private final Reading reading;
  private final Map<Element, ElementScope> scopes = new LinkedHashMap<>();

  Scopes(Context context, Reading reading) {
    this.context = context;
    this.reading = reading;
  }

  /** Returns the Java names that a text on an element can use. */
  ElementScope of(Element element) {
    ElementScope scope = scopes.get(element);
    if (scope == null) {
      scope = new ElementScope(context, reading, element);
      scopes.put(element, scope);
    }
    return scope;
  }

  /** Returns the definitions of an element and of those around it. */
  Definitions definitions(@Nullable Element element) {
    if (element == null || element instanceof PackageElement) {
      return Definitions.NONE;
    }
    Definitions outer = definitions(element.getEnclosingElement());
    try {
      return add(outer, element);
    } catch (ClaimException e) {
      boolean checked = context.isProcessed(element) && context.rangesBeingRead().size() <= 1;
      throw checked ? new LetTask(context, element).explain(e) : e;
    }
  }

  /** Adds the element's own definitions, and lets their errors through. */
  Definitions add(Definitions outer, Element element) {
    LetBlock block = context.block(element);
    return block == null ? outer : outer.with(block, of(element));
  }

  /** Rejects a text that names a field which can have any value. */
  void checkFieldsHaveRanges() {
    for (ElementScope scope : scopes.values()) {
      scope.checkFieldsHaveRanges();
    }
  }
}
