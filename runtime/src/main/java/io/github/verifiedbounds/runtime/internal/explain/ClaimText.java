package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A claim as its author wrote it.
 *
 * @param form what kind of claim it is
 * @param subject the expression, or words such as "the value of DT"
 * @param range the claimed range or round-off, if there is one
 * @param where the hypotheses
 * @param constants the Java constants that it uses
 * @param definitions the definitions that it uses
 */
public record ClaimText(
    Form form,
    String subject,
    @Nullable String range,
    List<String> where,
    List<NamedValue> constants,
    List<String> definitions) {
  /** Copies the lists. */
  public ClaimText {
    where = List.copyOf(where);
    constants = List.copyOf(constants);
    definitions = List.copyOf(definitions);
  }

  /** Creates the text of a claim that uses no definition. */
  public ClaimText(
      Form form,
      String subject,
      @Nullable String range,
      List<String> where,
      List<NamedValue> constants) {
    this(form, subject, range, where, constants, List.of());
  }

  /** What a claim is about. */
  public enum Form {
    /** A formula over the reals. */
    FORMULA,
    /** The range of a value that Java computes. */
    JAVA_VALUE,
    /** The round-off of Java code. */
    ROUNDOFF
  }

  /** Lists each constant once, though several texts may have named it. */
  public List<NamedValue> distinctConstants() {
    Map<String, NamedValue> distinct = new LinkedHashMap<>();
    for (NamedValue constant : constants) {
      distinct.putIfAbsent(Digits.constant(constant), constant);
    }
    return List.copyOf(distinct.values());
  }

  /** Returns the whole statement on one line, without the hypotheses. */
  public String statement() {
    if (range == null) {
      return oneLine(subject);
    }
    return oneLine(subject) + (form == Form.ROUNDOFF ? " <= " : " in ") + oneLine(range);
  }

  /** Joins the lines of a text, and turns each run of blanks into one space. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        gap = line.length() > 0;
      } else {
        line.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return line.toString();
  }
}
