package io.github.verifiedbounds.runtime.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code @Let} blocks in force at some place, each with the Java scope it was written in. */
public final class Definitions {
  /** No definitions. */
  public static final Definitions NONE =
      new Definitions(null, LetBlock.parse(List.of()), JavaScope.none());

  private final @Nullable Definitions outer;
  private final LetBlock block;
  private final JavaScope scope;

  /** A definition, and the place at which its own names resolve. */
  record Found(Definition definition, Definitions home) {}

  private Definitions(@Nullable Definitions outer, LetBlock block, JavaScope scope) {
    this.outer = outer;
    this.block = block;
    this.scope = scope;
  }

  /** Adds an inner block, and checks each name in it, whether or not a claim will use it. */
  public Definitions with(LetBlock inner, JavaScope place) {
    Definitions layer = new Definitions(this, inner, place);
    for (Definition definition : inner.all()) {
      Source source = definition.body().source();
      if (!definition.isFunction() && place.kind(definition.name()) == JavaScope.Kind.CONSTANT) {
        throw NameErrors.hidesConstant(source, definition.position(), definition.name());
      }
      for (Formula.Name use : definition.freeNames()) {
        if (!layer.resolves(source, use)) {
          throw NameErrors.unknown(source, use, definition.parameters(), layer, place, true);
        }
      }
    }
    return layer;
  }

  private boolean resolves(Source source, Formula.Name use) {
    String name = use.name();
    if (use.arguments() == 0) {
      return Builtins.isPi(name)
          || find(name, false) != null
          || scope.kind(name) != JavaScope.Kind.NONE;
    }
    if (Builtins.isFunction(name)) {
      Builtins.checkCount(source, use);
      return true;
    }
    Found found = find(name, true);
    if (found != null) {
      found.definition().checkCount(source, use);
    }
    return found != null || scope.hasMethod(name);
  }

  @Nullable Found find(String name, boolean function) {
    for (Definitions layer = this; layer != null; layer = layer.outer) {
      Definition definition = layer.block.find(name, function);
      if (definition != null) {
        return new Found(definition, layer);
      }
    }
    return null;
  }

  JavaScope scope() {
    return scope;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Definitions layer = this; layer != null; layer = layer.outer) {
      for (Definition definition : layer.block.all()) {
        names.add(definition.name());
      }
    }
    return names;
  }
}
