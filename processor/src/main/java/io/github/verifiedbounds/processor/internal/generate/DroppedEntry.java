package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.runtime.internal.table.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * A claim whose proof a partial recompile made stale. The generated class remembers it, so that
 * every build warns of it until its class is compiled again.
 *
 * @param changed the input that changed
 * @param classHash identifies the owner's class file
 */
record DroppedEntry(String owner, String name, String changed, String classHash) {
  /** Returns the stored text, which is empty if nothing was dropped. */
  static String toTable(List<DroppedEntry> entries) {
    List<List<String>> rows = new ArrayList<>();
    for (DroppedEntry entry : entries) {
      rows.add(List.of(entry.owner, entry.name, entry.changed, entry.classHash));
    }
    return rows.isEmpty() ? "" : Table.write(rows);
  }

  static DroppedEntry fromCells(List<String> row) {
    return new DroppedEntry(row.get(0), row.get(1), row.get(2), row.get(3));
  }
}
