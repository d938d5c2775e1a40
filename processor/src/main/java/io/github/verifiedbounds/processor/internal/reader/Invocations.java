package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.Overloads;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads method calls: finds the method as javac would, and hands it to {@link Calls}. */
final class Invocations {
  private Invocations() {}

  static Value read(Body body, MethodInvocationTree tree) {
    Place place = body.at(tree);
    String name = Syntax.lastName(tree.getMethodSelect());
    Selections.Qualifier qualifier = null;
    Names.Methods methods;
    if (tree.getMethodSelect() instanceof MemberSelectTree select) {
      qualifier = Selections.qualifier(body, select.getExpression());
      methods = new Names.Methods(candidates(body, qualifier, name, place), null);
    } else {
      methods = body.names().methods(name);
    }
    if (methods.candidates().isEmpty()) {
      body.reading().compilation().await(name + "()");
      throw place.refuse(
          "a call to " + name + ", which is not known here", "check that this code compiles");
    }
    List<Value> arguments = new ArrayList<>();
    List<TypeMirror> types = new ArrayList<>();
    for (ExpressionTree argument : tree.getArguments()) {
      Value value = Expressions.read(body, argument);
      if (value.type().getKind() == TypeKind.VOID) {
        throw place.refuse("an argument without a value", "check that this code compiles");
      }
      arguments.add(value);
      types.add(value.type());
    }
    if (isNullCheck(methods.candidates().get(0), arguments)) {
      return arguments.get(0);
    }
    Overloads.Choice choice = body.reading().calls().choose(methods.candidates(), types);
    if (choice == null) {
      throw place.refuse("a call to " + name + ": no single overload plainly takes " + types);
    }
    ExecutableElement method = choice.method();
    Value receiver = qualifier == null ? null : qualifier.value();
    if (Symbols.isStatic(method)) {
      Selections.checkPlain(receiver, place);
    } else if (methods.holder() != null) {
      receiver = body.self(methods.holder(), place);
    } else if (receiver == null) {
      // Lombok may yet make the method static.
      body.reading().compilation().await(Symbols.label(method));
    }
    List<Value> passed = choice.spreads() ? gather(method, arguments, place) : arguments;
    return body.reading()
        .calls()
        .call(receiver, method, passed, qualifier == null || !qualifier.isSuper(), place);
  }

  private static List<ExecutableElement> candidates(
      Body body, Selections.Qualifier qualifier, String name, Place place) {
    TypeElement type = qualifier.type();
    if (type == null) {
      throw place.refuse("a call to " + name + " on a value that is not a plain object");
    }
    boolean throughValue = qualifier.value() != null && !qualifier.isSuper();
    if (throughValue && Lombok.redirectsCalls(body.owner())) {
      throw place.refuse("a call to " + name + ", which @ExtensionMethod may redirect");
    }
    return body.names().methodsOf(type, name, throughValue ? type : null);
  }

  /** A null object makes {@code requireNonNull} throw, and a run that throws returns nothing. */
  private static boolean isNullCheck(ExecutableElement method, List<Value> arguments) {
    if (!method.getSimpleName().contentEquals("requireNonNull")
        || !Symbols.owner(method).getQualifiedName().contentEquals("java.util.Objects")
        || arguments.isEmpty()) {
      return false;
    }
    Value checked = arguments.get(0);
    return (checked.instance() != null || checked.isEnum())
        && (arguments.size() == 1 || Steps.isEmpty(arguments.get(1).code()));
  }

  /** Gathers the trailing arguments. Objects among them can only be evaluated, not used. */
  private static List<Value> gather(ExecutableElement method, List<Value> arguments, Place place) {
    int fixed = method.getParameters().size() - 1;
    ArrayType type = (ArrayType) method.getParameters().get(fixed).asType();
    boolean held = Typing.of(type) != null;
    List<Code> elements = new ArrayList<>();
    for (Value argument : arguments.subList(fixed, arguments.size())) {
      if (!held && argument.isArray()) {
        throw place.refuse("an array passed as " + type.getComponentType());
      }
      elements.add(
          held ? Typing.assign(argument, type.getComponentType(), place) : argument.code());
    }
    List<Value> passed = new ArrayList<>(arguments.subList(0, fixed));
    passed.add(
        Value.of(
            type, held ? new Code.ArrayOf(elements) : Steps.of(elements.toArray(new Code[0]))));
    return passed;
  }
}
