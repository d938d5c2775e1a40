package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns literals and compile-time constants into code. */
public final class Literals {
  private Literals() {}

  /** Returns the exact value of code that is a finite number, else null. */
  public static @Nullable Term exactValue(Code code) {
    if (code instanceof Code.Whole whole && whole.type() != JavaType.BOOLEAN) {
      return Term.of(whole.value());
    }
    return code instanceof Code.Floating floating && Double.isFinite(floating.value())
        ? Term.of(Rational.of(floating.value()))
        : null;
  }

  /** Tells whether code is the constant -0.0. */
  public static boolean isMinusZero(Code code) {
    return code instanceof Code.Floating floating && Double.compare(floating.value(), -0.0) == 0;
  }

  /** Returns the code for a boxed primitive, which the exact run takes as it is. */
  static Code ofConstant(Object value) {
    if (value instanceof Boolean flag) {
      return new Code.Whole(JavaType.BOOLEAN, flag ? 1 : 0);
    }
    if (value instanceof Character character) {
      return new Code.Whole(JavaType.CHAR, character);
    }
    Number number = (Number) value;
    if (value instanceof Double || value instanceof Float) {
      JavaType type = value instanceof Double ? JavaType.DOUBLE : JavaType.FLOAT;
      return new Code.Floating(type, number.doubleValue(), null);
    }
    JavaType type = value instanceof Long ? JavaType.LONG : JavaType.INT;
    if (value instanceof Byte || value instanceof Short) {
      type = value instanceof Byte ? JavaType.BYTE : JavaType.SHORT;
    }
    return new Code.Whole(type, number.longValue());
  }

  /** Returns the number that a floating literal spells, or null if the text is not that literal. */
  static @Nullable Term written(String source, Code.Floating literal) {
    if (literal.value() == 0) {
      // Its exponent may be of any size; that of any other literal is limited by its length.
      return Term.ZERO;
    }
    String text = source.replace("_", "").toLowerCase(Locale.ROOT);
    try {
      double parsed =
          literal.type() == JavaType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
      if (parsed != literal.value()) {
        return null;
      }
      if (text.endsWith("f") || text.endsWith("d")) {
        text = text.substring(0, text.length() - 1);
      }
      return Term.of(text.startsWith("0x") ? hexadecimal(text) : Rational.of(new BigDecimal(text)));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static Rational hexadecimal(String text) {
    int power = text.indexOf('p');
    int point = text.indexOf('.');
    BigInteger digits = new BigInteger(text.substring(2, power).replace(".", ""), 16);
    int exponent =
        Integer.parseInt(text.substring(power + 1)) - (point < 0 ? 0 : 4 * (power - point - 1));
    return Rational.of(digits).multiply(Rational.of(2).pow(exponent));
  }
}
