package io.github.verifiedbounds.processor.internal.scope;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

  /** Tells whether a call on an object in the type's code may go to an extension method instead. */
  public static boolean redirectsCalls(TypeElement type) {
    TypeElement outer = Symbols.outer(type);
    return has(type, "experimental.ExtensionMethod") || (outer != null && redirectsCalls(outer));
  }

  /** Tells whether a local's declared type asks for the type of its initialiser. */
  public static boolean infersType(TypeElement type) {
    return type.getQualifiedName().contentEquals("lombok.val")
        || type.getQualifiedName().contentEquals("lombok.var");
  }

  /** Lists the names of the getters that are still to join the type's methods. */
  static Set<String> comingGetters(TypeElement type, Members members) {
    Set<String> names = new HashSet<>();
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (exposes(field)) {
        String own = Symbols.name(field);
        String capital = own.substring(0, 1).toUpperCase(Locale.ROOT) + own.substring(1);
        // With @Accessors(fluent = true) a getter has the field's own name.
        List<String> spellings = List.of(own, "get" + capital, "is" + capital);
        boolean present = false;
        for (String name : spellings) {
          for (ExecutableElement method : ElementFilter.methodsIn(members.declared(type, name))) {
            present |= method.getParameters().isEmpty();
          }
        }
        names.addAll(present ? List.of() : spellings);
      }
    }
    return names;
  }

  private static boolean has(Element element, String annotation) {
    return !element.getAnnotationMirrors().isEmpty()
        && Annotations.find(element, "lombok." + annotation) != null;
  }
}
