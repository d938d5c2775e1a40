package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import java.util.List;

/**
 * What the {@code where} texts of a claim say.
 *
 * @param variables the real variables that they introduce, in order of appearance
 * @param conditions what does not fit into the variables' ranges
 * @param narrowings ranges on Java variables, with their ends not yet rounded
 */
public record Hypotheses(
    List<Variable> variables, List<Statement.Comparison> conditions, List<Narrowing> narrowings) {
  /** Copies the lists. */
  public Hypotheses {
    variables = List.copyOf(variables);
    conditions = List.copyOf(conditions);
    narrowings = List.copyOf(narrowings);
  }

  /** A range on a Java variable. One variable may have several. */
  public record Narrowing(String name, Range range) {}
}
