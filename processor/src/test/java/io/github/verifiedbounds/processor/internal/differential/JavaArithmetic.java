package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Java's own arithmetic, which notes where an integer wraps or a cast does not fit. */
final class JavaArithmetic implements Arithmetic {
  private static final Map<JavaType, Class<?>> CLASSES =
      Map.of(
          JavaType.INT,
          int.class,
          JavaType.LONG,
          long.class,
          JavaType.FLOAT,
          float.class,
          JavaType.DOUBLE,
          double.class);

  private boolean faulted;

  /** Tells whether the run met what makes a claim undefined. */
  boolean faulted() {
    return faulted;
  }

  static Object box(Number value, Class<?> type) {
    return switch (type.getName()) {
      case "boolean" -> (Object) (value.longValue() != 0);
      case "byte" -> (Object) value.byteValue();
      case "short" -> (Object) value.shortValue();
      case "int" -> (Object) value.intValue();
      case "float" -> (Object) value.floatValue();
      default -> value;
    };
  }

  static Number unbox(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1L : 0L;
    }
    if (value instanceof Double || value instanceof Float) {
      return ((Number) value).doubleValue();
    }
    return ((Number) value).longValue();
  }

  static Long compare(Operator operator, int sign) {
    boolean holds =
        switch (operator) {
          case LESS -> sign < 0;
          case AT_MOST -> sign <= 0;
          case GREATER -> sign > 0;
          case AT_LEAST -> sign >= 0;
          case EQUAL -> sign == 0;
          default -> sign != 0;
        };
    return holds ? 1L : 0L;
  }

  @Override
  public void fault() {
    faulted = true;
  }

  @Override
  public Object given(Number value) {
    return value;
  }

  @Override
  public Object literal(Code.Floating literal) {
    return literal.value();
  }

  @Override
  public Object apply(Code.Operation operation, List<Object> operands) {
    Operator operator = operation.operator();
    Object last = operands.get(operands.size() - 1);
    if (operands.get(0) instanceof Long left) {
      return operator.isComparison()
          ? compare(operator, left.compareTo((Long) last))
          : whole(operator, operation.type(), left, (Long) last);
    }
    double a = (Double) operands.get(0);
    double b = (Double) last;
    if (operator.isComparison()) {
      return (Double.isNaN(a) || Double.isNaN(b))
          ? (Long) (operator == Operator.UNEQUAL ? 1L : 0L)
          : compare(operator, a < b ? -1 : a > b ? 1 : 0);
    }
    // A double holds more than twice a float's digits, so rounding twice does no harm.
    double result =
        switch (operator) {
          case NEGATE -> -a;
          case ADD -> a + b;
          case SUBTRACT -> a - b;
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          case REMAINDER -> a % b;
          default -> throw new AssertionError(operator);
        };
    return convert(result, operation.type());
  }

  private Long whole(Operator operator, JavaType type, long a, long b) {
    BigInteger left = BigInteger.valueOf(a);
    BigInteger right = BigInteger.valueOf(b);
    if (b == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
      fault();
      throw new Interpreter.NoResult();
    }
    int distance = (int) b & (type == JavaType.LONG ? 63 : 31);
    return switch (operator) {
      case NEGATE -> fit(left.negate(), type);
      case ADD -> fit(left.add(right), type);
      case SUBTRACT -> fit(left.subtract(right), type);
      case MULTIPLY -> fit(left.multiply(right), type);
      case DIVIDE -> fit(left.divide(right), type);
      case REMAINDER -> a % b;
      case NOT -> type == JavaType.BOOLEAN ? 1 - a : ~a;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> wrap(a << distance, type);
      case SHIFT_RIGHT -> a >> distance;
      default -> type == JavaType.LONG ? a >>> distance : (int) a >>> distance;
    };
  }

  @Override
  public Object convert(Object value, JavaType type) {
    Number number = (Number) value;
    if (type.isFloating()) {
      return type == JavaType.FLOAT ? number.floatValue() : number.doubleValue();
    }
    if (value instanceof Long whole) {
      return fit(BigInteger.valueOf(whole), type);
    }
    double real = number.doubleValue();
    long cast = type == JavaType.LONG ? (long) real : wrap((int) real, type);
    faulted |=
        !Double.isFinite(real)
            || !new BigDecimal(real).toBigInteger().equals(BigInteger.valueOf(cast));
    return cast;
  }

  @Override
  public Object call(Code.LibraryCall call, List<Object> arguments) {
    Library.Overload overload = call.overload();
    Library function = overload.function();
    Class<?>[] types = overload.parameters().stream().map(CLASSES::get).toArray(Class<?>[]::new);
    Object[] boxed =
        IntStream.range(0, types.length)
            .mapToObj(i -> box((Number) arguments.get(i), types[i]))
            .toArray();
    Class<?> owner =
        switch (function) {
          case IS_NAN, IS_INFINITE, IS_FINITE, COMPARE, INTEGER_SIGNUM -> boxed[0].getClass();
          default -> call.site().text().startsWith("Strict") ? StrictMath.class : Math.class;
        };
    noteFaults(overload, arguments);
    try {
      return unbox(owner.getMethod(function.methodName(), types).invoke(null, boxed));
    } catch (InvocationTargetException e) {
      throw new Interpreter.NoResult();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private void noteFaults(Library.Overload overload, List<Object> arguments) {
    Object first = arguments.get(0);
    JavaType type = overload.result();
    switch (overload.function()) {
      case ABS -> faulted |= first.equals(type.min());
      case FLOOR_MOD -> faulted |= arguments.get(1).equals(0L);
      case FLOOR_DIV -> whole(Operator.DIVIDE, type, (Long) first, (Long) arguments.get(1));
      default -> {}
    }
  }

  private long fit(BigInteger exact, JavaType type) {
    long wrapped = wrap(exact.longValue(), type);
    faulted |= !exact.equals(BigInteger.valueOf(wrapped));
    return wrapped;
  }

  private static long wrap(long value, JavaType type) {
    return switch (type) {
      case BYTE -> (byte) value;
      case SHORT -> (short) value;
      case CHAR -> (char) value;
      case INT -> (int) value;
      default -> value;
    };
  }
}
