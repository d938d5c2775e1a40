package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.processor.internal.bind.Input;
import io.github.verifiedbounds.runtime.internal.table.Facts;
import io.github.verifiedbounds.runtime.internal.table.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A proved claim, as a generated class stores it.
 *
 * @param facts what a running program can learn
 * @param nearest the correctly rounded value, if the claim is about one number
 * @param classHash identifies the owner's class file; empty until a later build has seen that file
 * @param inputs what the proof used of other classes
 */
public record Entry(Facts facts, OptionalDouble nearest, String classHash, List<Input> inputs) {
  /** Copies the list. */
  public Entry {
    inputs = List.copyOf(inputs);
  }

  /** Returns a stand-in for a failed claim, which keeps imports of its fields from failing too. */
  public static Entry placeholder(String owner, String name) {
    double none = Double.NaN;
    Facts facts = new Facts(owner, name, "not proved", none, none, none, none, List.of());
    return new Entry(facts, OptionalDouble.of(none), "", List.of());
  }

  /** Tells whether this is a {@link #placeholder}. */
  public boolean isPlaceholder() {
    return Double.isNaN(facts.lower());
  }

  Entry withClassHash(String hash) {
    return new Entry(facts, nearest, hash, inputs);
  }

  /** Returns the stored text of all entries but placeholders. */
  static String toTable(List<Entry> entries) {
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.isPlaceholder()) {
        rows.add(entry.toCells());
      }
    }
    return Table.write(rows);
  }

  private List<String> toCells() {
    List<String> row = facts.toCells();
    row.add(nearest.isPresent() ? Facts.cell(nearest.getAsDouble()) : "");
    row.add(classHash);
    for (Input input : inputs) {
      row.add(input.key());
      row.add(input.fingerprint());
    }
    return row;
  }

  static Entry fromCells(List<String> row) {
    Facts facts = Facts.fromCells(row);
    Iterator<String> cells = row.listIterator(facts.cellCount());
    String nearest = cells.next();
    String classHash = cells.next();
    List<Input> inputs = new ArrayList<>();
    while (cells.hasNext()) {
      inputs.add(new Input(cells.next(), cells.next()));
    }
    return new Entry(
        facts,
        nearest.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Facts.number(nearest)),
        classHash,
        inputs);
  }
}
