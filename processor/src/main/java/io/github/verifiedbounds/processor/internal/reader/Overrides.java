package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.SourceFile;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds a method in the compilation that overrides a given one. A proof may assume that a helper is
 * not overridden, but not when the opposite is in plain sight.
 */
final class Overrides {
  private final Compilation compilation;
  private final Map<String, List<Declared>> byName = new HashMap<>();
  private final Map<TypeElement, SourceClass> classes = new LinkedHashMap<>();

  /**
   * An instance method of a class that has a supertype.
   *
   * @param owner the class or, for a local or anonymous one, the named class around it
   * @param supertypes for a local or anonymous class, the names of its supertypes; else empty
   */
  private record Declared(
      TypeElement owner, List<Tree> supertypes, MethodTree tree, SourceFile file) {}

  Overrides(Compilation compilation, Sources sources) {
    this.compilation = compilation;
    for (TypeElement top : compilation.roots()) {
      for (TypeElement type : compilation.typesIn(top)) {
        SourceClass source = sources.find(type);
        if (source != null) {
          index(type, source);
          classes.put(type, source);
        }
      }
    }
  }

  /** Returns the place of a method that may run instead, on an object of the given type. */
  @Nullable Site find(ExecutableElement method, TypeElement receiver) {
    for (Declared other : byName.getOrDefault(Symbols.name(method), List.of())) {
      if (other.tree().getParameters().size() == method.getParameters().size()
          && (other.supertypes().isEmpty()
              ? overrides(other.owner(), method, receiver)
              : mayExtend(other, receiver))) {
        return other.file().site(other.tree(), Symbols.name(method));
      }
    }
    return Symbols.owner(method).getKind().isInterface()
        ? inheritedOverride(method, receiver)
        : null;
  }

  /** A class may implement an interface's method with one that it inherits from its superclass. */
  private @Nullable Site inheritedOverride(ExecutableElement method, TypeElement receiver) {
    for (Map.Entry<TypeElement, SourceClass> heir : classes.entrySet()) {
      TypeElement type = heir.getKey();
      if (Symbols.isSubclass(type, receiver)
          && anyOverrides(
              compilation.members().methods(type, Symbols.name(method)), method, type)) {
        return heir.getValue().site(type, Symbols.name(type));
      }
    }
    return null;
  }

  private boolean overrides(TypeElement type, ExecutableElement method, TypeElement receiver) {
    return Symbols.isSubclass(type, receiver)
        && anyOverrides(
            ElementFilter.methodsIn(compilation.members().declared(type, Symbols.name(method))),
            method,
            type);
  }

  private boolean anyOverrides(
      List<ExecutableElement> others, ExecutableElement method, TypeElement type) {
    for (ExecutableElement other : others) {
      if (!other.equals(method) && compilation.elements().overrides(other, method, type)) {
        return true;
      }
    }
    return false;
  }

  /** A supertype that cannot be resolved is a local class, which may extend anything. */
  private boolean mayExtend(Declared local, TypeElement receiver) {
    for (Tree supertype : local.supertypes()) {
      List<String> name = Syntax.dottedName(Syntax.rawType(supertype));
      if (name.isEmpty()
          || !(compilation.names(local.owner()).resolveType(name) instanceof Meaning.Type found)
          || Symbols.isSubclass(found.type(), receiver)) {
        return true;
      }
    }
    return false;
  }

  private void index(TypeElement owner, SourceClass source) {
    add(owner, List.of(), source.members(), source.file());
    for (Tree member : source.members()) {
      for (Tree tree : member instanceof ClassTree ? List.<Tree>of() : Syntax.everything(member)) {
        if (tree instanceof NewClassTree creation && creation.getClassBody() != null) {
          List<? extends Tree> members = creation.getClassBody().getMembers();
          add(owner, List.of(creation.getIdentifier()), members, source.file());
        } else if (tree instanceof ClassTree local) {
          List<Tree> supertypes = new ArrayList<>(local.getImplementsClause());
          if (local.getExtendsClause() != null) {
            supertypes.add(local.getExtendsClause());
          }
          if (!supertypes.isEmpty()) {
            add(owner, supertypes, local.getMembers(), source.file());
          }
        }
      }
    }
  }

  private void add(
      TypeElement owner, List<Tree> supertypes, List<? extends Tree> members, SourceFile file) {
    for (Tree member : members) {
      if (member instanceof MethodTree method
          && !method.getModifiers().getFlags().contains(Modifier.STATIC)) {
        byName
            .computeIfAbsent(method.getName().toString(), name -> new ArrayList<>())
            .add(new Declared(owner, supertypes, method, file));
      }
    }
  }
}
