package io.github.verifiedbounds.runtime.internal.fp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each operator, cast and library method against the JVM's own result. */
class TransferTest {
  private static final int TRIALS = 1500;
  private static final Site SITE = new Site("T.java", 1, "");
  private static final List<JavaType> NUMBERS =
      List.of(JavaType.INT, JavaType.LONG, JavaType.FLOAT, JavaType.DOUBLE);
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

  private final RandomValues random = new RandomValues(new Random(1));

  private interface Model {
    Node build(Run run, Node[] operands);
  }

  /** Returns null where Java throws, or an integer does not fit. */
  private interface Oracle {
    Object compute(Number[] operands);
  }

  static Stream<java.lang.reflect.Method> jdkMethods() {
    return Stream.of(
            Math.class, StrictMath.class, Integer.class, Long.class, Float.class, Double.class)
        .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
        .filter(method -> overload(method) != null);
  }

  @ParameterizedTest
  @MethodSource("jdkMethods")
  void libraryMethods(java.lang.reflect.Method method) {
    Library.Overload overload = overload(method);
    check(
        overload.parameters(),
        (run, operands) ->
            new LibraryCalls(run, new Operations(run)).call(overload, SITE, operands),
        operands -> invoke(method, operands));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "NEGATE",
        "ADD",
        "SUBTRACT",
        "MULTIPLY",
        "DIVIDE",
        "REMAINDER",
        "LESS",
        "AT_LEAST",
        "EQUAL",
        "UNEQUAL"
      })
  void floatingOperators(Operator operator) {
    check(
        List.of(JavaType.DOUBLE, JavaType.DOUBLE),
        model(operator),
        all -> ofDoubles(operator, all[0].doubleValue(), all[1].doubleValue()));
    check(
        List.of(JavaType.FLOAT, JavaType.FLOAT),
        model(operator),
        all -> ofFloats(operator, all[0].floatValue(), all[1].floatValue()));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "NEGATE",
        "NOT",
        "ADD",
        "SUBTRACT",
        "MULTIPLY",
        "DIVIDE",
        "REMAINDER",
        "AND",
        "OR",
        "XOR",
        "SHIFT_LEFT",
        "SHIFT_RIGHT",
        "SHIFT_RIGHT_UNSIGNED",
        "LESS",
        "EQUAL"
      })
  void integerOperators(Operator operator) {
    for (JavaType type : List.of(JavaType.INT, JavaType.LONG)) {
      check(
          List.of(type, type),
          model(operator),
          all -> ofIntegers(operator, type, all[0].longValue(), all[1].longValue()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BYTE", "CHAR", "INT", "LONG", "FLOAT", "DOUBLE"})
  void casts(JavaType to) {
    for (JavaType from : NUMBERS) {
      check(
          List.of(from),
          (run, operands) -> new Operations(run).convert(to, SITE, operands[0]),
          all -> cast(all[0], to));
    }
  }

  private static Model model(Operator operator) {
    return (run, operands) -> new Operations(run).apply(operator, SITE, operands[0], operands[1]);
  }

  private void check(List<JavaType> types, Model model, Oracle oracle) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Run run = new Run(new Graph(false), new Budget(Settings.DEFAULT));
      Values[] point = types.stream().map(random::point).toArray(Values[]::new);
      Node[] operands = new Node[point.length];
      Number[] numbers = new Number[point.length];
      for (int i = 0; i < point.length; i++) {
        JavaType type = types.get(i);
        operands[i] =
            trial % 4 == i
                ? run.graph.constant(type, point[i])
                : run.graph.leaf(
                    Kind.INPUT, type, random.around(point[i], type), Integer.toString(i));
        numbers[i] = box(point[i]);
      }
      Node result = model.build(run, operands);
      Node returns = run.state.path.reach;
      for (Fault fault : run.faults) {
        returns = run.graph.and(returns, run.graph.not(fault.when()));
      }
      Cone cone = new Cone(run.graph, result, returns);
      Values[] leaves =
          Stream.of(cone.leaves)
              .map(
                  leaf ->
                      leaf.kind == Kind.INPUT ? point[Integer.parseInt(leaf.name)] : leaf.values)
              .toArray(Values[]::new);
      Propagation state = new Propagation(cone, run.budget);
      String where = types + " " + Arrays.toString(numbers);
      // Each value is also cut down to its range over the wider sets, so those are tested too.
      assertTrue(state.evaluate(Box.of(leaves), true), where);
      Object expected = oracle.compute(numbers);
      assertTrue(
          state.of(returns).isPoint() && state.of(returns).isTrue() == (expected != null), where);
      if (expected != null) {
        Values found = state.of(result);
        Values actual = unbox(expected);
        assertTrue(actual.isWithin(found), () -> where + ": " + expected + " is not in " + found);
        assertTrue(
            found.isPoint() || mayBeOpen(result, point, found, actual),
            () -> where + ": " + found + " is too wide");
      }
    }
  }

  /** A NaN's sign and bits are unspecified; so are the last bits of an approximate method. */
  private static boolean mayBeOpen(Node result, Values[] point, Values found, Values actual) {
    if (result.kind != Kind.APPROXIMATE) {
      return Stream.of(point).anyMatch(operand -> operand.nan);
    }
    double last = point[point.length - 1].magnitude();
    boolean unspecified =
        (result.function == Library.POW && last > 0x1p31)
            || (result.function == Library.TO_DEGREES && last > 9e305);
    return unspecified
        || (!found.nan && found.width() <= 16 * Math.ulp(actual.lo))
        || actual.magnitude() > 0x1p1023;
  }

  private static Library.Overload overload(java.lang.reflect.Method method) {
    return Library.overloads(method.getDeclaringClass().getSimpleName(), method.getName()).stream()
        .filter(
            overload ->
                overload.parameters().stream()
                    .map(CLASSES::get)
                    .toList()
                    .equals(List.of(method.getParameterTypes())))
        .findFirst()
        .orElse(null);
  }

  private static Object invoke(java.lang.reflect.Method method, Number[] operands) {
    boolean least =
        operands[0].equals(
            method.getReturnType() == int.class ? (Object) Integer.MIN_VALUE : Long.MIN_VALUE);
    if (least
        && (method.getName().equals("abs")
            || (method.getName().equals("floorDiv") && operands[1].longValue() == -1))) {
      return null;
    }
    try {
      return method.invoke(null, (Object[]) operands);
    } catch (InvocationTargetException thrown) {
      return null;
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static Object ofDoubles(Operator operator, double a, double b) {
    return switch (operator) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS -> a < b;
      case AT_LEAST -> a >= b;
      case EQUAL -> a == b;
      default -> a != b;
    };
  }

  private static Object ofFloats(Operator operator, float a, float b) {
    return switch (operator) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default -> ofDoubles(operator, a, b);
    };
  }

  private static Object ofIntegers(Operator operator, JavaType type, long a, long b) {
    BigInteger left = BigInteger.valueOf(a);
    BigInteger right = BigInteger.valueOf(b);
    boolean isInt = type == JavaType.INT;
    return switch (operator) {
      case NEGATE -> fit(left.negate(), type);
      case NOT -> ~a;
      case ADD -> fit(left.add(right), type);
      case SUBTRACT -> fit(left.subtract(right), type);
      case MULTIPLY -> fit(left.multiply(right), type);
      case DIVIDE -> b == 0 ? null : fit(left.divide(right), type);
      case REMAINDER -> b == 0 ? null : a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> isInt ? (int) a << b : a << b;
      case SHIFT_RIGHT -> isInt ? (int) a >> b : a >> b;
      case SHIFT_RIGHT_UNSIGNED -> isInt ? (int) a >>> b : a >>> b;
      case LESS -> a < b;
      default -> a == b;
    };
  }

  private static Object cast(Number value, JavaType to) {
    if (to.isFloating()) {
      return to == JavaType.FLOAT ? (Object) value.floatValue() : value.doubleValue();
    }
    if (value instanceof Integer || value instanceof Long) {
      return fit(BigInteger.valueOf(value.longValue()), to);
    }
    return Double.isFinite(value.doubleValue())
        ? fit(new BigDecimal(value.doubleValue()).toBigInteger(), to)
        : null;
  }

  private static Long fit(BigInteger value, JavaType type) {
    boolean fits =
        value.bitLength() < Long.SIZE
            && type.min() <= value.longValue()
            && value.longValue() <= type.max();
    return fits ? value.longValue() : null;
  }

  private static Number box(Values point) {
    if (point.grid == Grid.INTEGER) {
      return (int) point.least == point.least ? (Number) (int) point.least : (Number) point.least;
    }
    double value = point.nan ? Double.NaN : point.lo;
    return point.grid == Grid.FLOAT ? (Number) (float) value : (Number) value;
  }

  private static Values unbox(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? Values.TRUE : Values.FALSE;
    }
    Number number = (Number) value;
    return value instanceof Float || value instanceof Double
        ? Values.point(value instanceof Float ? Grid.FLOAT : Grid.DOUBLE, number.doubleValue())
        : Values.whole(number.longValue(), number.longValue());
  }
}
