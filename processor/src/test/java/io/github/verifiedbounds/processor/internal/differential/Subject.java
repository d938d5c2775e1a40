package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One random method: as the JVM runs it, and as the reader saw it. */
final class Subject {
  private final Class<?> type;
  private final java.lang.reflect.Method compiled;
  private final RandomMethod method;
  private final CodeClaim claim;

  Subject(Class<?> type, String name, RandomMethod method, CodeClaim claim) {
    this.type = type;
    this.compiled =
        Stream.of(type.getDeclaredMethods())
            .filter(m -> m.getName().equals(name))
            .findFirst()
            .orElseThrow();
    this.method = method;
    this.claim = claim;
    compiled.setAccessible(true);
  }

  /** Returns the term for the method's result. */
  Term.Computed result() {
    return (Term.Computed) ((CodeClaim.ValueIn) claim.goal()).value();
  }

  /** Returns another claim about the same inputs. */
  CodeClaim claim(CodeClaim.Goal goal) {
    return new CodeClaim(claim.inputs(), List.of(), List.of(), goal);
  }

  Domain domain(String input) {
    return method.domains().get(input);
  }

  /** Returns a value for each input. */
  Map<String, Number> sample(Random random) {
    Map<String, Number> point = new TreeMap<>();
    new TreeMap<>(method.domains())
        .forEach((name, domain) -> point.put(name, domain.sample(random)));
    return point;
  }

  /** Returns what the JVM computes, as a Long or a Double, or null if the method throws. */
  Number run(Map<String, Number> point) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      Object self = constructor.newInstance();
      for (String name : List.of("gain", "count")) {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        field.set(self, JavaArithmetic.box(point.get("this." + name), field.getType()));
      }
      List<Object> arguments = new ArrayList<>();
      for (Parameter parameter : compiled.getParameters()) {
        arguments.add(argument(parameter, point));
      }
      return JavaArithmetic.unbox(compiled.invoke(self, arguments.toArray()));
    } catch (InvocationTargetException thrown) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object argument(Parameter parameter, Map<String, Number> point)
      throws ReflectiveOperationException {
    Class<?> type = parameter.getType();
    if (type.isEnum()) {
      return type.getEnumConstants()[point.get("mode.ordinal()").intValue()];
    }
    if (type.isRecord()) {
      Constructor<?> constructor = type.getDeclaredConstructor(double.class);
      constructor.setAccessible(true);
      return constructor.newInstance(point.get("wind.speed()"));
    }
    return JavaArithmetic.box(point.get(parameter.getName()), type);
  }

  @Override
  public String toString() {
    return method.source();
  }
}
