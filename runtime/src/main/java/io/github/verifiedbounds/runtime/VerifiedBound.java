package io.github.verifiedbounds.runtime;

import io.github.verifiedbounds.runtime.internal.table.Facts;
import io.github.verifiedbounds.runtime.internal.table.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A claim that was proved when its class was compiled. Instances are immutable, and come from a
 * package's generated {@code VerifiedBounds} class.
 */
public final class VerifiedBound {
  // No record in the signatures of this class: it must be usable under --release 8.
  private final Facts facts;

  private VerifiedBound(List<String> row) {
    this.facts = Facts.fromCells(row);
  }

  /**
   * Opens the table of a generated class. This is for generated code only, and proves nothing.
   *
   * @param parts the table's text, cut into pieces that fit a class file
   * @return the entries in the table's order, each under the key {@code owner#name}
   * @throws IllegalArgumentException if a newer processor wrote the table in a newer format
   */
  public static Map<String, VerifiedBound> readTable(String... parts) {
    Map<String, VerifiedBound> entries = new LinkedHashMap<>();
    for (List<String> row : Table.read(String.join("", parts))) {
      VerifiedBound entry = new VerifiedBound(row);
      entries.put(entry.facts.key(), entry);
    }
    return Collections.unmodifiableMap(entries);
  }

  /** Returns the qualified name of the class that makes the claim. */
  public String owner() {
    return facts.owner();
  }

  /** Returns the entry's name, such as {@code TURN_RATE}. */
  public String name() {
    return facts.name();
  }

  /** Returns the text of the claim. */
  public String claim() {
    return facts.claim();
  }

  /** Returns what the proof took on trust, in words. */
  public List<String> assumptions() {
    return facts.assumptions();
  }

  /** Returns the lower end of the proved enclosure, rounded down. */
  public double lower() {
    return facts.lower();
  }

  /** Returns the upper end of the proved enclosure, rounded up. */
  public double upper() {
    return facts.upper();
  }

  /**
   * Tells whether a value is in the claimed range, or in the enclosure if no range was claimed. The
   * range's ends are rounded as for any Java value, so {@code [0, 0.1]} contains the double 0.1.
   * NaN and the infinities are in no range.
   */
  public boolean contains(double value) {
    return value >= facts.least() && value <= facts.greatest();
  }

  /**
   * Returns the value, if this entry {@linkplain #contains contains} it. A check that passes
   * allocates nothing.
   *
   * @throws IllegalArgumentException if it does not
   */
  public double require(double value) {
    if (!contains(value)) {
      throw new IllegalArgumentException(value + " is outside the range of " + this);
    }
    return value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof VerifiedBound that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }

  @Override
  public String toString() {
    return owner() + "." + name() + ": " + claim();
  }
}
