package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Java's types as the program has them, and the conversions between them (JLS 5). */
public final class Typing {
  private Typing() {}

  /** Returns the program's type, or null for an object. An enum is its ordinal. */
  public static @Nullable JavaType of(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> JavaType.BOOLEAN;
      case BYTE -> JavaType.BYTE;
      case SHORT -> JavaType.SHORT;
      case CHAR -> JavaType.CHAR;
      case INT -> JavaType.INT;
      case LONG -> JavaType.LONG;
      case FLOAT -> JavaType.FLOAT;
      case DOUBLE -> JavaType.DOUBLE;
      case ARRAY -> of(((ArrayType) type).getComponentType()) == null ? null : JavaType.ARRAY;
      default -> isEnum(type) ? JavaType.INT : null;
    };
  }

  /** Tells whether a type is a primitive number. */
  public static boolean isNumeric(TypeMirror type) {
    return type.getKind().isPrimitive() && type.getKind() != TypeKind.BOOLEAN;
  }

  /** Tells whether a type is the box of a primitive number. */
  public static boolean isBoxedNumber(TypeMirror type) {
    TypeElement declared = Symbols.classOf(type);
    return declared != null
        && Symbols.packageName(declared).equals("java.lang")
        && List.of("Double", "Float", "Long", "Integer", "Short", "Byte", "Character")
            .contains(Symbols.name(declared));
  }

  static boolean isEnum(TypeMirror type) {
    TypeElement declared = Symbols.classOf(type);
    return declared != null && declared.getKind() == ElementKind.ENUM;
  }

  static boolean isString(TypeMirror type) {
    TypeElement declared = Symbols.classOf(type);
    return declared != null && declared.getQualifiedName().contentEquals("java.lang.String");
  }

  /** Lists the constants of an enum, in order. */
  public static List<Element> enumConstants(TypeElement type) {
    List<Element> constants = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        constants.add(member);
      }
    }
    return constants;
  }

  /** Unary numeric promotion. */
  static JavaType promote(JavaType type) {
    return promote(type, JavaType.INT);
  }

  /** Binary numeric promotion. */
  static JavaType promote(JavaType left, JavaType right) {
    if (left == JavaType.DOUBLE || right == JavaType.DOUBLE) {
      return JavaType.DOUBLE;
    }
    if (left == JavaType.FLOAT || right == JavaType.FLOAT) {
      return JavaType.FLOAT;
    }
    return left == JavaType.LONG || right == JavaType.LONG ? JavaType.LONG : JavaType.INT;
  }

  static Code convert(Code code, JavaType type, Place place) {
    return code.type() == type ? code : new Code.Convert(type, code, place.site());
  }

  /** Converts a value to a type that the program holds, by assignment or by a cast. */
  static Code assign(Value value, TypeMirror target, Place place) {
    JavaType type = of(target);
    if (type != null && value.isNumeric() && isNumeric(target)) {
      return convert(value.code(), type, place);
    }
    if (type == value.code().type() && value.type().getKind() == target.getKind()) {
      return value.code();
    }
    throw place.refuse("a conversion from " + value.type() + " to " + target);
  }

  /** Returns the code of a number, refusing anything else. */
  static Code number(Value value, Place place) {
    if (!value.isNumeric()) {
      throw place.refuse(
          isBoxedNumber(value.type()) ? "a boxed number" : "arithmetic on " + value.type());
    }
    return value.code();
  }

  /** Returns the code of an array index or length. */
  static Code index(Value value, Place place) {
    if (promote(number(value, place).type()) != JavaType.INT) {
      throw place.refuse("an index of type " + value.type());
    }
    return convert(value.code(), JavaType.INT, place);
  }

  static Code zero(JavaType type) {
    return type.isFloating() ? new Code.Floating(type, 0, Term.ZERO) : new Code.Whole(type, 0);
  }
}
