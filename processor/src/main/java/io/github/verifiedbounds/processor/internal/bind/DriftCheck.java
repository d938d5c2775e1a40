package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.Unreadable;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of the check that a member which stands for a formula is in that formula's range.
 *
 * @param value the Java value to check; null if there is nothing to prove
 * @param skipped why it cannot be checked, if so
 */
record DriftCheck(@Nullable Term value, @Nullable String skipped) {
  static DriftCheck of(
      Context context,
      Reading reading,
      Member member,
      Element annotated,
      String entryName,
      Term formula,
      Range range) {
    Meaning source =
        annotated instanceof VariableElement field ? context.reader().initialiserName(field) : null;
    if (source != null
        && reading.generated().isNearest(source, Symbols.owner(annotated), entryName)) {
      return new DriftCheck(nearest(member, formula, range), null);
    }
    try {
      if (annotated instanceof ExecutableElement method) {
        for (VariableElement parameter : method.getParameters()) {
          reading.parameter(parameter);
        }
      }
      // Code that cannot be checked for want of a range need not be read, or waited for.
      String unranged = withoutRange(reading);
      Term value = unranged == null ? member.value() : null;
      unranged = withoutRange(reading);
      return unranged == null
          ? new DriftCheck(value, null)
          : new DriftCheck(null, unranged + " has no range");
    } catch (Unreadable e) {
      return new DriftCheck(null, e.summary());
    } catch (ClaimException e) {
      if (e.tag() != Tag.UNREADABLE && e.tag() != Tag.LIMIT) {
        throw e;
      }
      return new DriftCheck(null, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /**
   * Returns the value of a constant that is its own entry's {@code _NEAREST}. Rounding is monotone,
   * so a double stays in a closed range whose ends are rounded likewise, and needs no proof.
   */
  private static @Nullable Term nearest(Member member, Term formula, Range range) {
    boolean open =
        (range.lower() != null && range.lowerOpen())
            || (range.upper() != null && range.upperOpen());
    if (!open && member.type() == JavaType.DOUBLE) {
      return null;
    }
    Local rounded = new Local("nearest", JavaType.DOUBLE);
    var site = new io.github.verifiedbounds.runtime.internal.program.Site("", 0, "the cast");
    Method method =
        new Method("nearest", List.of(new Method.Parameter(rounded, null)), member.type());
    method.define(new Code.Convert(member.type(), new Code.Get(rounded), site));
    return new Invocation("nearest", method).on(List.of(formula));
  }

  private static @Nullable String withoutRange(Reading reading) {
    for (Input input : reading.footprint().inputs()) {
      if (input.ranges().isEmpty() && input.type() != JavaType.BOOLEAN) {
        return input.name();
      }
    }
    return null;
  }
}
