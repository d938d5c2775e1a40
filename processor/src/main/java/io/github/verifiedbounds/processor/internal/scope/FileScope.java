package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What a source file's package and imports bring into scope (JLS 6.4.1, 7.5). */
final class FileScope {
  private final Compilation compilation;
  private final TypeElement top;
  private final String packageName;
  private final @Nullable ModuleElement module;
  private final List<Import> imports;
  private final boolean importsAreHidden;
  private final Map<String, Optional<TypeElement>> types = new HashMap<>();

  FileScope(Compilation compilation, TypeElement top) {
    this.compilation = compilation;
    this.top = top;
    this.packageName = Symbols.packageName(top);
    Sources sources = compilation.sources();
    this.module = sources == null ? null : compilation.elements().getModuleOf(top);
    List<Import> written = sources == null ? EclipseSyntax.imports(top) : sources.imports(top);
    this.importsAreHidden = written == null && compilation.isSource(top);
    this.imports = written == null ? new ArrayList<>() : new ArrayList<>(written);
    imports.add(new Import("java.lang", Import.ALL, false));
  }

  /** Returns the type with a canonical name, if this file's module can see one. */
  @Nullable TypeElement canonical(String name) {
    Optional<TypeElement> found = types.get(name);
    if (found == null) {
      Elements elements = compilation.elements();
      found =
          Optional.ofNullable(
              module == null
                  ? elements.getTypeElement(name)
                  : elements.getTypeElement(module, name));
      types.put(name, found);
    }
    return found.orElse(null);
  }

  /** Returns the type that a simple name stands for. */
  @Nullable TypeElement type(String name) {
    if (importsAreHidden) {
      // Any import could shadow the package's types, so only this file's own is certain.
      return Symbols.name(top).equals(name) ? top : null;
    }
    List<Element> found = importedTypes(name, name);
    if (found.isEmpty() && !awaitsImportOf(name)) {
      TypeElement sibling = canonical(Symbols.inPackage(packageName, name));
      if (sibling != null) {
        return sibling;
      }
      found = importedTypes(Import.ALL, name);
    }
    return (TypeElement) Members.only(name, found);
  }

  /** Returns the statically imported field of that name. */
  @Nullable VariableElement field(String name) {
    List<Element> found = importedFields(name, name);
    if (found.isEmpty() && !awaitsImportOf(name)) {
      found = importedFields(Import.ALL, name);
    }
    return (VariableElement) Members.only(name, found);
  }

  /** Lists the statically imported methods. As in javac, one import by name shadows all others. */
  List<ExecutableElement> methods(String name) {
    List<Element> found = importedMethods(name, name);
    if (found.isEmpty() && !awaitsImportOf(name)) {
      found = importedMethods(Import.ALL, name);
      if (!found.isEmpty()) {
        awaitOverloads();
      }
    }
    return ElementFilter.methodsIn(found);
  }

  /** Lists the qualified names that an unknown name may have once more types are generated. */
  List<String> futureNames(String name, boolean mayBeType) {
    List<String> names = new ArrayList<>();
    for (Import declaration : imports) {
      if (isPending(declaration, name)) {
        return List.of(declaration.container() + "." + name);
      }
      if (declaration.name().equals(Import.ALL)
          && (declaration.isStatic() ? canonical(declaration.container()) == null : mayBeType)) {
        names.add(declaration.container() + "." + name);
      }
    }
    if (mayBeType) {
      names.add(Symbols.inPackage(packageName, name));
      names.add(name);
    }
    return names;
  }

  /** Lists the imports that may bring one of some simple names. */
  List<String> importsOf(Set<String> names) {
    List<String> found = new ArrayList<>();
    for (Import declaration : imports) {
      if (declaration.name().equals(Import.ALL) || names.contains(declaration.name())) {
        found.add(declaration.container() + "." + declaration.name());
      }
    }
    return found;
  }

  /** Adds the statically imported names, for suggestions. */
  void addNames(Set<String> names) {
    for (TypeElement container : staticContainers(Import.ALL)) {
      compilation.members().addNames(container, names);
    }
    for (Import declaration : imports) {
      if (declaration.isStatic() && !declaration.name().equals(Import.ALL)) {
        names.add(declaration.name());
      }
    }
  }

  /** A type that is still to come may bring a better overload, unless it holds only constants. */
  private void awaitOverloads() {
    for (Import declaration : imports) {
      String container = declaration.container();
      if (declaration.isStatic()
          && declaration.name().equals(Import.ALL)
          && canonical(container) == null
          && !container.startsWith(Symbols.inPackage(packageName, compilation.generatedClass()))) {
        compilation.await(container);
      }
    }
  }

  private boolean awaitsImportOf(String name) {
    for (Import declaration : imports) {
      if (isPending(declaration, name)) {
        return true;
      }
    }
    return false;
  }

  private boolean isPending(Import declaration, String name) {
    String container = declaration.container();
    return declaration.name().equals(name)
        && canonical(declaration.isStatic() ? container : container + "." + name) == null;
  }

  private List<Element> importedTypes(String imported, String name) {
    List<Element> found = new ArrayList<>();
    for (Import declaration : imports) {
      if (!declaration.isStatic() && declaration.name().equals(imported)) {
        offer(canonical(declaration.container() + "." + name), false, found);
      }
    }
    for (TypeElement container : staticContainers(imported)) {
      offer(compilation.members().type(container, name), true, found);
    }
    return found;
  }

  private List<Element> importedFields(String imported, String name) {
    List<Element> found = new ArrayList<>();
    for (TypeElement container : staticContainers(imported)) {
      offer(compilation.members().field(container, name), true, found);
    }
    return found;
  }

  private List<Element> importedMethods(String imported, String name) {
    List<Element> found = new ArrayList<>();
    for (TypeElement container : staticContainers(imported)) {
      for (ExecutableElement method : compilation.members().methods(container, name)) {
        offer(method, true, found);
      }
    }
    return found;
  }

  private List<TypeElement> staticContainers(String imported) {
    List<TypeElement> containers = new ArrayList<>();
    for (Import declaration : imports) {
      if (declaration.isStatic() && declaration.name().equals(imported)) {
        TypeElement container = canonical(declaration.container());
        if (container != null) {
          containers.add(container);
        }
      }
    }
    return containers;
  }

  /** An import stands outside every class, so being a subclass gives it no access. */
  private void offer(@Nullable Element member, boolean mustBeStatic, List<Element> found) {
    if (member != null
        && (!mustBeStatic || Symbols.isStatic(member))
        && (member.getModifiers().contains(Modifier.PUBLIC)
            || (!Symbols.isPrivate(member) && Symbols.packageName(member).equals(packageName)))
        && !found.contains(member)) {
      found.add(member);
    }
  }
}
