package io.github.verifiedbounds.processor.internal.scope;

import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Who may name what (JLS 6.6). */
public final class Access {
  private Access() {}

  /**
   * Tells whether code in a type may name a member or a type.
   *
   * @param member what is named
   * @param from the type whose code names it
   * @param qualifier the type of the expression before the dot, if there is one
   */
  public static boolean allows(Element member, TypeElement from, @Nullable TypeElement qualifier) {
    Set<Modifier> modifiers = member.getModifiers();
    if (modifiers.contains(Modifier.PUBLIC)) {
      return true;
    }
    if (modifiers.contains(Modifier.PRIVATE)) {
      return Symbols.topLevel(member).equals(Symbols.topLevel(from));
    }
    if (inSamePackage(member, from)) {
      return true;
    }
    if (modifiers.contains(Modifier.PROTECTED)
        && member.getEnclosingElement() instanceof TypeElement declaring) {
      for (TypeElement type = from; type != null; type = Symbols.outer(type)) {
        if (Symbols.isSubclass(type, declaring)
            && (qualifier == null
                || Symbols.isStatic(member)
                || Symbols.isSubclass(qualifier, type))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether a member of a supertype passes to the heir, unless it is hidden there. */
  static boolean passesTo(Element member, TypeElement heir) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || (!modifiers.contains(Modifier.PRIVATE) && inSamePackage(member, heir));
  }

  private static boolean inSamePackage(Element first, Element second) {
    return Symbols.packageName(first).equals(Symbols.packageName(second));
  }
}
