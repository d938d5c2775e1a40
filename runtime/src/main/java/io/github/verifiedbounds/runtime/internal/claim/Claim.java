package io.github.verifiedbounds.runtime.internal.claim;

import java.util.List;

/**
 * A statement with its hypotheses. The allowed points are those at which every variable is in its
 * range and every condition has a value and holds.
 */
public record Claim(
    List<Variable> variables, List<Statement.Comparison> conditions, Statement statement) {
  /** Copies the lists. */
  public Claim {
    variables = List.copyOf(variables);
    conditions = List.copyOf(conditions);
  }
}
