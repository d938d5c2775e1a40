package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definitions of one {@code @Let}, which may use one another in any order. */
public final class LetBlock {
  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  private LetBlock() {}

  /** Parses the texts, and refuses duplicates and recursion. */
  public static LetBlock parse(List<String> texts) {
    LetBlock block = new LetBlock();
    for (String text : texts) {
      Definition definition = Definition.parse(text);
      if (block.definitions.put(definition.name(), definition) != null) {
        throw definition.error(definition.name() + " is defined twice: remove or rename one");
      }
    }
    Map<String, Integer> heights = new HashMap<>();
    for (Definition definition : block.all()) {
      block.height(definition, new ArrayList<>(), heights);
    }
    return block;
  }

  /** Returns the length of the longest chain of uses that starts at a definition. */
  private int height(Definition definition, List<String> path, Map<String, Integer> heights) {
    String name = definition.name();
    Integer known = heights.get(name);
    if (path.size() + (known == null ? 1 : known) > Limits.NESTING) {
      throw tooDeep();
    }
    if (known != null) {
      return known;
    }
    if (path.contains(name)) {
      String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size()));
      throw definition.error(
          name
              + " is recursive ("
              + Source.brief(cycle)
              + " -> "
              + name
              + "): write it out instead");
    }
    path.add(name);
    int below = 0;
    for (Formula.Name use : definition.freeNames()) {
      Definition used = find(use.name(), use.arguments() > 0);
      if (used != null) {
        below = Math.max(below, height(used, path, heights));
      }
    }
    path.remove(path.size() - 1);
    heights.put(name, below + 1);
    return below + 1;
  }

  static ClaimException tooDeep() {
    return new ClaimException(
        Tag.LIMIT,
        "definitions use one another deeper than the limit of "
            + Limits.NESTING
            + " levels: merge some of them");
  }

  /** As in Java, values and functions do not hide each other. */
  @Nullable Definition find(String name, boolean function) {
    Definition definition = definitions.get(name);
    return definition != null && definition.isFunction() == function ? definition : null;
  }

  Collection<Definition> all() {
    return definitions.values();
  }
}
