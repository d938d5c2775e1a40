package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the {@code where} texts of one claim into variables, ranges and side conditions. */
final class HypothesisReader {
  private final Expander expander;
  private final RangeReader ranges;
  private final Map<String, Range> variables = new LinkedHashMap<>();
  private final List<Statement.Comparison> conditions = new ArrayList<>();
  private final List<Hypotheses.Narrowing> narrowings = new ArrayList<>();

  HypothesisReader(Expander expander, RangeReader ranges) {
    this.expander = expander;
    this.ranges = ranges;
  }

  Hypotheses read(List<String> texts) {
    if (texts.size() > Limits.HYPOTHESES) {
      throw new ClaimException(
          Tag.LIMIT,
          "the claim has more than the limit of " + Limits.HYPOTHESES + " hypotheses: split it up");
    }
    List<Phrase> phrases = new ArrayList<>();
    for (String text : texts) {
      phrases.add(Phrase.parse(text));
    }
    for (Phrase phrase : phrases) {
      declareSubjects(phrase);
    }
    for (Phrase phrase : phrases) {
      RangeSyntax range = phrase.range();
      if (range != null) {
        membership(phrase.terms().get(0), range);
      } else if (!sizeAsRange(phrase)) {
        chain(phrase);
      }
    }
    List<Variable> declared = new ArrayList<>();
    for (Map.Entry<String, Range> entry : variables.entrySet()) {
      declared.add(new Variable(entry.getKey(), entry.getValue(), Grid.REAL));
    }
    return new Hypotheses(declared, conditions, narrowings);
  }

  /**
   * Declares the new names that a hypothesis bounds. A name that only serves as a bound, as in
   * {@code x <= LIMT}, is more likely a slip, and stays unknown.
   */
  private void declareSubjects(Phrase phrase) {
    List<Formula> terms = phrase.terms();
    if (phrase.range() != null) {
      declare(terms.get(0));
    } else if (terms.size() == 1) {
      throw terms
          .get(0)
          .error(
              Tag.SYNTAX,
              "a hypothesis is a range or a comparison, such as x in [0, 1] or x + y <= 1");
    } else if (terms.size() > 2) {
      for (Formula middle : terms.subList(1, terms.size() - 1)) {
        declare(middle);
      }
    } else if (phrase.relations().get(0) != Relation.UNEQUAL) {
      Formula sized = sized(phrase);
      if (sized != null) {
        declare(sized);
      }
      if (!declare(terms.get(0)) && !expander.mentionsVariable(terms.get(0))) {
        declare(terms.get(1));
      }
    }
  }

  /** Returns the x of a hypothesis such as {@code |x| <= 1}. */
  private static @Nullable Formula sized(Phrase phrase) {
    return phrase.terms().size() == 2 && Phrase.direction(phrase.relations().get(0)) == 1
        ? phrase.terms().get(0).insideBars()
        : null;
  }

  /** Reads {@code |x| <= 1} as a range, if x is a real variable and the bound is constant. */
  private boolean sizeAsRange(Phrase phrase) {
    Formula subject = sized(phrase);
    if (subject == null
        || !variables.containsKey(subject.bareName())
        || ranges.infinity(phrase.terms().get(1)) != 0) {
      return false;
    }
    Operand size = expander.expand(phrase.terms().get(1));
    if (size.constant()) {
      boolean open = !phrase.relations().get(0).holds(0);
      Term lower = expander.table().apply(Op.NEGATE, size.term());
      narrow(subject, new Range(lower, open, size.term(), open), true);
    }
    return size.constant();
  }

  private boolean declare(Formula formula) {
    String name = formula.bareName();
    if (name == null || !isSimple(name) || Builtins.isInfinity(name) || !expander.isFree(name)) {
      return false;
    }
    expander.declare(name);
    variables.put(name, Range.ALL);
    return true;
  }

  private static boolean isSimple(String name) {
    return name.indexOf('.') < 0 && name.indexOf('(') < 0 && name.indexOf('[') < 0;
  }

  private void membership(Formula subject, RangeSyntax syntax) {
    Operand value = expander.expand(subject);
    if (value.constant()) {
      refuseHiding(subject);
    }
    RangeReader.Bounds bounds = ranges.bounds(syntax);
    RangeReader.End lower = bounds.lower();
    RangeReader.End upper = bounds.upper();
    Range range = Range.ALL;
    if (lower != null) {
      range =
          bound(
              subject,
              value,
              lower.open() ? Relation.GREATER : Relation.AT_LEAST,
              lower.value(),
              range);
    }
    if (upper != null) {
      range =
          bound(
              subject,
              value,
              upper.open() ? Relation.LESS : Relation.AT_MOST,
              upper.value(),
              range);
    }
    boolean endless = lower == null && upper == null;
    if (endless) {
      assumeValue(subject);
    }
    narrow(subject, range, endless);
  }

  private void chain(Phrase phrase) {
    List<Formula> terms = phrase.terms();
    List<@Nullable Operand> values = new ArrayList<>();
    boolean constant = true;
    for (Formula term : terms) {
      Operand value = ranges.infinity(term) == 0 ? expander.expand(term) : null;
      constant &= value == null || value.constant();
      values.add(value);
    }
    Range[] found = new Range[terms.size()];
    Arrays.fill(found, Range.ALL);
    boolean[] finite = new boolean[terms.size()];
    for (int i = 0; i + 1 < terms.size(); i++) {
      Relation relation = phrase.relations().get(i);
      Operand left = values.get(i);
      Operand right = values.get(i + 1);
      if (left == null || right == null) {
        checkInfinity(terms.get(i), relation, terms.get(i + 1));
        finite[left == null ? i + 1 : i] = true;
      } else if (left.constant() && isVariable(terms.get(i + 1))) {
        found[i + 1] = bound(terms.get(i + 1), right, mirrored(relation), left, found[i + 1]);
      } else {
        found[i] = bound(terms.get(i), left, relation, right, found[i]);
      }
    }
    for (int i = 0; i < terms.size(); i++) {
      if (constant && values.get(i) != null) {
        refuseHiding(terms.get(i));
      }
      narrow(terms.get(i), found[i], finite[i]);
    }
  }

  private void checkInfinity(Formula left, Relation relation, Formula right) {
    int order = Integer.compare(ranges.infinity(left), ranges.infinity(right));
    if (order == 0 || !relation.holds(order)) {
      throw left.error(
          Tag.VACUOUS, "no number satisfies this: every number lies between -inf and inf");
    }
    Formula other = ranges.infinity(left) == 0 ? left : right;
    if (ranges.infinity(other) == 0) {
      assumeValue(other);
    }
  }

  /** All that an infinite bound says of a term is that it has a value. */
  private void assumeValue(Formula formula) {
    if (!isVariable(formula)) {
      Term term = expander.expand(formula).term();
      conditions.add(new Statement.Comparison(term, Relation.EQUAL, term));
    }
  }

  private static void refuseHiding(Formula constant) {
    String name = constant.bareName();
    if (name != null) {
      throw constant.error(
          Tag.NAME,
          name + " is a constant, and a range would hide it: give the variable another name");
    }
  }

  private boolean isVariable(Formula formula) {
    String name = formula.bareName();
    return name != null && (variables.containsKey(name) || expander.isJavaVariable(name));
  }

  /** Sets an end of a variable's range if the comparison is one, else notes a side condition. */
  private Range bound(
      Formula subject, Operand value, Relation relation, Operand limit, Range range) {
    if (!limit.constant() || relation == Relation.UNEQUAL || !isVariable(subject)) {
      conditions.add(new Statement.Comparison(value.term(), relation, limit.term()));
      return range;
    }
    boolean open = !relation.holds(0);
    return switch (Phrase.direction(relation)) {
      case 1 -> new Range(range.lower(), range.lowerOpen(), limit.term(), open);
      case -1 -> new Range(limit.term(), open, range.upper(), range.upperOpen());
      default -> Range.closed(limit.term(), limit.term());
    };
  }

  /** Records a range. One without ends still says that a Java value is finite. */
  private void narrow(Formula subject, Range range, boolean finite) {
    String name = subject.bareName();
    if (name == null
        || !isVariable(subject)
        || (range.lower() == null && range.upper() == null && !finite)) {
      return;
    }
    Range old = variables.get(name);
    if (old == null) {
      narrowings.add(new Hypotheses.Narrowing(name, range));
      return;
    }
    Term variable = expander.expand(subject).term();
    End lower =
        tighter(
            variable,
            new End(old.lower(), old.lowerOpen()),
            new End(range.lower(), range.lowerOpen()),
            true);
    End upper =
        tighter(
            variable,
            new End(old.upper(), old.upperOpen()),
            new End(range.upper(), range.upperOpen()),
            false);
    variables.put(name, new Range(lower.term(), lower.open(), upper.term(), upper.open()));
  }

  private record End(@Nullable Term term, boolean open) {}

  private End tighter(Term variable, End first, End second, boolean lower) {
    Term a = first.term();
    Term b = second.term();
    if (a == null || b == null) {
      return a == null ? second : first;
    }
    TermTable table = expander.table();
    Rational difference = table.exact(table.apply(Op.SUBTRACT, a, b));
    if (difference != null) {
      int order = lower ? difference.signum() : -difference.signum();
      return order > 0 || (order == 0 && first.open()) ? first : second;
    }
    if (first.open() != second.open()) {
      // Which end is the tighter is the prover's to find, so the strict one stays as a condition.
      Relation strict = lower ? Relation.GREATER : Relation.LESS;
      conditions.add(new Statement.Comparison(variable, strict, first.open() ? a : b));
    }
    return new End(table.apply(lower ? Op.MAX : Op.MIN, a, b), first.open() && second.open());
  }

  private static Relation mirrored(Relation relation) {
    return switch (relation) {
      case LESS -> Relation.GREATER;
      case AT_MOST -> Relation.AT_LEAST;
      case GREATER -> Relation.LESS;
      case AT_LEAST -> Relation.AT_MOST;
      case EQUAL, UNEQUAL -> relation;
    };
  }
}
