package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Footprint;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.StatedRange;
import io.github.verifiedbounds.processor.internal.reader.Unreadable;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import javax.lang.model.element.VariableElement;

/** Checks a {@code @Given}: its text, and on a final field also the initialiser. */
final class GivenTask extends Task {
  private final VariableElement variable;

  GivenTask(Context context, VariableElement variable) {
    super(context);
    this.variable = variable;
  }

  @Override
  Binding bind() {
    Site site = blame("value");
    Reading reading = context.reading(variable);
    StatedRange given = new AnnotatedRanges(context).readGiven(reading, variable);
    if (given == null || !variable.getKind().isField() || !Symbols.isFinal(variable)) {
      return NOTHING_TO_PROVE;
    }
    Member member = new Member(context, reading, variable);
    Term value;
    try {
      value = member.value();
    } catch (Unreadable e) {
      // The range stays an assumption, which each proof that uses it lists.
      return NOTHING_TO_PROVE;
    } catch (ClaimException e) {
      if (e.tag() == Tag.USAGE || e.tag() == Tag.LIMIT) {
        return NOTHING_TO_PROVE;
      }
      throw e;
    }
    Footprint footprint = reading.footprint();
    ClaimText text =
        new ClaimText(
            ClaimText.Form.JAVA_VALUE,
            member.describe(),
            given.text(),
            List.of(),
            Member.constants(List.of(), footprint));
    CodeClaim claim =
        new CodeClaim(
            footprint.inputs(), List.of(), List.of(), new CodeClaim.ValueIn(value, given.range()));
    return ready(
        List.of(new Obligation(Obligation.Kind.GIVEN, site, text, claim, footprint.assumptions())),
        new Settings(0, 0, 0, context.options().effort(), context.options().trace()));
  }
}
