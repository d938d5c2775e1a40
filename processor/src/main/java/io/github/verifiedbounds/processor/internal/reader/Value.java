package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An expression that has been read.
 *
 * @param type its static type
 * @param code what computes it; for an object, only the effects of evaluating it
 * @param instance the object that it stands for, if that is known
 * @param constant whether it is a constant expression (JLS 15.29)
 */
public record Value(TypeMirror type, Code code, @Nullable Instance instance, boolean constant) {
  static Value of(TypeMirror type, Code code) {
    return new Value(type, code, null, false);
  }

  static Value object(TypeMirror type, @Nullable Instance instance) {
    return new Value(type, Code.NOTHING, instance, false);
  }

  /** Says in words what a receiver is whose members cannot be reached. */
  static String describeUnknown(@Nullable Value receiver) {
    return receiver != null && receiver.isEnum()
        ? "an enum constant"
        : "an object that is not known";
  }

  /** Tells whether this is a primitive number. */
  public boolean isNumeric() {
    return Typing.isNumeric(type);
  }

  boolean isBoolean() {
    return type.getKind() == TypeKind.BOOLEAN;
  }

  boolean isArray() {
    return type.getKind() == TypeKind.ARRAY && code.type() == JavaType.ARRAY;
  }

  boolean isEnum() {
    return Typing.isEnum(type) && code.type() == JavaType.INT;
  }

  /** Tells whether the program holds the value, as opposed to an object that it knows by path. */
  boolean isModelled() {
    return code.type() != JavaType.VOID;
  }
}
