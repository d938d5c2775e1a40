package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method's parameters for one choice of objects. Numbers and arrays are passed at run time; an
 * object is bound while reading, so each choice of objects makes a method of its own.
 */
final class Signature {
  private final Method method;
  private final List<Value> parameters = new ArrayList<>();

  Signature(
      Reading reading,
      ExecutableElement declared,
      List<Value> arguments,
      boolean checked,
      Place place) {
    TypeMirror returned = reading.complete(declared.getReturnType());
    JavaType result = returned.getKind() == TypeKind.VOID ? JavaType.VOID : Typing.of(returned);
    if (result == null) {
      throw place.refuse("the method " + Symbols.label(declared) + ", which returns " + returned);
    }
    List<Method.Parameter> passed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      VariableElement parameter = declared.getParameters().get(i);
      TypeMirror type = parameter.asType();
      Value argument = arguments.get(i);
      JavaType held = passedAs(parameter, argument, place);
      if (held == null) {
        boolean known = type.getKind() == TypeKind.DECLARED;
        parameters.add(Value.object(type, known ? argument.instance() : null));
      } else {
        Local local = new Local(Symbols.name(parameter), held);
        StatedRange given = checked ? reading.given(parameter) : null;
        passed.add(new Method.Parameter(local, given == null ? null : given.range()));
        parameters.add(Value.of(type, new Code.Get(local)));
      }
    }
    this.method = new Method(Symbols.name(declared), passed, result);
  }

  Method method() {
    return method;
  }

  /** Returns what each declared parameter stands for in the body. */
  List<Value> parameters() {
    return parameters;
  }

  /** Builds a call, evaluating in order also the arguments that are not passed. */
  static Code call(Method method, ExecutableElement declared, List<Value> arguments, Place place) {
    boolean spill = false;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      spill |=
          passedAs(declared.getParameters().get(i), argument, place) == null
              && !Steps.isEmpty(argument.code());
    }
    Steps steps = new Steps();
    List<Code> passed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      VariableElement parameter = declared.getParameters().get(i);
      Value argument = arguments.get(i);
      if (passedAs(parameter, argument, place) == null) {
        steps.add(argument.code());
      } else {
        Code code = Typing.assign(argument, parameter.asType(), place);
        passed.add(spill ? steps.keep(code) : code);
      }
    }
    return steps.then(new Code.Call(method, passed, place.site()));
  }

  private static @Nullable JavaType passedAs(
      VariableElement parameter, Value argument, Place place) {
    JavaType held = Typing.of(parameter.asType());
    if (held == null && argument.isArray()) {
      throw place.refuse("an array passed as " + parameter.asType());
    }
    return argument.isModelled() || parameter.asType().getKind().isPrimitive() ? held : null;
  }
}
