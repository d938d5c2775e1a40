package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.reader.Typing;
import io.github.verifiedbounds.processor.internal.scope.Overloads;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.syntax.Operand;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Chooses the Java method that a call in a formula means. */
final class FormulaOverloads {
  private FormulaOverloads() {}

  static ExecutableElement choose(
      Context context,
      Reading reading,
      String name,
      List<ExecutableElement> overloads,
      List<Operand> arguments) {
    List<ExecutableElement> fitting = new ArrayList<>();
    for (ExecutableElement method : overloads) {
      if (method.getParameters().size() == arguments.size() && takesNumbers(method)) {
        fitting.add(method);
      }
    }
    if (fitting.isEmpty()) {
      throw error(
          name
              + " does not take "
              + arguments.size()
              + (arguments.size() == 1 ? " number" : " numbers"),
          overloads,
          "");
    }
    List<TypeMirror> types = new ArrayList<>();
    for (Operand argument : arguments) {
      if (argument.type() != null) {
        JavaType type = JavaType.valueOf(argument.type().name());
        types.add(
            context
                .reader()
                .mirror(type == JavaType.INT && exceedsInt(argument) ? JavaType.LONG : type));
      }
    }
    boolean typed = types.size() == arguments.size();
    Overloads.Choice choice = typed ? reading.calls().choose(overloads, types) : null;
    if (choice != null) {
      if (choice.spreads() || !fitting.contains(choice.method())) {
        throw error(
            "Java would call an overload of " + name + " that does not take plain numbers",
            overloads,
            "");
      }
      return choice.method();
    }
    if (fitting.size() > 1) {
      throw error(
          typed
              ? "no single overload of " + name + " takes " + types
              : name + " is overloaded, and a real argument does not choose among overloads",
          fitting,
          "\npass Java values or bare literals, or call a helper that is not overloaded");
    }
    return fitting.get(0);
  }

  /** The literal 2147483648 is an int only after a minus. */
  private static boolean exceedsInt(Operand argument) {
    return argument.term() instanceof Term.Constant number
        && number.value().floor().bitLength() >= Integer.SIZE;
  }

  private static boolean takesNumbers(ExecutableElement method) {
    for (VariableElement parameter : method.getParameters()) {
      if (!Typing.isNumeric(parameter.asType())) {
        return false;
      }
    }
    return true;
  }

  private static ClaimException error(
      String summary, List<ExecutableElement> overloads, String advice) {
    Set<String> signatures = new TreeSet<>();
    for (ExecutableElement method : overloads) {
      List<String> types = new ArrayList<>();
      for (VariableElement parameter : method.getParameters()) {
        types.add(parameter.asType().toString());
      }
      signatures.add(Symbols.name(method) + "(" + String.join(", ", types) + ")");
    }
    return new ClaimException(
        Tag.NAME, summary + "\nthere is " + String.join(", ", signatures) + advice);
  }
}
