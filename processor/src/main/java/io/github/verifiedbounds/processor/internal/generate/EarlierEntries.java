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
  private final String table;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> classHashes = new HashMap<>();

  EarlierEntries(String packageName, String className, ClassPath classes, Filer filer) {
    this.packageName = packageName;
    this.classes = classes;
    this.filer = filer;
    this.table = tableOf(classes.find(ClassPath.qualify(packageName, className)));
    if (Table.isReadable(table)) {
      for (List<String> row : Table.read(table)) {
        entries.add(Entry.fromCells(row));
      }
    }
  }

  private static String tableOf(@Nullable TypeElement generated) {
    if (generated == null) {
      return "";
    }
    Map<String, Object> constants = new HashMap<>();
    for (VariableElement field : ElementFilter.fieldsIn(generated.getEnclosedElements())) {
      constants.put(field.getSimpleName().toString(), field.getConstantValue());
    }
    StringBuilder table = new StringBuilder();
    for (int i = 0; constants.get(BoundsSource.TABLE_PART + i) instanceof String part; i++) {
      table.append(part);
    }
    return table.toString();
  }

  /** Returns how many entries there were. */
  int count() {
    return entries.size();
  }

  /** Tells whether the earlier class holds just these entries. */
  boolean areSameAs(List<Entry> current) {
    return table.equals(Entry.toTable(current));
  }

  /**
   * Returns the entries of classes that are not being compiled, still exist, and rest on nothing
   * that has changed. Warns of each that does, since its claim is now unchecked.
   */
  List<Entry> standing(Set<String> compiled, Binder binder, Reporter reporter) {
    List<Entry> standing = new ArrayList<>();
    for (Entry entry : entries) {
      String owner = entry.facts().owner();
      if (ClassPath.isWithin(owner, compiled) || classes.find(owner) == null) {
        continue;
      }
      String hash = classHashes.computeIfAbsent(owner, this::hashClassFile);
      boolean ownerChanged = !entry.classHash().isEmpty() && !entry.classHash().equals(hash);
      String changed = ownerChanged ? owner : changedInput(entry, binder);
      if (changed == null) {
        standing.add(entry.withClassHash(hash));
      } else {
        String name = owner + "." + entry.facts().name();
        reporter.report(Diagnostic.Kind.WARNING, Messages.staleEntry(name, owner, changed));
      }
    }
    return standing;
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

  /** Notices a class that was compiled again elsewhere, as main code is for the tests' copy. */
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
