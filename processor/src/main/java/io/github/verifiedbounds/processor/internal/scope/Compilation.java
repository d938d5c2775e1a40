package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** One round's view of the program. Compilers renew their symbols, so it must not outlive it. */
public final class Compilation {
  private final Elements elements;
  private final Types types;
  private final @Nullable Sources sources;
  private final Set<TypeElement> roots;
  private final String generatedClass;
  private final boolean lastRound;
  private final Members members;
  private final Map<TypeElement, Names> names = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> nests = new HashMap<>();
  private final Map<TypeElement, FileScope> files = new HashMap<>();

  /** Creates the view; {@code roots} are the top-level types whose annotations are processed. */
  public Compilation(
      ProcessingEnvironment environment,
      @Nullable Javac javac,
      List<TypeElement> roots,
      String generatedClass,
      boolean lastRound) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sources = javac == null ? null : new Sources(javac);
    this.roots = Collections.unmodifiableSet(new LinkedHashSet<>(roots));
    this.generatedClass = generatedClass;
    this.lastRound = lastRound;
    this.members = new Members(this);
  }

  /** Returns the compiler's element utilities. */
  public Elements elements() {
    return elements;
  }

  /** Returns the compiler's type utilities. */
  public Types types() {
    return types;
  }

  /** Returns the members of types. */
  public Members members() {
    return members;
  }

  /** Returns the trees, or null if the compiler shows none. */
  public @Nullable Sources sources() {
    return sources;
  }

  /** Returns the top-level types whose annotations are processed. */
  public Set<TypeElement> roots() {
    return roots;
  }

  /** Lists a top-level type and the member types in it, at any depth. */
  public List<TypeElement> typesIn(TypeElement top) {
    List<TypeElement> all = nests.get(top);
    if (all == null) {
      all = new ArrayList<>(List.of(top));
      for (int i = 0; i < all.size(); i++) {
        all.addAll(ElementFilter.typesIn(all.get(i).getEnclosedElements()));
      }
      nests.put(top, all);
    }
    return all;
  }

  /** Returns the simple name of the class that this processor generates in each package. */
  public String generatedClass() {
    return generatedClass;
  }

  /** Tells whether an element comes from source, as opposed to a class file. */
  public boolean isSource(Element element) {
    TypeElement top = Symbols.topLevel(element);
    return roots.contains(top) || (sources != null && sources.has(top));
  }

  /** Returns the names that code in a type can use. */
  public Names names(TypeElement type) {
    Names found = names.get(type);
    if (found == null) {
      found = new Names(this, type, file(Symbols.topLevel(type)));
      names.put(type, found);
    }
    return found;
  }

  /**
   * Waits for a later round to bring something. Returns only if there is no later round.
   *
   * @throws MissingSymbol if there is one
   */
  public void await(String name) {
    if (!lastRound) {
      throw new MissingSymbol(name);
    }
  }

  private FileScope file(TypeElement top) {
    FileScope file = files.get(top);
    if (file == null) {
      file = new FileScope(this, top);
      files.put(top, file);
    }
    return file;
  }
}
