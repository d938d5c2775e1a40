package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Chooses among overloaded methods as Java does (JLS 15.12.2). */
public final class Overloads {
  private final Types types;

  private enum Phase {
    WIDENING,
    BOXING,
    VARIABLE_ARITY
  }

  /**
   * The method that a call means.
   *
   * @param method the method
   * @param spreads whether the last arguments are gathered into an array
   */
  public record Choice(ExecutableElement method, boolean spreads) {}

  /** Creates the chooser. */
  public Overloads(Types types) {
    this.types = types;
  }

  /** Returns the choice, or null if none applies, several do, or it would take type inference. */
  public @Nullable Choice choose(List<ExecutableElement> candidates, List<TypeMirror> arguments) {
    for (Phase phase : Phase.values()) {
      List<ExecutableElement> applicable = new ArrayList<>();
      for (ExecutableElement method : candidates) {
        if (applies(method, arguments, phase)) {
          if (candidates.size() > 1 && isGeneric(method)) {
            return null;
          }
          applicable.add(method);
        }
      }
      if (!applicable.isEmpty()) {
        return mostSpecific(applicable, arguments.size(), phase);
      }
    }
    return null;
  }

  private @Nullable Choice mostSpecific(List<ExecutableElement> methods, int count, Phase phase) {
    for (ExecutableElement method : methods) {
      boolean best = true;
      for (ExecutableElement rival : methods) {
        best &= isAsSpecific(method, rival, count, phase);
      }
      if (best) {
        return new Choice(method, phase == Phase.VARIABLE_ARITY);
      }
    }
    return null;
  }

  private boolean isAsSpecific(
      ExecutableElement method, ExecutableElement rival, int count, Phase phase) {
    int places =
        Math.max(count, Math.max(method.getParameters().size(), rival.getParameters().size()));
    for (int i = 0; i < places; i++) {
      if (!widens(parameter(method, i, phase), parameter(rival, i, phase))) {
        return false;
      }
    }
    return true;
  }

  private boolean applies(ExecutableElement method, List<TypeMirror> arguments, Phase phase) {
    int arity = method.getParameters().size();
    if (phase == Phase.VARIABLE_ARITY
        ? !method.isVarArgs() || arguments.size() < arity - 1
        : arguments.size() != arity) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      TypeMirror from = types.erasure(arguments.get(i));
      TypeMirror to = parameter(method, i, phase);
      if (!(phase == Phase.WIDENING ? widens(from, to) : types.isAssignable(from, to))) {
        return false;
      }
    }
    return true;
  }

  private boolean widens(TypeMirror from, TypeMirror to) {
    return from.getKind().isPrimitive() == to.getKind().isPrimitive()
        && types.isAssignable(from, to);
  }

  private TypeMirror parameter(ExecutableElement method, int index, Phase phase) {
    List<? extends VariableElement> parameters = method.getParameters();
    int last = parameters.size() - 1;
    TypeMirror type = types.erasure(parameters.get(Math.min(index, last)).asType());
    return phase == Phase.VARIABLE_ARITY && index >= last
        ? ((ArrayType) type).getComponentType()
        : type;
  }

  private boolean isGeneric(ExecutableElement method) {
    for (VariableElement parameter : method.getParameters()) {
      if (!types.isSameType(parameter.asType(), types.erasure(parameter.asType()))) {
        return true;
      }
    }
    return false;
  }
}
