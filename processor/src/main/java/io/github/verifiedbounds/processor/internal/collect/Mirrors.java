package io.github.verifiedbounds.processor.internal.collect;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Looks at annotations that may be broken or incomplete, and never throws. */
public final class Mirrors {
  /** The qualified name of the container of repeated claims. */
  public static final String BOUND_LIST = Annotations.BOUND + ".List";

  private Mirrors() {}

  /** Returns the qualified name of a class type, and an empty text for anything else. */
  public static String nameOf(@Nullable TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : "";
  }

  /** Returns an attribute's text, which is empty if it was left out. */
  public static String text(AnnotationMirror mirror, String attribute) {
    return Annotations.value(mirror, attribute) instanceof String text ? text : "";
  }

  /** Returns the annotations of one type on an element, with repeated claims unpacked. */
  static List<AnnotationMirror> on(Element element, String type) {
    if (type.equals(Annotations.BOUND)) {
      return Annotations.bounds(element);
    }
    AnnotationMirror single = Annotations.find(element, type);
    return single == null ? List.of() : List.of(single);
  }
}
