package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.MissingSymbol;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import javax.lang.model.element.AnnotationMirror;

/** Reads a claim's {@code @Strategy}. */
final class Strategies {
  private Strategies() {}

  static Settings settings(AnnotationMirror bound, BindOptions options) {
    if (!(Annotations.value(bound, "strategy") instanceof AnnotationMirror strategy)) {
      return new Settings(0, 0, 0, options.effort(), options.trace());
    }
    // The option raises the effort of every claim, so a claim's own is only a floor.
    int effort = number(strategy, "effort");
    Settings settings =
        new Settings(
            number(strategy, "splitting"),
            number(strategy, "taylor"),
            number(strategy, "precision"),
            effort < 0 ? effort : Math.max(effort, options.effort()),
            options.trace());
    Limits.check(settings);
    return settings;
  }

  private static int number(AnnotationMirror strategy, String attribute) {
    Object value = Annotations.value(strategy, attribute);
    if (value != null && !(value instanceof Number)) {
      throw new MissingSymbol("a constant in the attribute '" + attribute + "'");
    }
    return value == null ? 0 : ((Number) value).intValue();
  }
}
