package io.github.verifiedbounds.processor.internal.scope;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Keeps claims from resting on the class that their own proofs generate. */
public final class GeneratedClass {
  private final Compilation compilation;
  private final String ownName;

  /** Creates the guard for the claims of one package. */
  public GeneratedClass(Compilation compilation, String packageName) {
    this.compilation = compilation;
    this.ownName = Symbols.inPackage(packageName, compilation.generatedClass());
  }

  /** Rejects a field of the package's own generated class, and waits out another's stale one. */
  public void checkUse(VariableElement field) {
    TypeElement top = Symbols.topLevel(field);
    if (!top.getSimpleName().contentEquals(compilation.generatedClass())) {
      return;
    }
    if (top.getQualifiedName().contentEquals(ownName)) {
      throw circular(Symbols.qualified(field));
    }
    if (!compilation.roots().contains(top) && isBeingReplaced(field)) {
      compilation.await(Symbols.qualified(field));
    }
  }

  /** Rejects a name that only the package's own generated class could supply. */
  public void checkUse(Meaning.Unknown unknown, String written) {
    String own = ownMember(unknown, written);
    if (own != null) {
      throw circular(own);
    }
  }

  /** Tells whether a name stands for the correctly rounded value of the given entry. */
  public boolean isNearest(Meaning meaning, TypeElement owner, String entry) {
    String path = entry + "_NEAREST";
    for (TypeElement type = owner; type != null; type = Symbols.outer(type)) {
      path = Symbols.name(type) + "." + path;
    }
    String nearest = ownName + "." + path;
    return meaning instanceof Meaning.Field found
        ? Symbols.qualified(found.field()).equals(nearest)
        : meaning instanceof Meaning.Unknown unknown && unknown.futureNames().contains(nearest);
  }

  private @Nullable String ownMember(Meaning.Unknown unknown, String written) {
    boolean looksGenerated =
        written.contains(compilation.generatedClass())
            || written.endsWith("_LOWER")
            || written.endsWith("_UPPER")
            || written.endsWith("_NEAREST");
    for (String name : unknown.futureNames()) {
      if (looksGenerated && (name + ".").startsWith(ownName + ".")) {
        return name;
      }
    }
    return null;
  }

  /** An entry left by the last build is replaced if its class is being compiled again. */
  private boolean isBeingReplaced(VariableElement field) {
    TypeElement top = Symbols.topLevel(field);
    String holder = Symbols.qualified(field).substring(top.getQualifiedName().length() + 1);
    for (TypeElement root : compilation.roots()) {
      if (holder.startsWith(Symbols.name(root) + ".")
          && Symbols.packageName(root).equals(Symbols.packageName(top))) {
        return true;
      }
    }
    return false;
  }

  private static ClaimException circular(String name) {
    return new ClaimException(
        Tag.USAGE,
        "this depends on "
            + name
            + ", which is generated from the claims of the same package"
            + "\nuse the formula itself (a @Let can name it); the only use allowed is a constant"
            + " that is initialised to its own entry's _NEAREST");
  }
}
