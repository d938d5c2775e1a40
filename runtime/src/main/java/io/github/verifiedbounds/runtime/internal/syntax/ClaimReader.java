package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Reads the texts of one claim. Each method throws {@link ClaimException} for a bad text. */
public final class ClaimReader {
  private final Expander expander;
  private final RangeReader ranges;

  /** Creates a reader for texts written where these definitions and Java names are in force. */
  public ClaimReader(Definitions definitions, JavaScope scope) {
    this.expander = new Expander(definitions, scope);
    this.ranges = new RangeReader(expander);
  }

  /** Reads the hypotheses. Call this first, since they declare the claim's variables. */
  public Hypotheses where(List<String> texts) {
    return new HypothesisReader(expander, ranges).read(texts);
  }

  /** Reads a comparison, a chain, a term with its range, or a term, which is to be bounded. */
  public Statement statement(String text) {
    Phrase phrase = Phrase.parse(text);
    List<Formula> formulas = phrase.terms();
    if (formulas.size() > 3) {
      throw formulas
          .get(3)
          .error(Tag.SYNTAX, "a chain has at most three terms: make this two claims");
    }
    List<Term> terms = new ArrayList<>();
    for (Formula formula : formulas) {
      terms.add(expander.expand(formula).term());
    }
    List<Relation> relations = phrase.relations();
    RangeSyntax range = phrase.range();
    if (range != null) {
      return new Statement.Within(terms.get(0), ranges.range(range));
    }
    return switch (terms.size()) {
      case 1 -> new Statement.Bounded(terms.get(0));
      case 2 -> new Statement.Comparison(terms.get(0), relations.get(0), terms.get(1));
      default ->
          new Statement.Chain(
              terms.get(0), relations.get(0), terms.get(1), relations.get(1), terms.get(2));
    };
  }

  /** Reads a range with constant ends. */
  public Range range(String text) {
    return ranges.range(RangeSyntax.parse(new Tokens(text)));
  }

  /** Reads a term that depends on no variable. */
  public Term constant(String text) {
    Formula formula = term(text);
    Operand value = expander.expand(formula);
    if (!value.constant()) {
      throw formula.error(Tag.USAGE, "this must be a constant, such as 1e-12 or 2^-40");
    }
    return value.term();
  }

  /** Lists the Java constants that the texts have used so far, in order of first use. */
  public List<NamedValue> constants() {
    return expander.constants();
  }

  /** Lists the definitions that the texts have used so far, as they are written. */
  public List<String> definitions() {
    return expander.definitions();
  }

  /** Returns the statement that a plain term lies in a range. */
  public static Statement within(Statement statement, Range range) {
    if (!(statement instanceof Statement.Bounded)) {
      throw new ClaimException(
          Tag.USAGE,
          "a comparison takes no range: remove 'in', or make the expression a plain term, as in"
              + " expr = \"a - b\", in = \"[0, 1]\"");
    }
    return new Statement.Within(statement.subject(), range);
  }

  static Formula term(String text) {
    Tokens tokens = new Tokens(text);
    Formula formula = TermParser.term(tokens);
    tokens.expect(Token.Kind.END, "the end of the term");
    return formula;
  }
}
