package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.EclipseSyntax;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads Java code for the claims of one round, and keeps what they can share. */
public final class CodeReader {
  /** Well above real code, and well within the stack of the compiler's thread. */
  private static final int MOST_NESTING = 400;

  private final Compilation compilation;
  private final List<String> mathClasses;
  private final Map<JavaType, TypeMirror> primitives = new HashMap<>();
  private final Map<VariableElement, Boolean> readable = new HashMap<>();
  private final Map<VariableElement, Set<VariableElement>> origins = new HashMap<>();
  private @Nullable Declarations declarations;
  private int nesting;

  /** Creates the reader; the classes with the given qualified names are treated as {@code Math}. */
  public CodeReader(Compilation compilation, List<String> mathClasses) {
    this.compilation = compilation;
    this.mathClasses = List.copyOf(mathClasses);
  }

  /** Returns the compiler's type for a primitive one. */
  public TypeMirror mirror(JavaType type) {
    TypeMirror mirror = primitives.get(type);
    if (mirror == null) {
      mirror = compilation.types().getPrimitiveType(TypeKind.valueOf(type.name()));
      primitives.put(type, mirror);
    }
    return mirror;
  }

  /** Returns the place of a declaration, for a member that the text of a claim uses. */
  public Place placeOf(Element annotated, String text) {
    return new Place() {
      @Override
      public Site site() {
        Declarations trees = declarations();
        Site site = trees == null ? null : trees.site(annotated, text);
        return site == null ? new Site(Symbols.name(Symbols.topLevel(annotated)), 0, text) : site;
      }

      @Override
      public @Nullable VariableElement initialising() {
        return null;
      }
    };
  }

  /** Returns what a field's initialiser names, if it is just a name, perhaps cast to float. */
  public @Nullable Meaning initialiserName(VariableElement field) {
    Declarations trees = declarations();
    return trees == null ? null : trees.initialiserName(field);
  }

  /** Tells whether the compiler knows the value of a field. */
  public boolean isCompileTimeConstant(VariableElement field) {
    return field.getConstantValue() != null && !Lombok.replacesInitialiser(field);
  }

  Compilation compilation() {
    return compilation;
  }

  boolean isMathClass(TypeElement type) {
    return !mathClasses.isEmpty() && mathClasses.contains(type.getQualifiedName().toString());
  }

  /** Which fields with {@code @Given} have been found to have a readable initialiser. */
  Map<VariableElement, Boolean> readable() {
    return readable;
  }

  /** Returns the constants that a compile-time constant is computed from, directly or not. */
  Set<VariableElement> origins(VariableElement field) {
    Set<VariableElement> found = origins.get(field);
    if (found == null) {
      found = new LinkedHashSet<>();
      Deque<VariableElement> pending = new ArrayDeque<>(List.of(field));
      while (!pending.isEmpty()) {
        VariableElement next = pending.removeFirst();
        for (List<String> name : namesIn(next)) {
          if (compilation.names(Symbols.owner(next)).resolve(name) instanceof Meaning.Field origin
              && found.add(origin.field())) {
            pending.add(origin.field());
          }
        }
      }
      origins.put(field, found);
    }
    return found;
  }

  private List<List<String>> namesIn(VariableElement field) {
    Declarations trees = declarations();
    return trees == null ? Names.inText(EclipseSyntax.initialiser(field)) : trees.namesIn(field);
  }

  /** Returns the way to trees, or null if the compiler shows none. */
  @Nullable Declarations declarations() {
    Sources sources = compilation.sources();
    if (declarations == null && sources != null) {
      declarations = new Declarations(compilation, sources);
    }
    return declarations;
  }

  /** Returns the way to the code of a member in source, or refuses it. */
  Declarations codeOf(Element member, Place place) {
    Declarations trees = declarations();
    if (trees == null) {
      throw place.refuse(
          "the code of " + Symbols.label(member) + ": this compiler shows no code to processors",
          "compile with javac, which has the Tree API; formulas and compile-time constants work"
              + " with any compiler");
    }
    refuseKotlin(member, place);
    return trees;
  }

  boolean isKotlinStub(Element member) {
    return Annotations.find(Symbols.topLevel(member), "kotlin.Metadata") != null
        && compilation.isSource(member);
  }

  void refuseKotlin(Element member, Place place) {
    if (isKotlinStub(member)) {
      throw place.refuse(
          "the code of " + Symbols.label(member) + ": for Kotlin, javac sees only placeholders",
          "state a formula with expr, or write this member in Java");
    }
  }

  /** Counts one more level of nesting; {@link #leave} must follow if this returns. */
  void enter(Place place) {
    if (nesting >= MOST_NESTING) {
      throw new ClaimException(
          Tag.LIMIT,
          "expressions, statements and calls nest more than "
              + MOST_NESTING
              + " deep, at "
              + place.site().describe()
              + "\nkeep intermediate values in locals, and use a loop in place of recursion");
    }
    nesting++;
  }

  void leave() {
    nesting--;
  }
}
