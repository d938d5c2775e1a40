package io.github.verifiedbounds.processor.internal.collect;

import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Looks classes up by name, as the code of one module sees them. */
public final class ClassPath {
  private final Elements elements;
  private final @Nullable String module;

  /** Takes the view of the module that holds an element. It stays valid in later rounds. */
  public ClassPath(Elements elements, Element viewpoint) {
    this.elements = elements;
    ModuleElement home = elements.getModuleOf(viewpoint);
    this.module = home == null ? null : home.getQualifiedName().toString();
  }

  /** Returns the module's name, which is empty outside named modules. */
  public String module() {
    return module == null ? "" : module;
  }

  /** Returns the class with a qualified name, if there is one. */
  public @Nullable TypeElement find(String name) {
    ModuleElement home = module == null ? null : elements.getModuleElement(module);
    return home == null ? elements.getTypeElement(name) : elements.getTypeElement(home, name);
  }

  /** Returns the qualified name of a member of a package, which may be the unnamed one. */
  public static String qualify(String packageName, String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  /** Tells whether a qualified name is that of one of some classes, or of a class inside one. */
  public static boolean isWithin(String name, Set<String> classes) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (classes.contains(name.substring(0, end))) {
        return true;
      }
    }
    return false;
  }
}
