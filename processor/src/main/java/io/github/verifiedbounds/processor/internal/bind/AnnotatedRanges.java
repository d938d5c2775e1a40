package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Ranges;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.StatedRange;
import io.github.verifiedbounds.processor.internal.reader.Typing;
import io.github.verifiedbounds.processor.internal.reader.Unreadable;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.fp.CodeProver;
import io.github.verifiedbounds.runtime.internal.fp.JavaRange;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.syntax.ClaimReader;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the ranges that {@code @Given} and the contracts in class files state. */
final class AnnotatedRanges implements Ranges {
  private final Context context;

  AnnotatedRanges(Context context) {
    this.context = context;
  }

  @Override
  public @Nullable StatedRange given(Reading reading, VariableElement variable) {
    try {
      return readGiven(reading, variable);
    } catch (ClaimException | Unreadable e) {
      if (!context.isProcessed(variable)) {
        throw foreign("@Given", variable, e);
      }
      // Within another range the error stands as it is, so that a cycle is reported somewhere.
      throw context.rangesBeingRead().isEmpty() ? new GivenTask(context, variable).explain(e) : e;
    }
  }

  @Override
  public @Nullable StatedRange promised(Reading reading, Element member) {
    AnnotationMirror best = null;
    for (AnnotationMirror bound : Annotations.bounds(member)) {
      String expr = Annotations.text(bound, "expr").strip();
      boolean aboutMember =
          expr.isEmpty() || (expr.equals("result") && member instanceof ExecutableElement);
      if (!Annotations.text(bound, "in").isEmpty()
          && Annotations.texts(bound, "where").isEmpty()
          && (aboutMember || (best == null && standsForFormula(member, bound)))) {
        best = bound;
        if (aboutMember) {
          break;
        }
      }
    }
    if (best == null) {
      return null;
    }
    try {
      StatedRange stated = read(reading, member, Annotations.text(best, "in"));
      return member instanceof ExecutableElement method
              && Annotations.text(best, "expr").strip().equals("result")
          ? fromExact(stated, Objects.requireNonNull(Typing.of(method.getReturnType())))
          : stated;
    } catch (ClaimException | Unreadable e) {
      throw foreign("@Bound", member, e);
    }
  }

  /** Reads a {@code @Given}, and lets its errors through. */
  @Nullable StatedRange readGiven(Reading reading, VariableElement variable) {
    AnnotationMirror given = Annotations.find(variable, Annotations.GIVEN);
    if (given == null) {
      return null;
    }
    if (!Typing.isNumeric(variable.asType())) {
      throw new ClaimException(
          Tag.USAGE,
          "@Given needs a primitive number, but "
              + Symbols.name(variable)
              + " is of type "
              + variable.asType()
              + "\nfor an object, put @Given on its fields, or range them with where");
    }
    StatedRange stated = read(reading, variable, Annotations.text(given, "value"));
    Range range = stated.range();
    if (range.lower() instanceof Term.Constant lower
        && range.upper() instanceof Term.Constant upper
        && lower.value().compareTo(upper.value()) > 0
        && !holdsValue(range, Objects.requireNonNull(Typing.of(variable.asType())))) {
      throw new ClaimException(
          Tag.VACUOUS, "the range " + stated.text() + " is reversed\nwrite the lower end first");
    }
    return stated;
  }

  /** Ends that round to one value hold that value, in whichever order they are. */
  private static boolean holdsValue(Range range, JavaType type) {
    JavaRange values = CodeProver.certainRange(range, type);
    return values.lower() <= values.upper();
  }

  /**
   * A claim on {@code result} is exact, but a contract's ends are rounded. The value that an open
   * end rounds to may lie inside the exact range, so it must be let in.
   */
  private static StatedRange fromExact(StatedRange stated, JavaType type) {
    Range range = stated.range();
    return new StatedRange(
        stated.text(),
        new Range(
            range.lower(),
            range.lowerOpen() && isKept(range.lower(), type),
            range.upper(),
            range.upperOpen() && isKept(range.upper(), type)));
  }

  /** Tells whether rounding to a type is known to leave an end as it is. */
  private static boolean isKept(@Nullable Term end, JavaType type) {
    if (!(end instanceof Term.Constant number)) {
      return !type.isFloating();
    }
    double nearest = number.value().doubleValue();
    double rounded = type == JavaType.FLOAT ? (float) nearest : nearest;
    return !type.isFloating()
        || (Double.isFinite(rounded) && Rational.of(rounded).equals(number.value()));
  }

  private StatedRange read(Reading reading, Element element, String text) {
    if (!context.rangesBeingRead().add(element)) {
      throw new ClaimException(
          Tag.NAME,
          "the range of "
              + Symbols.name(element)
              + " depends on itself\nuse constants for its ends");
    }
    try {
      Scopes scopes = new Scopes(context, reading);
      Range range = new ClaimReader(scopes.definitions(element), scopes.of(element)).range(text);
      return new StatedRange(ClaimText.oneLine(text), range);
    } finally {
      context.rangesBeingRead().remove(element);
    }
  }

  /**
   * Tells whether the drift check held the member itself to a formula's range. A class file does
   * not show what a name in the formula depends on, so the formula may name neither the member nor
   * any value that could have been computed from it.
   */
  private boolean standsForFormula(Element member, AnnotationMirror bound) {
    List<String> texts =
        new ArrayList<>(List.of(Annotations.text(bound, "expr"), Annotations.text(bound, "in")));
    for (Element at = member;
        at != null && !(at instanceof PackageElement);
        at = at.getEnclosingElement()) {
      AnnotationMirror let = Annotations.find(at, Annotations.LET);
      texts.addAll(let == null ? List.of() : Annotations.texts(let, "value"));
    }
    if (member instanceof ExecutableElement method) {
      for (VariableElement parameter : method.getParameters()) {
        if (Annotations.find(parameter, Annotations.GIVEN) == null) {
          return false;
        }
      }
    }
    Names names = context.compilation().names(Symbols.owner(member));
    for (List<String> name : Names.inText(String.join(" ", texts))) {
      Meaning meaning = names.resolve(name);
      boolean harmless =
          meaning instanceof Meaning.Field found
              ? found.field().getConstantValue() != null
              : name.size() == 1
                  && !name.get(0).equals("result")
                  && names.methods(name.get(0)).candidates().isEmpty();
      if (!harmless) {
        return false;
      }
    }
    return true;
  }

  private static ClaimException foreign(
      String annotation, Element element, RuntimeException cause) {
    return new ClaimException(
        Tag.UNREADABLE,
        "cannot read the "
            + annotation
            + " of "
            + Symbols.name(element)
            + " in "
            + Symbols.name(Symbols.owner(element))
            + ": "
            + cause.getMessage()
            + "\na class file has no imports: use numbers and qualified constants in such a range");
  }
}
