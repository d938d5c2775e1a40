package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Input;
import io.github.verifiedbounds.processor.internal.collect.ClassPath;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.message.Reporter;
import io.github.verifiedbounds.runtime.internal.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The entries that an earlier build left in a package's generated class. A new class replaces or
 * hides that one, so it takes over those entries that still stand.
 */
final class EarlierEntries {
  private final String packageName;
  private final ClassPath classes;
  private final Filer filer;
  private final Map<String, Object> constants = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<DroppedEntry> dropped = new ArrayList<>();
  private final Map<String, String> classHashes = new HashMap<>();

  EarlierEntries(String packageName, String className, ClassPath classes, Filer filer) {
    this.packageName = packageName;
    this.classes = classes;
    this.filer = filer;
    TypeElement generated = classes.find(ClassPath.qualify(packageName, className));
    if (generated != null) {
      for (VariableElement field : ElementFilter.fieldsIn(generated.getEnclosedElements())) {
        constants.put(field.getSimpleName().toString(), field.getConstantValue());
      }
    }
    for (List<String> row : rows(BoundsSource.TABLE_PART)) {
      entries.add(Entry.fromCells(row));
    }
    for (List<String> row : rows(BoundsSource.DROPPED_PART)) {
      dropped.add(DroppedEntry.fromCells(row));
    }
  }

  private List<List<String>> rows(String prefix) {
    String table = table(prefix);
    return Table.isReadable(table) ? Table.read(table) : List.of();
  }

  private String table(String prefix) {
    StringBuilder table = new StringBuilder();
    for (int i = 0; constants.get(prefix + i) instanceof String part; i++) {
      table.append(part);
    }
    return table.toString();
  }

  /** Tells whether {@link #standing} left something out, so that the class must be replaced. */
  boolean holdsMoreThan(Contents standing) {
    return standing.entries().size() < entries.size() || standing.dropped().size() < dropped.size();
  }

  /** Tells whether the earlier class holds just this. */
  boolean areSameAs(Contents current) {
    return table(BoundsSource.TABLE_PART).equals(Entry.toTable(current.entries()))
        && table(BoundsSource.DROPPED_PART).equals(DroppedEntry.toTable(current.dropped()));
  }

  /**
   * Returns what is left of the classes that still exist and are not being compiled. Warns of each
   * claim that rests on something that has changed, since it is now unchecked.
   */
  Contents standing(Set<String> compiled, Binder binder, Reporter reporter) {
    List<Entry> standing = new ArrayList<>();
    List<DroppedEntry> unchecked = new ArrayList<>();
    for (DroppedEntry entry : dropped) {
      if (isLeftAlone(entry.owner(), compiled) && !isRebuilt(entry.owner(), entry.classHash())) {
        unchecked.add(entry);
      }
    }
    for (Entry entry : entries) {
      String owner = entry.facts().owner();
      String name = entry.facts().name();
      if (!isLeftAlone(owner, compiled)) {
        continue;
      }
      if (isRebuilt(owner, entry.classHash())) {
        reporter.report(Diagnostic.Kind.WARNING, Messages.outdatedCopy(owner, name));
        continue;
      }
      String changed = changedInput(entry, binder);
      if (changed == null) {
        standing.add(entry.withClassHash(classHash(owner)));
      } else {
        unchecked.add(new DroppedEntry(owner, name, changed, classHash(owner)));
      }
    }
    for (DroppedEntry entry : unchecked) {
      reporter.report(
          Diagnostic.Kind.WARNING,
          Messages.staleEntry(entry.owner(), entry.name(), entry.changed()));
    }
    return new Contents(standing, unchecked);
  }

  private boolean isLeftAlone(String owner, Set<String> compiled) {
    return !ClassPath.isWithin(owner, compiled) && classes.find(owner) != null;
  }

  /** Notices a class that was compiled again elsewhere, as main code is for the tests' copy. */
  private boolean isRebuilt(String owner, String earlierHash) {
    return !earlierHash.isEmpty() && !earlierHash.equals(classHash(owner));
  }

  private String classHash(String owner) {
    return classHashes.computeIfAbsent(owner, this::hashClassFile);
  }

  /**
   * Returns an input that differs from what the proof used. Code that is only a class file now was
   * compared when it was last compiled: see {@link DependentPackages}.
   */
  static @Nullable String changedInput(Entry entry, Binder binder) {
    for (Input input : entry.inputs()) {
      if (!binder.isCurrent(input)) {
        return input.key();
      }
    }
    return null;
  }

  private String hashClassFile(String owner) {
    String nested = packageName.isEmpty() ? owner : owner.substring(packageName.length() + 1);
    String file = nested.replace('.', '$') + ".class";
    try (InputStream bytes =
        filer.getResource(StandardLocation.CLASS_PATH, packageName, file).openInputStream()) {
      CRC32 hash = new CRC32();
      hash.update(bytes.readAllBytes());
      return Long.toHexString(hash.getValue());
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      // In a module, or under a compiler that does not open its class path to processors.
      return "";
    }
  }
}
