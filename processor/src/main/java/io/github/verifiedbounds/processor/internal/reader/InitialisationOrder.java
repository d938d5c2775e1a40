package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.VariableTree;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Refuses an initialiser that may read a final field before that has its value (JLS 12.4, 12.5).
 * Java would read a zero there, and across classes the result depends on which is used first.
 */
final class InitialisationOrder {
  private final Compilation compilation;
  private final Sources sources;
  private final Map<VariableElement, Reach> reaches = new HashMap<>();
  private final Map<TypeElement, Reach> wholeReaches = new HashMap<>();

  InitialisationOrder(Compilation compilation, Sources sources) {
    this.compilation = compilation;
    this.sources = sources;
  }

  void check(VariableElement initialising, VariableElement field, Place place) {
    TypeElement reader = Symbols.owner(initialising);
    TypeElement owner = Symbols.owner(field);
    boolean sameKind = Symbols.isStatic(field) == Symbols.isStatic(initialising);
    if (sameKind && owner.equals(reader)) {
      if (end(field) >= start(initialising)) {
        throw tooEarly(initialising, field, place);
      }
    } else if (!Symbols.isStatic(field)) {
      if (!sameKind || !Symbols.isSubclass(reader, owner)) {
        throw tooEarly(initialising, field, place);
      }
    } else if (runsFirst(initialising, field)) {
      throw place.refuse(
          Symbols.label(field)
              + ", which may still be zero: initialising "
              + Symbols.name(owner)
              + " can run the initialiser of "
              + Symbols.label(initialising)
              + " first",
          "break the cycle, for example by moving the constants to a class of their own");
    }
  }

  /**
   * Tells whether the first use of a class may change a static field. The field's own class is
   * initialised before anyone sees the field.
   */
  boolean mayAssign(TypeElement type, VariableElement field) {
    return !Symbols.owner(field).equals(type) && reach(type).assigns(field);
  }

  private static Unreadable tooEarly(
      VariableElement initialising, VariableElement field, Place place) {
    return place.refuse(
        Symbols.label(field)
            + " before it is initialised, while "
            + Symbols.label(initialising)
            + " is computed",
        "Java reads a zero there: declare "
            + Symbols.name(field)
            + " before "
            + Symbols.name(initialising));
  }

  /** Returns the index of the member that starts to compute the field. */
  private int start(VariableElement field) {
    SourceClass source = Objects.requireNonNull(sources.find(Symbols.owner(field)));
    VariableTree declaration = source.field(field);
    return declaration != null && declaration.getInitializer() != null
        ? source.position(declaration)
        : end(field);
  }

  /**
   * Returns the index of the member that completes the field; the last one if that is not plain.
   */
  private int end(VariableElement field) {
    SourceClass source = Objects.requireNonNull(sources.find(Symbols.owner(field)));
    VariableTree declaration = source.field(field);
    BlockTree block = StaticBlocks.find(source, field);
    boolean inPlace = block == null && declaration != null && declaration.getInitializer() != null;
    return source.position(inPlace ? declaration : block);
  }

  /** Tells whether the class of a static field may run the initialiser before it sets the field. */
  private boolean runsFirst(VariableElement initialising, VariableElement field) {
    TypeElement reader = Symbols.owner(initialising);
    boolean isStatic = Symbols.isStatic(initialising);
    // The whole class is followed once; only where that finds a cycle does the field's place
    // matter.
    return reach(Symbols.owner(field)).runsInitialisers(reader, isStatic)
        && reach(field).runsInitialisers(reader, isStatic);
  }

  private Reach reach(TypeElement type) {
    Reach reach = wholeReaches.get(type);
    if (reach == null) {
      reach = new Reach(compilation, sources);
      reach.follow(type, Integer.MAX_VALUE);
      wholeReaches.put(type, reach);
    }
    return reach;
  }

  private Reach reach(VariableElement field) {
    Reach reach = reaches.get(field);
    if (reach == null) {
      reach = new Reach(compilation, sources);
      reach.follow(Symbols.owner(field), end(field));
      reaches.put(field, reach);
    }
    return reach;
  }
}
