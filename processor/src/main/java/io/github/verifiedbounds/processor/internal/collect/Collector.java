package io.github.verifiedbounds.processor.internal.collect;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Lists our annotations in a class and its member classes, in source order and once each. */
public final class Collector {
  private final @Nullable Javac javac;
  private final List<Written> found = new ArrayList<>();

  private Collector(@Nullable Javac javac) {
    this.javac = javac;
  }

  /** Returns the annotations that are written on and in a class. */
  public static List<Written> collect(TypeElement type, @Nullable Javac javac) {
    Collector collector = new Collector(javac);
    collector.visitType(type);
    return collector.found;
  }

  private void visitType(TypeElement type) {
    String owner = type.getQualifiedName().toString();
    EntryNames names = new EntryNames();
    visit(type, owner, names);
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        visitType(nested);
      } else if (member.getKind() != ElementKind.RECORD_COMPONENT) {
        visit(member, owner, names);
      }
      if (member instanceof ExecutableElement method) {
        for (VariableElement parameter : method.getParameters()) {
          visit(parameter, owner, names);
        }
      }
    }
  }

  private void visit(Element element, String owner, EntryNames names) {
    if (element.getAnnotationMirrors().isEmpty()) {
      return;
    }
    for (String type : List.of(Annotations.LET, Annotations.GIVEN, Annotations.BOUND)) {
      List<AnnotationMirror> mirrors = Mirrors.on(element, type);
      if (mirrors.isEmpty() || isCopyFromComponent(element, type, mirrors)) {
        continue;
      }
      for (int i = 0; i < mirrors.size(); i++) {
        AnnotationMirror mirror = mirrors.get(i);
        String name = type.equals(Annotations.BOUND) ? names.take(wantedName(element, mirror)) : "";
        found.add(new Written(type, element, mirror, i, owner, name));
      }
    }
  }

  private static String wantedName(Element element, AnnotationMirror claim) {
    String name = Mirrors.text(claim, "name");
    if (EntryNames.isValid(name)) {
      return name;
    }
    return element instanceof TypeElement
        ? "LEMMA"
        : EntryNames.upperSnake(element.getSimpleName().toString());
  }

  /**
   * The compiler copies a record component's annotations to its field, its accessor and a
   * constructor's parameter. The field's are the ones that count.
   */
  private boolean isCopyFromComponent(
      Element element, String type, List<AnnotationMirror> mirrors) {
    Element member =
        element.getKind() == ElementKind.PARAMETER ? element.getEnclosingElement() : element;
    if (!(member instanceof ExecutableElement method)
        || !(method.getEnclosingElement() instanceof TypeElement record)
        || record.getKind() != ElementKind.RECORD) {
      return false;
    }
    boolean mayBeCopy =
        element == method
            ? method.getParameters().isEmpty() && !hasTree(method)
            : method.getKind() == ElementKind.CONSTRUCTOR;
    if (mayBeCopy) {
      for (Element field : record.getEnclosedElements()) {
        if (field.getKind() == ElementKind.FIELD
            && field.getSimpleName().contentEquals(element.getSimpleName())) {
          return Mirrors.on(field, type).toString().equals(mirrors.toString());
        }
      }
    }
    return false;
  }

  private boolean hasTree(ExecutableElement method) {
    return javac != null && javac.trees().getTree(method) != null;
  }
}
