package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What names mean in the body of one type (JLS 6.5), apart from locals and parameters. */
public final class Names {
  private final Compilation compilation;
  private final Members members;
  private final TypeElement type;
  private final FileScope file;
  private final Map<List<String>, Meaning> resolved = new HashMap<>();

  /**
   * The methods that a simple name stands for.
   *
   * @param candidates the overloads
   * @param holder the enclosing type that has them as members, or null if they are imported
   */
  public record Methods(List<ExecutableElement> candidates, @Nullable TypeElement holder) {}

  Names(Compilation compilation, TypeElement type, FileScope file) {
    this.compilation = compilation;
    this.members = compilation.members();
    this.type = type;
    this.file = file;
  }

  /** Resolves a name in an expression, where a field comes before a type or a package. */
  public Meaning resolve(List<String> parts) {
    Meaning meaning = resolved.get(parts);
    if (meaning == null) {
      meaning = simpleField(parts.get(0));
      if (meaning == null) {
        meaning = parts.size() == 1 ? unknown(parts, false) : fromType(parts, true);
      }
      resolved.put(List.copyOf(parts), meaning);
    }
    return meaning;
  }

  /** Resolves the name before the dot of a call, which may also be a simple type name. */
  public Meaning resolveQualifier(List<String> parts) {
    Meaning meaning = resolve(parts);
    return parts.size() == 1 && meaning instanceof Meaning.Unknown
        ? fromType(parts, true)
        : meaning;
  }

  /** Resolves a name where only a type can stand. */
  public Meaning resolveType(List<String> parts) {
    return fromType(parts, false);
  }

  /** Finds the methods of the innermost type that has one of that name, else the imported ones. */
  public Methods methods(String name) {
    for (TypeElement holder = type; holder != null; holder = Symbols.outer(holder)) {
      List<ExecutableElement> found = members.methods(holder, name);
      if (!found.isEmpty()) {
        return new Methods(found, holder);
      }
    }
    return new Methods(file.methods(name), null);
  }

  /** Lists the methods of another type that code here may call; {@code qualifier} as in Access. */
  public List<ExecutableElement> methodsOf(
      TypeElement holder, String name, @Nullable TypeElement qualifier) {
    List<ExecutableElement> accessible = new ArrayList<>();
    for (ExecutableElement method : members.methods(holder, name)) {
      if (Access.allows(method, type, qualifier)) {
        accessible.add(method);
      }
    }
    return accessible;
  }

  /** Returns the simple names of the fields and methods in scope, for suggestions. */
  public Set<String> all() {
    Set<String> names = new TreeSet<>();
    for (TypeElement holder = type; holder != null; holder = Symbols.outer(holder)) {
      members.addNames(holder, names);
    }
    file.addNames(names);
    return names;
  }

  /**
   * Lists what decides the meaning of the names in some code: imports, supertypes, and the members
   * of those names. It resolves nothing, so it is the same in every round.
   */
  public Set<String> surroundings(String code) {
    Set<String> words = new TreeSet<>();
    for (List<String> name : inText(code)) {
      words.addAll(name);
    }
    Set<String> found = new TreeSet<>(file.importsOf(words));
    for (TypeElement holder = type; holder != null; holder = Symbols.outer(holder)) {
      for (TypeMirror supertype : Symbols.supertypes(holder)) {
        found.add(
            Symbols.name(holder)
                + " extends "
                + Symbols.name(((DeclaredType) supertype).asElement()));
      }
      for (String word : words) {
        if (!members.declared(holder, word).isEmpty()) {
          found.add(Symbols.name(holder) + " has " + word);
        }
      }
    }
    return found;
  }

  private @Nullable Meaning simpleField(String name) {
    for (TypeElement holder = type; holder != null; holder = Symbols.outer(holder)) {
      VariableElement field = members.field(holder, name);
      if (field != null) {
        return new Meaning.Field(field, holder, 1);
      }
    }
    VariableElement imported = file.field(name);
    return imported == null ? null : new Meaning.Field(imported, null, 1);
  }

  private Meaning fromType(List<String> parts, boolean fields) {
    String head = parts.get(0);
    TypeElement found = null;
    for (TypeElement in = type; in != null && found == null; in = Symbols.outer(in)) {
      if (declares(in.getTypeParameters(), head)) {
        return new Meaning.Unknown(List.of(), head + " is a type variable");
      }
      found = members.type(in, head);
    }
    if (found == null) {
      found = file.type(head);
    }
    int length = 1;
    while (found == null && length < parts.size()) {
      found = file.canonical(String.join(".", parts.subList(0, ++length)));
    }
    return found == null ? unknown(parts, true) : within(found, parts, length, fields);
  }

  private Meaning within(TypeElement holder, List<String> parts, int length, boolean fields) {
    if (!Access.allows(holder, type, null)) {
      return inaccessible(holder.getQualifiedName().toString());
    }
    if (length == parts.size()) {
      return new Meaning.Type(holder);
    }
    VariableElement field = fields ? members.field(holder, parts.get(length)) : null;
    if (field != null) {
      return Access.allows(field, type, null)
          ? new Meaning.Field(field, null, length + 1)
          : inaccessible(Symbols.label(field));
    }
    TypeElement nested = members.type(holder, parts.get(length));
    if (nested != null) {
      return within(nested, parts, length + 1, fields);
    }
    // Only our own generated class is replaced by a later round; any other type is complete.
    String rest = String.join(".", parts.subList(length, parts.size()));
    boolean replaced = Symbols.name(Symbols.topLevel(holder)).equals(compilation.generatedClass());
    return new Meaning.Unknown(
        replaced ? List.of(holder.getQualifiedName() + "." + rest) : List.of(), "");
  }

  /** Lists the dotted names that occur in a text. */
  public static List<List<String>> inText(String text) {
    List<List<String>> names = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || !(Character.isJavaIdentifierPart(text.charAt(i)) || text.charAt(i) == '.')) {
        if (i > start && Character.isJavaIdentifierStart(text.charAt(start))) {
          names.add(List.of(text.substring(start, i).split("\\.", -1)));
        }
        start = i + 1;
      }
    }
    return names;
  }

  /** Tells whether one of the elements has that simple name. */
  public static boolean declares(List<? extends Element> elements, String name) {
    for (Element element : elements) {
      if (element.getSimpleName().contentEquals(name)) {
        return true;
      }
    }
    return false;
  }

  private Meaning inaccessible(String name) {
    return new Meaning.Unknown(List.of(), name + " is not accessible from " + Symbols.name(type));
  }

  private Meaning unknown(List<String> parts, boolean mayBeType) {
    List<String> future = new ArrayList<>();
    String rest = String.join(".", parts).substring(parts.get(0).length());
    for (String head : file.futureNames(parts.get(0), mayBeType)) {
      future.add(head + rest);
    }
    return new Meaning.Unknown(future, "");
  }
}
