package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;

/**
 * A claim that may speak of Java values.
 *
 * @param inputs the parameters and fields that the terms and the code read
 * @param variables the real variables
 * @param conditions the other hypotheses, over the reals
 * @param goal what is claimed
 */
public record CodeClaim(
    List<Input> inputs,
    List<Variable> variables,
    List<Statement.Comparison> conditions,
    Goal goal) {
  /** Copies the lists. */
  public CodeClaim {
    inputs = List.copyOf(inputs);
    variables = List.copyOf(variables);
    conditions = List.copyOf(conditions);
  }

  /** What is claimed. */
  public sealed interface Goal {
    /** Returns the goal as a statement, for messages. */
    Statement statement();
  }

  /** A statement over the reals, in which nothing is rounded. */
  public record Formula(Statement statement) implements Goal {}

  /** The result of an {@link Invocation} lies in a range whose ends are rounded to its type. */
  public record ValueIn(Term value, Range range) implements Goal {
    @Override
    public Statement statement() {
      return new Statement.Within(value, range);
    }
  }

  /** The result of an {@link Invocation} is within a limit of the same code on exact reals. */
  public record Roundoff(Term value, Term limit) implements Goal {
    @Override
    public Statement statement() {
      return new Statement.Chain(
          Term.ZERO, Relation.AT_MOST, Term.variable("roundoff"), Relation.AT_MOST, limit);
    }
  }
}
