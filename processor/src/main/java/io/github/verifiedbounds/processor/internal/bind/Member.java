package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Footprint;
import io.github.verifiedbounds.processor.internal.reader.Place;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.Typing;
import io.github.verifiedbounds.processor.internal.reader.Value;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An annotated element, as something whose value Java computes. */
final class Member {
  /** More constants than this would bury a message. */
  private static final int MOST_SHOWN = 12;

  private final Context context;
  private final Reading reading;
  private final Element element;
  private @Nullable Term value;

  Member(Context context, Reading reading, Element element) {
    this.context = context;
    this.reading = reading;
    this.element = element;
  }

  /** Adds the constants that code has used to those that the texts have. */
  static List<NamedValue> constants(List<NamedValue> inTexts, Footprint footprint) {
    List<NamedValue> all = new ArrayList<>(inTexts);
    Set<String> shown = new HashSet<>();
    for (NamedValue constant : inTexts) {
      shown.add(constant.name());
    }
    for (Map.Entry<String, Term> constant : footprint.constants().entrySet()) {
      if (all.size() < MOST_SHOWN && shown.add(constant.getKey())) {
        all.add(new NamedValue(constant.getKey(), constant.getValue()));
      }
    }
    return all;
  }

  /** Tells whether this is a constant or a method, of a numeric type or its box. */
  boolean isNumber() {
    if (element instanceof VariableElement field && Lombok.willChangeModifiers(field)) {
      context.compilation().await(Symbols.label(field));
    }
    boolean hasValue =
        element instanceof ExecutableElement
            || (element instanceof VariableElement && Symbols.isFinal(element));
    return hasValue && (Typing.isNumeric(declaredType()) || Typing.isBoxedNumber(declaredType()));
  }

  /** Says why a claim cannot be about this element's value. */
  String whyNoNumber() {
    String name = Symbols.name(element);
    if (element instanceof TypeElement) {
      return name
          + " is a type\nstate a formula with expr, or put the claim on a constant or a method";
    }
    if (declaredType().getKind() == TypeKind.VOID) {
      return name + " returns nothing\nstate a formula with expr";
    }
    return Typing.isNumeric(declaredType())
        ? name + " can change\nmake it final, or use @Given to assume a range for it"
        : name
            + " is of type "
            + declaredType()
            + "\nput the claim on a numeric constant or method, or state a formula with expr";
  }

  /** Returns the type of the value. */
  JavaType type() {
    JavaType type = Typing.of(declaredType());
    return type == null ? JavaType.DOUBLE : type;
  }

  /** Names the value in words. */
  String describe() {
    return (element instanceof ExecutableElement ? "the result of " : "the value of ")
        + Symbols.name(element);
  }

  /** Returns the value: that of a constant, or a method's result on its own parameters. */
  Term value() {
    if (value == null) {
      value = element instanceof ExecutableElement method ? result(method) : initialiser(false);
    }
    return value;
  }

  /** As {@link #value}, but with a compile-time constant's operations, for the exact run. */
  Term code() {
    return element instanceof ExecutableElement ? value() : initialiser(true);
  }

  private Term initialiser(boolean asWritten) {
    Place place = place();
    String name = Symbols.name(element);
    Code code = reading.fields().initialiser((VariableElement) element, asWritten, place);
    return new Invocation(name, Method.of(name, code)).on(List.of());
  }

  private Term result(ExecutableElement method) {
    Place place = place();
    List<Value> arguments = new ArrayList<>();
    List<Term> inputs = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      Value argument = reading.parameter(parameter);
      arguments.add(argument);
      if (argument.code() instanceof Code.GetField input) {
        inputs.add(Term.variable(input.name()));
      }
    }
    return new Invocation("result", reading.calls().entry(method, arguments, place)).on(inputs);
  }

  private Place place() {
    Place place = context.reader().placeOf(element, Symbols.name(element));
    if (Typing.isBoxedNumber(declaredType())) {
      throw place.refuse("a boxed number", "declare it with a primitive type");
    }
    return place;
  }

  private TypeMirror declaredType() {
    return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
  }
}
