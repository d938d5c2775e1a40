package io.github.verifiedbounds.processor.internal.scope;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The members of types, declared and inherited (JLS 8.2 to 8.5). */
public final class Members {
  private final Compilation compilation;
  private final Map<TypeElement, Map<String, List<Element>>> declared = new HashMap<>();

  private final Map<TypeElement, Set<String>> comingGetters = new HashMap<>();

  Members(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Lists what the type itself declares under a name. */
  public List<Element> declared(TypeElement type, String name) {
    return index(type).getOrDefault(name, List.of());
  }

  /**
   * Returns the field of that name, whether or not it is accessible.
   *
   * @throws ClaimException if the type inherits several
   */
  public @Nullable VariableElement field(TypeElement type, String name) {
    return (VariableElement) only(name, visible(type, name, true));
  }

  /** As {@link #field}, for a member type. */
  public @Nullable TypeElement type(TypeElement type, String name) {
    return (TypeElement) only(name, visible(type, name, false));
  }

  /** Lists the methods of that name, without those that are overridden or hidden. */
  public List<ExecutableElement> methods(TypeElement type, String name) {
    List<ExecutableElement> all = new ArrayList<>(ElementFilter.methodsIn(declared(type, name)));
    if (comingGetters(type).contains(name)) {
      compilation.await(Symbols.name(type) + "." + name + "()");
    }
    for (TypeElement parent : parents(type)) {
      for (ExecutableElement method : methods(parent, name)) {
        boolean staysBehind = Symbols.isStatic(method) && parent.getKind().isInterface();
        if (!staysBehind && Access.passesTo(method, type)) {
          inherit(type, method, all);
        }
      }
    }
    return all;
  }

  /** Adds the names of the type's fields and methods, for suggestions. */
  public void addNames(TypeElement type, Set<String> names) {
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind().isField() || member.getKind() == ElementKind.METHOD) {
        names.add(Symbols.name(member));
      }
    }
    for (TypeMirror supertype : Symbols.supertypes(type)) {
      TypeElement parent = Symbols.classOf(supertype);
      if (parent != null && !parent.getQualifiedName().contentEquals("java.lang.Object")) {
        addNames(parent, names);
      }
    }
  }

  /** Returns the only element of a list that has at most one. */
  static @Nullable Element only(String name, List<? extends Element> found) {
    if (found.size() > 1) {
      throw new ClaimException(
          Tag.NAME,
          name
              + " is ambiguous\nqualify it: write "
              + describe(found.get(0))
              + " or "
              + describe(found.get(1)));
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private Set<String> comingGetters(TypeElement type) {
    Set<String> names = comingGetters.get(type);
    if (names == null) {
      names = compilation.isSource(type) ? Lombok.comingGetters(type, this) : Set.of();
      comingGetters.put(type, names);
    }
    return names;
  }

  private static String describe(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : Symbols.label(element);
  }

  /** The superclass comes first, so a method gives way only to one of a more specific interface. */
  private void inherit(TypeElement heir, ExecutableElement method, List<ExecutableElement> all) {
    Types types = compilation.types();
    DeclaredType site = (DeclaredType) heir.asType();
    for (int i = 0; i < all.size(); i++) {
      ExecutableElement rival = all.get(i);
      ExecutableType first = (ExecutableType) types.asMemberOf(site, rival);
      ExecutableType second = (ExecutableType) types.asMemberOf(site, method);
      if (types.isSubsignature(first, second) || types.isSubsignature(second, first)) {
        TypeElement owner = Symbols.owner(rival);
        if (owner.getKind().isInterface() && Symbols.isSubclass(Symbols.owner(method), owner)) {
          all.set(i, method);
        }
        return;
      }
    }
    all.add(method);
  }

  private List<Element> visible(TypeElement type, String name, boolean field) {
    for (Element member : declared(type, name)) {
      if (field ? member.getKind().isField() : member instanceof TypeElement) {
        return List.of(member);
      }
    }
    List<Element> found = new ArrayList<>();
    for (TypeElement parent : parents(type)) {
      for (Element member : visible(parent, name, field)) {
        if (Access.passesTo(member, type) && !found.contains(member)) {
          found.add(member);
        }
      }
    }
    return found;
  }

  /** A supertype that is not generated yet may bring a member of any name. */
  private List<TypeElement> parents(TypeElement type) {
    List<TypeElement> parents = new ArrayList<>();
    for (TypeMirror supertype : Symbols.supertypes(type)) {
      TypeElement parent = Symbols.classOf(supertype);
      if (parent == null) {
        compilation.await(supertype.toString());
      } else {
        parents.add(parent);
      }
    }
    return parents;
  }

  private Map<String, List<Element>> index(TypeElement type) {
    Map<String, List<Element>> byName = declared.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (Element member : type.getEnclosedElements()) {
        List<Element> namesakes = byName.get(Symbols.name(member));
        if (namesakes == null) {
          namesakes = new ArrayList<>(1);
          byName.put(Symbols.name(member), namesakes);
        }
        namesakes.add(member);
      }
      declared.put(type, byName);
    }
    return byName;
  }
}
