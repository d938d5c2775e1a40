package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Footprint;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.syntax.ClaimReader;
import io.github.verifiedbounds.runtime.internal.syntax.Hypotheses;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Binds one {@code @Bound}. */
final class BoundTask extends Task {
  private final Fingerprints fingerprints;
  private final Element annotated;
  private final AnnotationMirror bound;
  private final String entryName;
  private final Reading reading;
  private final Scopes scopes;
  private final Member member;
  private final List<Obligation> obligations = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Statement.Comparison> conditions = new ArrayList<>();
  private List<String> where = List.of();
  private @Nullable String uncheckedMember;
  private @Nullable Range claimedRange;
  private JavaType claimedType = JavaType.DOUBLE;

  BoundTask(
      Context context,
      Fingerprints fingerprints,
      Element annotated,
      AnnotationMirror bound,
      String entryName) {
    super(context);
    this.fingerprints = fingerprints;
    this.annotated = annotated;
    this.bound = bound;
    this.entryName = entryName;
    this.reading = context.reading(annotated);
    this.scopes = new Scopes(context, reading);
    this.member = scopes.of(annotated).member();
  }

  @Override
  Binding bind() {
    String expr = Annotations.text(bound, "expr");
    String in = Annotations.text(bound, "in");
    String roundoff = Annotations.text(bound, "roundoff");
    where = Annotations.texts(bound, "where");
    checkUsage(expr, in, roundoff);
    blame("strategy");
    Settings settings = Strategies.settings(bound, context.options());
    blame("");
    ClaimReader reader = new ClaimReader(scopes.definitions(annotated), scopes.of(annotated));
    hypotheses(reader, expr.isEmpty());
    Term formula = null;
    if (!expr.isEmpty()) {
      formula = formula(reader, expr, in);
    } else if (!in.isEmpty()) {
      javaValue(reader, in);
    }
    boolean standsForFormula =
        formula != null
            && !in.isEmpty()
            && member.isNumber()
            && !reading.footprint().members().contains(annotated);
    if (!roundoff.isEmpty()) {
      roundoff(reader, roundoff);
    }
    if (standsForFormula && formula != null && claimedRange != null) {
      drift(formula, claimedRange, in);
    }
    return new Binding.Ready(
        obligations,
        uncheckedMember,
        claimedRange,
        claimedType,
        settings,
        fingerprints.of(reading.footprint(), annotated));
  }

  private void checkUsage(String expr, String in, String roundoff) {
    if (expr.isEmpty() && in.isEmpty() && roundoff.isEmpty()) {
      throw new ClaimException(
          Tag.USAGE,
          "this @Bound claims nothing\nstate a formula with expr, a range with in, or both: @Bound(expr = \"sqrt(2)\", in = \"[1.41, 1.42]\")");
    }
    if ((expr.isEmpty() || !roundoff.isEmpty()) && !member.isNumber()) {
      blame(roundoff.isEmpty() ? "in" : "roundoff");
      throw new ClaimException(
          Tag.USAGE,
          (roundoff.isEmpty() ? "'in' without 'expr'" : "'roundoff'")
              + " is about a number that Java computes, but "
              + member.whyNoNumber());
    }
  }

  private void hypotheses(ClaimReader reader, boolean aboutCodeOnly) {
    blame("where");
    Hypotheses hypotheses = reader.where(where);
    variables.addAll(hypotheses.variables());
    conditions.addAll(hypotheses.conditions());
    for (Hypotheses.Narrowing narrowing : hypotheses.narrowings()) {
      Term value = scopes.of(annotated).value(narrowing.name()).term();
      Input input =
          value instanceof Term.Symbol symbol ? reading.footprint().input(symbol.name()) : null;
      if (input != null) {
        reading.footprint().narrow(input, narrowing.range());
      } else {
        conditions.addAll(new Statement.Within(value, narrowing.range()).comparisons());
      }
    }
    if (aboutCodeOnly && conditions.isEmpty() && !variables.isEmpty()) {
      List<String> known = new ArrayList<>();
      for (Element parameter :
          annotated instanceof ExecutableElement method
              ? method.getParameters()
              : List.<Element>of()) {
        known.add(Symbols.name(parameter));
      }
      throw new ClaimException(
          Tag.NAME,
          variables.get(0).name()
              + " is no parameter or field, and there is no expr to use it\n"
              + (known.isEmpty()
                  ? "remove its range"
                  : "the parameters are " + String.join(", ", known)));
    }
    scopes.checkFieldsHaveRanges();
  }

  private Term formula(ClaimReader reader, String expr, String in) {
    Site site = blame("expr");
    Statement statement = reader.statement(expr);
    scopes.checkFieldsHaveRanges();
    if (!in.isEmpty()) {
      site = blame("in");
      statement = ClaimReader.within(statement, reader.range(in));
    }
    if (statement instanceof Statement.Within within) {
      claimedRange = within.range();
    }
    ClaimText text = text(ClaimText.Form.FORMULA, expr, in.isEmpty() ? null : in, reader);
    add(Obligation.Kind.CLAIM, site, text, new CodeClaim.Formula(statement));
    return statement.subject();
  }

  private void javaValue(ClaimReader reader, String in) {
    Site site = blame("in");
    Range range = reader.range(in);
    claimedRange = range;
    claimedType = member.type();
    CodeClaim.Goal goal = new CodeClaim.ValueIn(member.value(), range);
    add(
        Obligation.Kind.CLAIM,
        site,
        text(ClaimText.Form.JAVA_VALUE, member.describe(), in, reader),
        goal);
  }

  private void roundoff(ClaimReader reader, String roundoff) {
    Site site = blame("roundoff");
    Term limit = reader.constant(roundoff);
    CodeClaim.Goal goal = new CodeClaim.Roundoff(member.code(), limit);
    String subject = "the round-off of " + Symbols.name(annotated);
    add(
        Obligation.Kind.ROUNDOFF,
        site,
        text(ClaimText.Form.ROUNDOFF, subject, roundoff, reader),
        goal);
  }

  private void drift(Term formula, Range range, String in) {
    Site site = blame("in");
    claimedType = member.type() == JavaType.FLOAT ? JavaType.FLOAT : JavaType.DOUBLE;
    DriftCheck check =
        DriftCheck.of(context, reading, member, annotated, entryName, formula, range);
    uncheckedMember = check.skipped();
    Term value = check.value();
    if (value != null) {
      if (conditions.isEmpty() || reading.footprint().inputs().isEmpty()) {
        // The formula's own proof shows that its hypotheses allow a point.
        variables.clear();
        conditions.clear();
      }
      ClaimText text = text(ClaimText.Form.JAVA_VALUE, member.describe(), in, null);
      add(Obligation.Kind.DRIFT, site, text, new CodeClaim.ValueIn(value, range));
    }
  }

  private ClaimText text(
      ClaimText.Form form, String subject, @Nullable String range, @Nullable ClaimReader reader) {
    List<NamedValue> constants = reader == null ? List.of() : reader.constants();
    return new ClaimText(
        form,
        subject,
        range,
        where,
        Member.constants(constants, reading.footprint()),
        reader == null ? List.of() : reader.definitions());
  }

  private void add(Obligation.Kind kind, Site site, ClaimText text, CodeClaim.Goal goal) {
    Footprint footprint = reading.footprint();
    CodeClaim claim = new CodeClaim(footprint.inputs(), variables, conditions, goal);
    obligations.add(new Obligation(kind, site, text, claim, footprint.assumptions()));
  }
}
