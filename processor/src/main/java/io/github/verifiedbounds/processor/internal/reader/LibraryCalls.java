package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Recognises the JDK's methods, and those of the classes that stand in for {@code Math}. */
final class LibraryCalls {
  private LibraryCalls() {}

  static boolean isMath(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Math")
        || type.getQualifiedName().contentEquals("java.lang.StrictMath");
  }

  /** Returns the row of the library table that a method stands for, and notes what that assumes. */
  static Library.@Nullable Overload find(Reading reading, ExecutableElement method) {
    TypeElement owner = Symbols.owner(method);
    boolean standIn = reading.reader().isMathClass(owner);
    boolean inJdk = Symbols.outer(owner) == null && Symbols.packageName(owner).equals("java.lang");
    if (!Symbols.isStatic(method) || !(standIn || inJdk)) {
      return null;
    }
    List<Library.Overload> overloads =
        Library.overloads(standIn ? "Math" : Symbols.name(owner), Symbols.name(method));
    Library.Overload found = null;
    for (Library.Overload overload : overloads) {
      if (matches(overload, method, standIn && overloads.size() == 1)) {
        found = overload;
      }
    }
    if (found != null && standIn) {
      reading
          .footprint()
          .assume(owner.getQualifiedName() + " behaves as Math does (-Abounds.math)");
    }
    if (found != null && found.function().isApproximate()) {
      reading.footprint().assume(accuracy(found.function()));
    }
    return found;
  }

  /** With {@code widening}, {@code FastMath.pow(double, int)} is what {@code Math.pow} would do. */
  private static boolean matches(
      Library.Overload overload, ExecutableElement method, boolean widening) {
    List<? extends VariableElement> parameters = method.getParameters();
    if (parameters.size() != overload.parameters().size()
        || !method.getReturnType().getKind().isPrimitive()
        || Typing.of(method.getReturnType()) != overload.result()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      TypeMirror type = parameters.get(i).asType();
      JavaType wanted = overload.parameters().get(i);
      boolean widens = widening && wanted == JavaType.DOUBLE && type.getKind() == TypeKind.INT;
      if (!Typing.isNumeric(type) || !(Typing.of(type) == wanted || widens)) {
        return false;
      }
    }
    return true;
  }

  private static String accuracy(Library function) {
    String name = "Math." + function.methodName();
    if (function.approximates() == null) {
      return name + " errs by at most a relative 3*2^-53 plus 2^-1073";
    }
    return name + " errs by at most " + Decimals.shortest(function.ulps()) + " ulp";
  }
}
