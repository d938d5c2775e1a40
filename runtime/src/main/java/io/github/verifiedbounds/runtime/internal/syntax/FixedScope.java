package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A scope in which each name stands for a given term. */
final class FixedScope implements JavaScope {
  private final Map<String, Term> names;

  FixedScope(Map<String, Term> names) {
    this.names = names;
  }

  @Override
  public Kind kind(String name) {
    return names.containsKey(name) ? Kind.PARAMETER : Kind.NONE;
  }

  @Override
  public Operand value(String name) {
    return Operand.varying(Objects.requireNonNull(names.get(name)), null);
  }

  @Override
  public boolean hasMethod(String name) {
    return false;
  }

  @Override
  public Operand call(String name, List<Operand> arguments) {
    throw new IllegalArgumentException("no method " + name);
  }

  @Override
  public List<String> knownNames(String qualifier) {
    return qualifier.isEmpty() ? List.copyOf(names.keySet()) : List.of();
  }
}
