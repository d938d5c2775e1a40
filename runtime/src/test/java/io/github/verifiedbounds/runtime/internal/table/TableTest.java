package io.github.verifiedbounds.runtime.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void theFirstFormatStaysReadable() {
    String text =
        "verified-bounds 1\np.T\tK\ta\\tb\\nc\\\\\t8000000000000000\t3ff0000000000000\tfff0000000000000\t4000000000000000\t1\tx is small\tlater\t\n";
    Facts facts =
        new Facts(
            "p.T", "K", "a\tb\nc\\", -0.0, 1, Double.NEGATIVE_INFINITY, 2, List.of("x is small"));
    List<String> row = Table.read(text).get(0);
    assertEquals(facts, Facts.fromCells(row));
    assertEquals("later", row.get(facts.cellCount()));
    assertEquals(row.subList(0, facts.cellCount()), facts.toCells());
    assertEquals(text, Table.write(List.of(row)));
  }

  @Test
  void emptyCellsAndRowsSurvive() {
    List<List<String>> rows = List.of(List.of("", "\\t"), List.of());
    assertEquals(rows, Table.read(Table.write(rows)));
  }

  @Test
  void aNewerFormatIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Table.read("verified-bounds 2\n"));
  }
}
