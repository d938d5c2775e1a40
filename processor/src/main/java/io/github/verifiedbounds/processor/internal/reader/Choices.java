package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The type of a {@code ?:} or a switch expression that has no target type (JLS 5.6, 15.25). */
final class Choices {
  private Choices() {}

  static TypeMirror commonType(Body body, List<Value> results, Place place) {
    Types types = body.reading().compilation().types();
    TypeMirror first = results.get(0).type();
    boolean same = true;
    for (Value result : results) {
      if (!result.isModelled()) {
        throw place.refuse("a choice between objects");
      }
      same &= types.isSameType(types.erasure(first), types.erasure(result.type()));
    }
    return same ? first : body.reading().reader().mirror(promoted(results, place));
  }

  private static JavaType promoted(List<Value> results, Place place) {
    JavaType wide = JavaType.INT;
    JavaType narrow = null;
    for (Value result : results) {
      JavaType type = Typing.number(result, place).type();
      wide = Typing.promote(wide, type);
      if (type != JavaType.INT || !result.constant()) {
        narrow = narrow == null ? type : join(narrow, type);
      }
    }
    if (wide != JavaType.INT || narrow == null || narrow == JavaType.INT) {
      return wide;
    }
    // A constant int that fits takes the narrow type of the others.
    for (Value result : results) {
      if (result.code().type() == JavaType.INT) {
        Integer constant = fold(result.code());
        if (constant == null) {
          throw place.refuse(
              "a choice between a " + narrow.keyword() + " and a constant expression",
              "cast the operands to one type");
        }
        if (constant < narrow.min() || constant > narrow.max()) {
          return JavaType.INT;
        }
      }
    }
    return narrow;
  }

  /** Returns the value of an int that is made of constants, sums, products and signs, else null. */
  private static @Nullable Integer fold(Code code) {
    if (code.type().isFloating() || code.type() == JavaType.LONG) {
      return null;
    }
    if (code instanceof Code.Whole whole) {
      return (int) whole.value();
    }
    if (code instanceof Code.Convert widening && widening.type() == JavaType.INT) {
      return fold(widening.operand());
    }
    if (!(code instanceof Code.Operation operation)) {
      return null;
    }
    Integer left = fold(operation.operands().get(0));
    Integer right = operation.operands().size() == 1 ? left : fold(operation.operands().get(1));
    if (left == null || right == null) {
      return null;
    }
    return switch (operation.operator()) {
      case NEGATE -> -left;
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      default -> null;
    };
  }

  private static JavaType join(JavaType left, JavaType right) {
    if (left == right) {
      return left;
    }
    boolean small =
        (left == JavaType.BYTE || left == JavaType.SHORT)
            && (right == JavaType.BYTE || right == JavaType.SHORT);
    return small ? JavaType.SHORT : JavaType.INT;
  }
}
