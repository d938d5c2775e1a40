package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.table.Facts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The nested classes of a generated class: one for each type that has claims or encloses one. */
final class Holders {
  /** An entry takes up to 15 of a class file's 65,535 constants, and 9 bytes of its initialiser. */
  private static final int ENTRIES_PER_CLASS = 3000;

  private final Owner root = new Owner();
  private final Set<String> simpleNames = new HashSet<>();

  private static final class Owner {
    final List<Entry> entries = new ArrayList<>();
    final Map<String, Owner> members = new TreeMap<>();

    Owner member(String name) {
      members.putIfAbsent(name, new Owner());
      return Objects.requireNonNull(members.get(name));
    }
  }

  Holders(String packageName, List<Entry> entries) {
    int prefix = packageName.isEmpty() ? 0 : packageName.length() + 1;
    for (Entry entry : entries) {
      Owner owner = root;
      for (String name : entry.facts().owner().substring(prefix).split("\\.", -1)) {
        simpleNames.add(name);
        owner = owner.member(name);
      }
      owner.entries.add(entry);
    }
  }

  /** Returns a new set of the classes' names, which hide any import of the same name. */
  Set<String> simpleNames() {
    return new HashSet<>(simpleNames);
  }

  /**
   * Writes the classes.
   *
   * @param entryType how to spell {@code VerifiedBound}, or null to write constants only
   */
  void appendTo(StringBuilder source, String enclosingClass, @Nullable String entryType) {
    new Printer(source, entryType).members(root, List.of(enclosingClass));
  }

  private record Printer(StringBuilder source, @Nullable String entryType) {
    void members(Owner outer, List<String> enclosing) {
      Set<String> taken = new HashSet<>(outer.members.keySet());
      taken.addAll(enclosing);
      for (Map.Entry<String, Owner> member : outer.members.entrySet()) {
        // Java forbids a class to share its name with one that encloses it.
        String name =
            enclosing.contains(member.getKey())
                ? freeName(member.getKey(), taken)
                : member.getKey();
        holder(name, member.getValue(), 0, enclosing, taken);
      }
    }

    /** What one class file cannot hold is inherited from a chain of further classes. */
    private void holder(
        String name, Owner owner, int start, List<String> enclosing, Set<String> taken) {
      String indent = "  ".repeat(enclosing.size());
      int end = Math.min(owner.entries.size(), start + ENTRIES_PER_CLASS);
      String overflow = end < owner.entries.size() ? freeName(name + "_More", taken) : null;
      source.append('\n');
      line(indent, "/** The claims of one class. */");
      line(
          indent,
          (start == 0 ? "public static final class " : "public static class ")
              + name
              + (overflow == null ? " {" : " extends " + overflow + " {"));
      line(indent, "  private " + name + "() {}");
      for (Entry entry : owner.entries.subList(start, end)) {
        fields(entry, indent + "  ");
      }
      if (start == 0 && !owner.members.isEmpty()) {
        List<String> names = new ArrayList<>(enclosing);
        names.add(name);
        members(owner, names);
      }
      line(indent, "}");
      if (overflow != null) {
        holder(overflow, owner, end, enclosing, taken);
      }
    }

    private static String freeName(String wanted, Set<String> taken) {
      return taken.add(wanted) ? wanted : freeName(wanted + "_", taken);
    }

    private void fields(Entry entry, String indent) {
      Facts facts = entry.facts();
      String claim = SourceText.javadoc(facts.claim());
      source.append('\n');
      if (entryType != null) {
        line(indent, "/** Proved: " + claim + " */");
        line(
            indent,
            "public static final "
                + entryType
                + " "
                + facts.name()
                + " = entry(\""
                + facts.key()
                + "\");");
      }
      String origin = entryType == null ? ", from: " + claim : " of {@link #" + facts.name() + "}.";
      constant(indent, facts.name() + "_LOWER", facts.lower(), "Lower bound ", origin);
      constant(indent, facts.name() + "_UPPER", facts.upper(), "Upper bound ", origin);
      if (entry.nearest().isPresent()) {
        constant(
            indent,
            facts.name() + "_NEAREST",
            entry.nearest().getAsDouble(),
            "Nearest double ",
            origin);
      }
    }

    private void constant(String indent, String name, double value, String role, String origin) {
      line(indent, "/** " + role + Decimals.shortest(value) + origin + " */");
      line(indent, "public static final double " + name + " = " + SourceText.literal(value) + ";");
    }

    private void line(String indent, String text) {
      source.append(indent).append(text).append('\n');
    }
  }
}
