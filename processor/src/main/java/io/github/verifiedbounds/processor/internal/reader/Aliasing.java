package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Symbols;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses claims in which a field could change behind the program's back. The program takes inputs
 * with different names to be different variables, which is harmless only while none is written.
 */
final class Aliasing {
  private static final String ADVICE =
      "pass the numbers as parameters to a method of their own, and put the claim there";

  private final CodeReader reader;
  private final Map<Element, Set<String>> paths = new HashMap<>();
  private final Set<Element> written = new HashSet<>();
  private final Set<VariableElement> statics = new LinkedHashSet<>();
  private final Set<TypeElement> initialised = new LinkedHashSet<>();
  private @Nullable String changeable;
  private @Nullable String changeableByLibrary;
  private @Nullable String accessor;
  private @Nullable String libraryCall;
  private boolean libraryHasObjects;

  Aliasing(CodeReader reader) {
    this.reader = reader;
  }

  /** Records that the code may be the first to use a class, and so run its initialisers. */
  void initialise(TypeElement type, Place place) {
    if (initialised.add(type)) {
      for (VariableElement field : statics) {
        checkInitialiser(type, field, place);
      }
    }
  }

  /** Records a read or a write of a field that is not final. */
  void access(VariableElement field, String name, boolean write, boolean inSource, Place place) {
    Set<String> names = paths.get(field);
    if (names == null) {
      names = new LinkedHashSet<>();
      paths.put(field, names);
    }
    names.add(name);
    if (write) {
      written.add(field);
    }
    if (names.size() > 1 && written.contains(field)) {
      throw place.refuse(
          "a write to a field that has several names here (" + String.join(", ", names) + ")",
          ADVICE);
    }
    if (Symbols.isStatic(field) && statics.add(field)) {
      for (TypeElement type : initialised) {
        checkInitialiser(type, field, place);
      }
    }
    changeable = name;
    if (!inSource) {
      changeableByLibrary = name;
    }
    check(place);
  }

  /** Records that an accessor without a body is taken for a value that stays the same. */
  void accessor(String name, Place place) {
    accessor = name;
    changeable = name;
    check(place);
  }

  /** Records a call to a method that is known only by its contract. */
  void callLibrary(String name, boolean passesObjects, Place place) {
    libraryCall = name;
    libraryHasObjects |= passesObjects;
    check(place);
  }

  private void checkInitialiser(TypeElement type, VariableElement field, Place place) {
    if (Objects.requireNonNull(reader.declarations()).order().mayAssign(type, field)) {
      throw place.refuse(
          "a use of "
              + Symbols.label(field)
              + " beside "
              + Symbols.name(type)
              + ", whose initialisation may change it",
          ADVICE);
    }
  }

  private void check(Place place) {
    String exposed = libraryHasObjects ? changeable : changeableByLibrary;
    if (libraryCall != null && exposed != null) {
      throw place.refuse(
          "a use of "
              + exposed
              + " beside "
              + libraryCall
              + ", which has no source and may change it",
          ADVICE);
    }
    if (accessor != null && !written.isEmpty()) {
      throw place.refuse("a write to a field, which may change " + accessor, ADVICE);
    }
  }
}
