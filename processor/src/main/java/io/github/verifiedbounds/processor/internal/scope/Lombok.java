package io.github.verifiedbounds.processor.internal.scope;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * What Lombok does to a class. It rewrites trees in place, before or after this processor runs, and
 * elements show its work only from the next round on.
 */
public final class Lombok {
  private Lombok() {}

  /** Tells whether a builder can replace the value that the field's initialiser gives. */
  public static boolean replacesInitialiser(VariableElement field) {
    return has(field, "Builder.Default");
  }

  /** Tells whether the field is still to be made final or static. */
  public static boolean willChangeModifiers(VariableElement field) {
    TypeElement owner = Symbols.owner(field);
    if (Symbols.isStatic(field)) {
      return false;
    }
    if (has(owner, "experimental.UtilityClass")) {
      return true;
    }
    AnnotationMirror defaults = Annotations.find(owner, "lombok.experimental.FieldDefaults");
    boolean madeFinal =
        has(owner, "Value")
            || (defaults != null
                && Annotations.value(defaults, "makeFinal") instanceof Boolean flag
                && flag);
    return madeFinal && !Symbols.isFinal(field) && !has(field, "experimental.NonFinal");
  }

  /** Tells whether a generated getter hands out the field. */
  public static boolean exposes(Element field) {
    TypeElement owner = Symbols.owner(field);
    return has(field, "Getter")
        || (!Symbols.isStatic(field)
            && (has(owner, "Getter") || has(owner, "Data") || has(owner, "Value")));
  }

  /** Tells whether a local's declared type asks for the type of its initialiser. */
  public static boolean infersType(TypeElement type) {
    return type.getQualifiedName().contentEquals("lombok.val")
        || type.getQualifiedName().contentEquals("lombok.var");
  }

  /** Tells whether a getter of that name is to join the methods that the type declares. */
  static boolean willAddGetter(TypeElement type, String name, List<ExecutableElement> declared) {
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
    if (prefix == 0) {
      return false;
    }
    for (ExecutableElement method : declared) {
      if (method.getParameters().isEmpty()) {
        return false;
      }
    }
    for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (Symbols.name(field).equalsIgnoreCase(name.substring(prefix)) && exposes(field)) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(Element element, String annotation) {
    return !element.getAnnotationMirrors().isEmpty()
        && Annotations.find(element, "lombok." + annotation) != null;
  }
}
