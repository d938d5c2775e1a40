package io.github.verifiedbounds.runtime.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * What a running program can learn of a proved claim: the first cells of a {@link Table}'s row.
 * Later cells belong to the processor.
 *
 * @param owner the qualified name of the class that makes the claim
 * @param name the entry's name
 * @param claim the claim's text
 * @param lower the lower end of the proved enclosure
 * @param upper its upper end
 * @param least the least double in the claimed range
 * @param greatest the greatest double in the claimed range
 * @param assumptions what the proof took on trust
 */
public record Facts(
    String owner,
    String name,
    String claim,
    double lower,
    double upper,
    double least,
    double greatest,
    List<String> assumptions) {
  private static final int FIXED_CELLS = 8;

  /** Copies the list. */
  public Facts {
    assumptions = List.copyOf(assumptions);
  }

  /** Reads the facts at the start of a row. */
  public static Facts fromCells(List<String> row) {
    int assumptionCount = Integer.parseInt(row.get(FIXED_CELLS - 1));
    return new Facts(
        row.get(0),
        row.get(1),
        row.get(2),
        number(row.get(3)),
        number(row.get(4)),
        number(row.get(5)),
        number(row.get(6)),
        row.subList(FIXED_CELLS, FIXED_CELLS + assumptionCount));
  }

  /** Returns a new list of the cells. */
  public List<String> toCells() {
    List<String> row =
        new ArrayList<>(
            List.of(owner, name, claim, cell(lower), cell(upper), cell(least), cell(greatest)));
    row.add(Integer.toString(assumptions.size()));
    row.addAll(assumptions);
    return row;
  }

  /** Returns how many cells of a row these facts take. */
  public int cellCount() {
    return FIXED_CELLS + assumptions.size();
  }

  /** Returns the key under which generated code looks the entry up. */
  public String key() {
    return owner + "#" + name;
  }

  /** Returns a double as a cell: its bits, in hexadecimal. */
  public static String cell(double number) {
    return Long.toHexString(Double.doubleToLongBits(number));
  }

  /** Reads what {@link #cell} wrote. */
  public static double number(String cell) {
    return Double.longBitsToDouble(Long.parseUnsignedLong(cell, 16));
  }
}
