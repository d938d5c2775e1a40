package io.github.verifiedbounds.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.table.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerifiedBoundTest {
  // Version 1, as users' class files hold it. Never change this text.
  private static final String VERSION_1 =
      "verified-bounds 1\n"
          + "p.A\tGAIN\tx\\n+ 1 in [1, 4]\t4000000000000000\t4008000000000000\t"
          + "3ff0000000000000\t4010000000000000\t1\tx is in [1, 2]\tthe processor's cell\t\n";

  private final VerifiedBound gain =
      VerifiedBound.readTable(VERSION_1.substring(0, 29), VERSION_1.substring(29)).get("p.A#GAIN");

  @Test
  void opensTheFirstFormat() {
    assertEquals("p.A", gain.owner());
    assertEquals("GAIN", gain.name());
    assertEquals("x\n+ 1 in [1, 4]", gain.claim());
    assertEquals(List.of("x is in [1, 2]"), gain.assumptions());
    assertEquals(2, gain.lower());
    assertEquals(3, gain.upper());
  }

  @Test
  void containsTestsTheClaimedRangeNotTheEnclosure() {
    assertTrue(gain.contains(1));
    assertTrue(gain.contains(4));
    assertFalse(gain.contains(Math.nextDown(1.0)));
    assertFalse(gain.contains(Math.nextUp(4.0)));
    assertFalse(gain.contains(Double.NaN));
  }

  @Test
  void requireReturnsItsArgumentOrNamesTheClaim() {
    assertEquals(1.5, gain.require(1.5));
    Exception refusal = assertThrows(IllegalArgumentException.class, () -> gain.require(5));
    assertEquals("5.0 is outside the range of p.A.GAIN: x\n+ 1 in [1, 4]", refusal.getMessage());
  }

  @Test
  void refusesAnUnknownFormat() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> VerifiedBound.readTable("verified-bounds 2\n"));
    assertTrue(refusal.getMessage().contains("newer"));
  }

  @Test
  void anyTextSurvivesTheTable() {
    List<List<String>> rows = List.of(List.of("", "\\t\t\\", "\n\r\\n"), List.of("π"));
    assertEquals(rows, Table.read(Table.write(rows)));
  }
}
