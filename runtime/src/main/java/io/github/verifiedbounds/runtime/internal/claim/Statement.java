package io.github.verifiedbounds.runtime.internal.claim;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** What a claim says of every point that its hypotheses allow. */
public sealed interface Statement {
  /** Returns the term whose enclosure a proof records. */
  Term subject();

  /** Returns the comparisons that together make up the statement. */
  List<Comparison> comparisons();

  /** Two terms, compared. */
  record Comparison(Term left, Relation relation, Term right) implements Statement {
    @Override
    public Term subject() {
      return Term.apply(Op.SUBTRACT, left, right);
    }

    @Override
    public List<Comparison> comparisons() {
      return List.of(this);
    }
  }

  /** Three terms, as in {@code a <= t < b}. */
  record Chain(Term left, Relation first, Term subject, Relation second, Term right)
      implements Statement {
    @Override
    public List<Comparison> comparisons() {
      return List.of(new Comparison(left, first, subject), new Comparison(subject, second, right));
    }
  }

  /** A term lies in a range. */
  record Within(Term subject, Range range) implements Statement {
    @Override
    public List<Comparison> comparisons() {
      List<Comparison> sides = new ArrayList<>();
      Term lower = range.lower();
      Term upper = range.upper();
      if (lower != null) {
        sides.add(
            new Comparison(
                subject, range.lowerOpen() ? Relation.GREATER : Relation.AT_LEAST, lower));
      }
      if (upper != null) {
        sides.add(
            new Comparison(subject, range.upperOpen() ? Relation.LESS : Relation.AT_MOST, upper));
      }
      return sides;
    }
  }

  /** A term is defined and bounded. */
  record Bounded(Term subject) implements Statement {
    @Override
    public List<Comparison> comparisons() {
      return List.of();
    }
  }
}
