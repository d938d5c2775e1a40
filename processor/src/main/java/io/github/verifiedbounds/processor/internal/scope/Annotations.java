package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads annotations by name, so that their classes need not be on the processor's path. */
public final class Annotations {
  /** The qualified name of {@code @Bound}. */
  public static final String BOUND = "io.github.verifiedbounds.Bound";

  /** The qualified name of {@code @Given}. */
  public static final String GIVEN = "io.github.verifiedbounds.Given";

  /** The qualified name of {@code @Let}. */
  public static final String LET = "io.github.verifiedbounds.Let";

  /** What compilers give as the value of an attribute that they could not evaluate. */
  private static final String UNRESOLVED = "<error>";

  private Annotations() {}

  /** Returns the element's annotation of the type with that qualified name, if it has one. */
  public static @Nullable AnnotationMirror find(Element element, String type) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (annotation.getAnnotationType().asElement() instanceof TypeElement declared
          && declared.getQualifiedName().contentEquals(type)) {
        return annotation;
      }
    }
    return null;
  }

  /** Lists the element's {@code @Bound} annotations, repeated or not. */
  public static List<AnnotationMirror> bounds(Element element) {
    List<AnnotationMirror> all = new ArrayList<>();
    AnnotationMirror single = find(element, BOUND);
    if (single != null) {
      all.add(single);
    }
    AnnotationMirror container = find(element, BOUND + ".List");
    if (container != null) {
      for (Object value : values(container, "value")) {
        if (value instanceof AnnotationMirror bound) {
          all.add(bound);
        }
      }
    }
    return all;
  }

  /** Returns the written value of an attribute, or null if it is left out. */
  public static @Nullable Object value(AnnotationMirror annotation, String attribute) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  /**
   * Returns a text attribute, which is empty if it is left out.
   *
   * @throws MissingSymbol if it is built from a constant that does not exist yet
   */
  public static String text(AnnotationMirror annotation, String attribute) {
    Object value = value(annotation, attribute);
    return value == null ? "" : resolved(value, attribute);
  }

  /** As {@link #text}, for an array attribute. */
  public static List<String> texts(AnnotationMirror annotation, String attribute) {
    List<String> texts = new ArrayList<>();
    for (Object value : values(annotation, attribute)) {
      texts.add(resolved(value, attribute));
    }
    return texts;
  }

  /** Returns the elements of an array attribute, or the one value of any other. */
  public static List<Object> values(AnnotationMirror annotation, String attribute) {
    Object value = value(annotation, attribute);
    if (!(value instanceof List<?> elements)) {
      return value == null ? List.of() : List.of(value);
    }
    List<Object> values = new ArrayList<>();
    for (Object element : elements) {
      values.add(((AnnotationValue) element).getValue());
    }
    return values;
  }

  private static String resolved(Object value, String attribute) {
    if (value instanceof String text && !text.equals(UNRESOLVED)) {
      return text;
    }
    throw new MissingSymbol("a constant in the attribute '" + attribute + "'");
  }
}
