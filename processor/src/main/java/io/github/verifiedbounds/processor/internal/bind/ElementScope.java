package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Literals;
import io.github.verifiedbounds.processor.internal.reader.Place;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.Typing;
import io.github.verifiedbounds.processor.internal.reader.Value;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.syntax.JavaScope;
import io.github.verifiedbounds.runtime.internal.syntax.Operand;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The Java names in a text on one element, as the claim language asks for them. */
final class ElementScope implements JavaScope {
  private static final String RESULT = "result";

  private final Context context;
  private final Reading reading;
  private final Element element;
  private final PathResolver resolver;
  private final Member member;

  /** The inputs that are fields and that a text has named, each with its name in that text. */
  private final Map<String, String> namedFields = new LinkedHashMap<>();

  ElementScope(Context context, Reading reading, Element element) {
    this.context = context;
    this.reading = reading;
    this.element = element;
    this.resolver = new PathResolver(context, reading.generated(), element);
    this.member = new Member(context, reading, element);
  }

  /** Returns the element, as something that may have a value. */
  Member member() {
    return member;
  }

  @Override
  public Kind kind(String name) {
    if (isResult(name)) {
      return Kind.RESULT;
    }
    JavaPath path = resolver.resolve(name, false);
    if (path == null) {
      return Kind.NONE;
    }
    if (path.parameter() != null) {
      return Kind.PARAMETER;
    }
    VariableElement field =
        path.last() instanceof JavaPath.Field selected ? selected.field() : null;
    if (path.last() instanceof JavaPath.Call call) {
      field = reading.calls().returnedField(call.overloads().get(0));
      if (field == null && !Symbols.isStatic(call.overloads().get(0))) {
        return Kind.FIELD;
      }
    }
    return field == null || reading.fields().isFixed(field) ? Kind.CONSTANT : Kind.FIELD;
  }

  @Override
  public Operand value(String name) {
    if (isResult(name)) {
      return result();
    }
    JavaPath path = Objects.requireNonNull(resolver.resolve(name, false));
    int reads = reading.footprint().reads();
    Value value = Objects.requireNonNull(path.read(reading, path.steps().size(), place(name)));
    if (!value.isNumeric()) {
      throw notANumber(name, value.type());
    }
    Code code = value.code();
    // A real number has no sign at zero, which a Java method that is given it may look at.
    Term term = Literals.isMinusZero(code) ? null : Literals.exactValue(code);
    if (code instanceof Code.GetField input) {
      term = Term.variable(input.name());
      if (!path.steps().isEmpty()) {
        namedFields.putIfAbsent(input.name(), name);
      }
    } else if (term == null) {
      term = new Invocation(name, Method.of(name, code)).on(List.of());
    }
    return operand(term, code.type(), reading.footprint().reads() == reads);
  }

  @Override
  public int infinity(String name) {
    JavaPath path = isResult(name) ? null : resolver.resolve(name, false);
    if (path != null
        && path.last() instanceof JavaPath.Field selected
        && context.reader().isCompileTimeConstant(selected.field())
        && selected.field().getConstantValue() instanceof Number number
        && Double.isInfinite(number.doubleValue())) {
      reading.fields().read(null, selected.field(), place(name));
      return number.doubleValue() > 0 ? 1 : -1;
    }
    return 0;
  }

  @Override
  public boolean hasMethod(String name) {
    return resolver.resolve(name, true) != null;
  }

  @Override
  public Operand call(String name, List<Operand> arguments) {
    JavaPath path = Objects.requireNonNull(resolver.resolve(name, true));
    List<ExecutableElement> overloads =
        ((JavaPath.Call) Objects.requireNonNull(path.last())).overloads();
    ExecutableElement method =
        FormulaOverloads.choose(context, reading, name, overloads, arguments);
    if (!Typing.isNumeric(method.getReturnType())) {
      throw notANumber(name + "(...)", method.getReturnType());
    }
    int reads = reading.footprint().reads();
    Place place = place(name + "(...)");
    Value receiver = path.read(reading, path.steps().size() - 1, place);
    List<Method.Parameter> parameters = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    boolean constant = true;
    for (int i = 0; i < arguments.size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      Local local =
          new Local(Symbols.name(parameter), Objects.requireNonNull(Typing.of(parameter.asType())));
      parameters.add(new Method.Parameter(local, null));
      values.add(reading.value(new Code.Get(local), false));
      terms.add(passed(arguments.get(i)));
      constant &= arguments.get(i).constant();
    }
    Code code = reading.calls().call(receiver, method, values, true, place).code();
    Term term =
        new Invocation(name, new Method(name, parameters, code.type()).define(code)).on(terms);
    return operand(term, code.type(), constant && reading.footprint().reads() == reads);
  }

  @Override
  public List<String> knownNames(String qualifier) {
    List<String> known = resolver.known(qualifier);
    if (qualifier.isEmpty() && isResult(RESULT)) {
      known.add(RESULT);
    }
    return known;
  }

  void checkFieldsHaveRanges() {
    for (Map.Entry<String, String> field : namedFields.entrySet()) {
      Input input = reading.footprint().input(field.getKey());
      if (input != null && input.ranges().isEmpty()) {
        String name = field.getValue();
        throw new ClaimException(
            Tag.NAME,
            name
                + " is not a constant, and has no range\nmake it a final field with an initialiser,"
                + " put @Given(\"[a, b]\") on it, or add where = \""
                + name
                + " in [a, b]\"");
      }
    }
  }

  private boolean isResult(String name) {
    return name.equals(RESULT)
        && element instanceof ExecutableElement method
        && method.getReturnType().getKind() != TypeKind.VOID;
  }

  private Operand result() {
    ExecutableElement method = (ExecutableElement) element;
    if (Names.declares(method.getParameters(), RESULT)) {
      throw new ClaimException(
          Tag.NAME, "result is both a parameter and what the method returns\nrename the parameter");
    }
    if (!Typing.isNumeric(method.getReturnType())) {
      throw notANumber(RESULT, method.getReturnType());
    }
    return operand(member.value(), member.type(), false);
  }

  /** Returns an argument as a Java method gets it, with the sign of a zero. */
  private static Term passed(Operand argument) {
    if (!argument.minusZero()) {
      return argument.term();
    }
    Code zero = new Code.Floating(JavaType.DOUBLE, -0.0, null);
    return new Invocation("-0.0", Method.of("-0.0", zero)).on(List.of());
  }

  private Place place(String text) {
    return context.reader().placeOf(element, text);
  }

  private static Operand operand(Term term, JavaType type, boolean constant) {
    var number = io.github.verifiedbounds.runtime.internal.syntax.JavaType.valueOf(type.name());
    return constant ? Operand.constant(term, number) : Operand.varying(term, number);
  }

  private static ClaimException notANumber(String name, TypeMirror type) {
    return new ClaimException(
        Tag.NAME,
        name + " is of type " + type + ", not a primitive number\na claim can name only numbers");
  }
}
