package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.Tree;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.SourceFile;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The state of reading one method body or initialiser: its names, locals and jump targets. */
final class Body {
  private final Reading reading;
  private final SourceFile file;
  private final Element member;
  private final @Nullable Instance self;
  private final @Nullable VariableElement initialising;
  private final Map<String, Value> locals = new HashMap<>();
  private final List<String> declared = new ArrayList<>();
  private final Jumps jumps = new Jumps();

  /** A tree as a place. Its text is fetched only when needed. */
  final class Spot implements Place {
    private final Tree tree;
    private @Nullable Site site;

    private Spot(Tree tree) {
      this.tree = tree;
    }

    @Override
    public Site site() {
      if (site == null) {
        site = file.site(tree);
      }
      return site;
    }

    @Override
    public @Nullable VariableElement initialising() {
      return initialising;
    }
  }

  Body(
      Reading reading,
      SourceFile file,
      Element member,
      @Nullable Instance self,
      @Nullable VariableElement initialising) {
    this.reading = reading;
    this.file = file;
    this.member = member;
    this.self = self;
    this.initialising = initialising;
  }

  Reading reading() {
    return reading;
  }

  SourceFile file() {
    return file;
  }

  /** Returns the method or field whose code this is. */
  Element member() {
    return member;
  }

  TypeElement owner() {
    return Symbols.owner(member);
  }

  Names names() {
    return reading.compilation().names(owner());
  }

  Jumps jumps() {
    return jumps;
  }

  Place at(Tree tree) {
    return new Spot(tree);
  }

  /** Returns {@code this}, or the enclosing instance of the given type. */
  Value self(TypeElement holder, Place place) {
    if (self == null) {
      // Lombok may yet make the member static.
      reading.compilation().await("a static member of " + Symbols.name(holder));
      throw place.refuse("an instance member in static code");
    }
    return reading.enclosing(self, owner(), holder, place);
  }

  @Nullable Value local(String name) {
    return locals.get(name);
  }

  /** A local's scope includes its own initialiser, where it hides a field but is of no use. */
  void beginDeclaration(String name) {
    locals.put(name, Value.object(reading.compilation().types().getNullType(), null));
  }

  void declare(String name, Value value) {
    locals.put(name, value);
    declared.add(name);
  }

  /** Opens a scope, and returns what {@link #close} needs. */
  int open() {
    return declared.size();
  }

  /** Closes a scope. Java lets no local hide another, so there is nothing to restore. */
  void close(int scope) {
    while (declared.size() > scope) {
      locals.remove(declared.remove(declared.size() - 1));
    }
  }

  /** Returns the error for a name that means nothing, unless a later round may supply it. */
  Unreadable unknown(Meaning meaning, List<String> name, Place place) {
    String written = String.join(".", name);
    if (meaning instanceof Meaning.Unknown unknown) {
      reading.generated().checkUse(unknown, written);
      if (!unknown.futureNames().isEmpty()) {
        reading.compilation().await(written);
      }
    }
    return place.refuse(
        "the name " + written + ", which is not known here", "check that this code compiles");
  }
}
