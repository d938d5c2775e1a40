package io.github.verifiedbounds.processor.internal.bind;

import javax.lang.model.element.Element;

/** Checks a {@code @Let}: its syntax, and every name in it. */
final class LetTask extends Task {
  private final Element annotated;

  LetTask(Context context, Element annotated) {
    super(context);
    this.annotated = annotated;
  }

  @Override
  Binding bind() {
    blame("value");
    Scopes scopes = new Scopes(context, context.reading(annotated));
    scopes.add(scopes.definitions(annotated.getEnclosingElement()), annotated);
    return NOTHING_TO_PROVE;
  }
}
