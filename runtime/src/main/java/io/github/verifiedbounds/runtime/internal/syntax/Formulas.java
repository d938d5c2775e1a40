package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads terms and claims that stand outside any Java code. */
public final class Formulas {
  private Formulas() {}

  /** Reads a term in which each given name stands for the given term. */
  public static Term term(String text, Map<String, Term> names) {
    return new Expander(Definitions.NONE, new FixedScope(names))
        .expand(ClaimReader.term(text))
        .term();
  }

  /** Reads a claim from the texts of its attributes and definitions. */
  public static Claim claim(
      String expr, @Nullable String in, List<String> where, List<String> lets) {
    Definitions definitions = Definitions.NONE.with(LetBlock.parse(lets), JavaScope.none());
    ClaimReader reader = new ClaimReader(definitions, JavaScope.none());
    Hypotheses hypotheses = reader.where(where);
    Statement statement = reader.statement(expr);
    if (in != null) {
      statement = ClaimReader.within(statement, reader.range(in));
    }
    return new Claim(hypotheses.variables(), hypotheses.conditions(), statement);
  }

  /** Returns the two ends of a valid range as they are written, or nothing for a tolerance. */
  public static List<String> writtenEnds(String range) {
    return RangeSyntax.parse(new Tokens(range)) instanceof RangeSyntax.Ends ends
        ? List.of(ends.lower().text(), ends.upper().text())
        : List.of();
  }

  /** Returns the centre of a valid range as it is written, or null unless it is a tolerance. */
  public static @Nullable String writtenCentre(String range) {
    return RangeSyntax.parse(new Tokens(range)) instanceof RangeSyntax.Tolerance tolerance
        ? tolerance.centre().text()
        : null;
  }

  /** Returns the one, two or three terms of a valid statement as they are written. */
  public static List<String> writtenTerms(String statement) {
    List<String> terms = new ArrayList<>();
    for (Formula formula : Phrase.parse(statement).terms()) {
      terms.add(formula.text());
    }
    return terms;
  }
}
