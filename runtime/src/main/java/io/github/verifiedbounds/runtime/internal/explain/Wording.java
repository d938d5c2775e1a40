package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pieces of a claim, as a message quotes them. */
record Wording(ClaimText text, @Nullable Statement statement) {
  static final int BITS = 256;
  private static final int QUOTED = 160;

  String subject() {
    return brief(ClaimText.oneLine(text.subject()));
  }

  /** Returns the claimed range, evenly spaced. */
  String range() {
    String written = ClaimText.oneLine(Objects.requireNonNullElse(text.range(), ""));
    List<String> ends = writtenEnds();
    if (ends.isEmpty()) {
      return brief(written);
    }
    boolean lowerOpen =
        written.indexOf('[') < 0
            || (written.indexOf('(') >= 0 && written.indexOf('(') < written.indexOf('['));
    boolean upperOpen = written.lastIndexOf(')') > written.lastIndexOf(']');
    return (lowerOpen ? "(" : "[")
        + brief(ends.get(0))
        + ", "
        + brief(ends.get(1))
        + (upperOpen ? ")" : "]");
  }

  /** Returns both ends of the claimed range as written, or nothing. */
  List<String> writtenEnds() {
    String range = text.range();
    return range == null || text.form() == Form.ROUNDOFF
        ? List.of()
        : Formulas.writtenEnds(ClaimText.oneLine(range));
  }

  /** Names what the enclosures of an outcome enclose. */
  String enclosed() {
    if (text.form() == Form.ROUNDOFF) {
      return "the round-off";
    }
    if (statement instanceof Statement.Comparison) {
      return "left minus right";
    }
    return statement instanceof Statement.Chain ? "the middle term" : "its value";
  }

  String assertion() {
    if (text.range() != null) {
      return subject() + (text.form() == Form.ROUNDOFF ? " is at most " : " is in ") + range();
    }
    return subject() + (statement instanceof Statement.Bounded ? " is bounded" : "");
  }

  String denial() {
    if (text.range() != null) {
      return subject() + (text.form() == Form.ROUNDOFF ? " can exceed " : " is not in ") + range();
    }
    return subject()
        + (statement instanceof Statement.Bounded ? " is not bounded" : " does not hold");
  }

  boolean hasEmptyRange() {
    if (!(statement instanceof Statement.Within within)) {
      return false;
    }
    Range range = within.range();
    Enclosure lower = Values.of(range.lower(), BITS);
    Enclosure upper = Values.of(range.upper(), BITS);
    if (lower == null || upper == null) {
      return false;
    }
    boolean open = range.lowerOpen() || range.upperOpen();
    return lower.lower().compareTo(upper.upper()) > 0 || (open && lower.equals(upper));
  }

  /** Says where something happens, or nothing if there are no variables. */
  static String place(List<Coordinate> point) {
    for (Coordinate coordinate : point) {
      if (coordinate instanceof Coordinate.Between between && !between.range().isPoint()) {
        return "at a point with " + Digits.point(point);
      }
    }
    return point.isEmpty() ? "" : "at " + Digits.point(point);
  }

  static String brief(String text) {
    if (text.codePointCount(0, text.length()) <= QUOTED) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, QUOTED - 40))
        + " ... "
        + text.substring(text.offsetByCodePoints(text.length(), -30));
  }
}
