package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Constants g and GRAVITY, a parameter p with an accessor, a field gain and a method twice. */
final class FakeScope implements JavaScope {
  final Map<String, Kind> kinds =
      new HashMap<>(
          Map.of(
              "g",
              Kind.CONSTANT,
              "GRAVITY",
              Kind.CONSTANT,
              "p",
              Kind.PARAMETER,
              "p.speed()",
              Kind.PARAMETER,
              "gain",
              Kind.FIELD));
  final List<Operand> passed = new ArrayList<>();

  @Override
  public Kind kind(String name) {
    return kinds.getOrDefault(name, Kind.NONE);
  }

  @Override
  public Operand value(String name) {
    return kind(name) == Kind.CONSTANT
        ? Operand.constant(Term.of(Rational.of(9.8)), JavaType.DOUBLE)
        : Operand.varying(Term.variable(name), JavaType.FLOAT);
  }

  @Override
  public boolean hasMethod(String name) {
    return name.equals("twice") || name.equals("sin");
  }

  @Override
  public Operand call(String name, List<Operand> arguments) {
    passed.addAll(arguments);
    return Operand.varying(
        Term.computed(() -> name, arguments.stream().map(Operand::term).toList()), JavaType.DOUBLE);
  }

  @Override
  public List<String> knownNames(String qualifier) {
    return List.copyOf(kinds.keySet());
  }
}
