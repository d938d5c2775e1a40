package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Small questions about elements. */
public final class Symbols {
  private Symbols() {}

  /** Returns the simple name. */
  public static String name(Element element) {
    return element.getSimpleName().toString();
  }

  /** Returns the name of a member with that of its class, such as {@code Units.KNOT}. */
  public static String label(Element member) {
    return name(owner(member)) + "." + name(member);
  }

  /** Returns the name of a member with the qualified name of its class. */
  public static String qualified(Element member) {
    return owner(member).getQualifiedName() + "." + name(member);
  }

  /** Returns the element itself if it is a type, else the type that declares it. */
  public static TypeElement owner(Element element) {
    Element current = element;
    while (!(current instanceof TypeElement)) {
      current = Objects.requireNonNull(current.getEnclosingElement());
    }
    return (TypeElement) current;
  }

  /** Returns the type that a member type is declared in, or null for a top-level type. */
  public static @Nullable TypeElement outer(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outer : null;
  }

  /** Returns the top-level type around an element. */
  public static TypeElement topLevel(Element element) {
    TypeElement type = owner(element);
    TypeElement outer = outer(type);
    return outer == null ? type : topLevel(outer);
  }

  /** Returns the name of an element's package, which is empty for the unnamed one. */
  public static String packageName(Element element) {
    return topLevel(element).getEnclosingElement() instanceof PackageElement in
        ? in.getQualifiedName().toString()
        : "";
  }

  /** Returns the qualified name of something in a package. */
  public static String inPackage(String packageName, String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  /** Returns the class or interface of a type, or null if it is of another kind. */
  public static @Nullable TypeElement classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** Tells whether a member needs no instance. */
  public static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }

  /** Tells whether an element is final, in words or by implication. */
  public static boolean isFinal(Element element) {
    return element.getModifiers().contains(Modifier.FINAL);
  }

  /** Tells whether an element is private. */
  public static boolean isPrivate(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE);
  }

  /** Tells whether a subclass could replace the method, for a receiver of the given type. */
  public static boolean isOverridable(ExecutableElement method, TypeElement receiver) {
    return !isStatic(method) && !isPrivate(method) && !isFinal(method) && !isFinal(receiver);
  }

  /** Tells whether each instance of the type belongs to an instance of the type around it. */
  public static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS && outer(type) != null && !isStatic(type);
  }

  /** Lists the superclass and the interfaces, including those that do not exist yet. */
  public static List<TypeMirror> supertypes(TypeElement type) {
    List<TypeMirror> all = new ArrayList<>();
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      all.add(type.getSuperclass());
    }
    all.addAll(type.getInterfaces());
    return all;
  }

  /** Tells whether the first type is the second, or extends or implements it. */
  public static boolean isSubclass(TypeElement type, TypeElement base) {
    if (type.equals(base)) {
      return true;
    }
    for (TypeMirror supertype : supertypes(type)) {
      TypeElement parent = classOf(supertype);
      if (parent != null && isSubclass(parent, base)) {
        return true;
      }
    }
    return false;
  }
}
