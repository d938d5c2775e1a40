package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.syntax.Numerals;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words why a claim is false, and what to write instead. */
final class Refutation {
  private final Wording wording;
  private final Outcome.Refuted refuted;

  Refutation(Wording wording, Outcome.Refuted refuted) {
    this.wording = wording;
    this.refuted = withValues(refuted, wording.statement());
  }

  /** On a large term, the search may have had no steps left to work out the values at its point. */
  private static Outcome.Refuted withValues(Outcome.Refuted found, @Nullable Statement statement) {
    Statement.Comparison broken = found.broken();
    if (statement == null || broken == null || found.gap().isBounded()) {
      return found;
    }
    Map<String, Enclosure> point = Values.point(found.point(), Wording.BITS);
    Enclosure value = Values.at(statement.subject(), point, Wording.BITS);
    Enclosure gap = Values.at(broken.subject(), point, Wording.BITS);
    return value == null || gap == null || gap.containsZero()
        ? found
        : new Outcome.Refuted(found.point(), value, broken, gap, found.holding(), found.work());
  }

  /** Gives the counterexample, the value there, and by how much it misses. */
  String evidence() {
    String place = Wording.place(refuted.point());
    String lead = place.isEmpty() ? "" : place + ", ";
    Statement.Comparison broken = refuted.broken();
    if (broken == null) {
      return refuted.value().isBounded()
          ? lead + wording.enclosed() + " is " + Digits.value(refuted.value())
          : "it grows beyond every bound"
              + (place.isEmpty() ? "" : " near " + Digits.point(refuted.point()));
    }
    if (wording.statement() instanceof Statement.Comparison) {
      return lead + sides(broken);
    }
    boolean subjectRight =
        wording.statement() instanceof Statement.Chain chain && broken.right() == chain.subject();
    Enclosure gap = subjectRight ? refuted.gap().negate() : refuted.gap();
    String bound = bound(broken, subjectRight);
    String value =
        lead
            + wording.enclosed()
            + " is "
            + value(subjectRight ? broken.right() : broken.left(), refuted.value(), gap);
    if (gap.containsZero()) {
      boolean below = broken.relation().holds(subjectRight ? 1 : -1);
      return value + ", which is not " + (below ? "below " : "above ") + bound;
    }
    return value
        + (gap.lower().signum() > 0 ? ", above " : ", below ")
        + bound
        + " by "
        + Digits.gap(gap);
  }

  private String bound(Statement.Comparison broken, boolean onLeft) {
    if (wording.text().form() == Form.ROUNDOFF) {
      return wording.range();
    }
    List<String> ends = wording.writtenEnds();
    if (!ends.isEmpty()) {
      return Wording.brief(ends.get(broken.relation().holds(onLeft ? 1 : -1) ? 1 : 0));
    }
    Term end = onLeft ? broken.left() : broken.right();
    String decimal = Values.shortDecimal(end, refuted.point());
    return decimal != null ? decimal : TermPrinter.print(end, wording.text().constants());
  }

  /** An enclosure cannot tell that a value is exactly 0.3, but fractions can. */
  private String value(Term term, Enclosure enclosure, Enclosure gap) {
    String decimal =
        wording.text().form() == Form.FORMULA ? Values.shortDecimal(term, refuted.point()) : null;
    return decimal != null ? decimal : Digits.value(enclosure, gap);
  }

  private String sides(Statement.Comparison broken) {
    Enclosure gap = refuted.gap();
    Map<String, Enclosure> point = Values.point(refuted.point(), Wording.BITS);
    Enclosure left = Values.at(broken.left(), point, Wording.BITS);
    Enclosure right = Values.at(broken.right(), point, Wording.BITS);
    if (right != null) {
      Enclosure implied = right.add(gap, Wording.BITS);
      left = left == null ? implied : left.intersect(implied);
    } else if (left != null) {
      right = left.subtract(gap, Wording.BITS);
    }
    if (gap.isZero()) {
      if (right != null && right.isPoint()) {
        return "both sides are " + value(broken.right(), right, gap);
      }
      return left == null
          ? "both sides are equal"
          : "both sides are " + value(broken.left(), left, gap);
    }
    if (gap.containsZero()) {
      return "left minus right is " + Digits.value(gap);
    }
    String miss = gap.lower().signum() > 0 ? "above " : "below ";
    if (left == null || right == null) {
      return "the left side is " + miss + "the right by " + Digits.gap(gap);
    }
    String other =
        broken.right() instanceof Term.Constant number
            ? TermPrinter.print(number)
            : "the right side (" + value(broken.right(), right, gap) + ")";
    return "the left side is "
        + value(broken.left(), left, gap)
        + ", "
        + miss
        + other
        + " by "
        + Digits.gap(gap);
  }

  /** Says what to do next. */
  List<String> advice() {
    List<String> advice = new ArrayList<>();
    Statement.Comparison broken = refuted.broken();
    if (broken != null && wording.text().form() == Form.FORMULA) {
      addRoundingHint(broken.right(), advice);
      addRoundingHint(broken.left(), advice);
    }
    Enclosure holding = refuted.holding();
    String repair =
        holding == null ? null : new Repair(wording, holding, refuted.gap()).attributes();
    if (repair != null) {
      advice.add("this holds: " + repair);
    } else if (advice.isEmpty()) {
      advice.add(
          refuted.point().isEmpty()
              ? "mend the claim, or what it describes"
              : "mend the claim or what it describes, or rule this point out with a hypothesis");
    }
    return advice;
  }

  /** Explains a miss that is just the distance from a decimal to its nearest double or float. */
  private void addRoundingHint(Term side, List<String> advice) {
    if (!(side instanceof Term.Constant number) || !advice.isEmpty()) {
      return;
    }
    Rational decimal = number.value();
    double nearest = decimal.doubleValue();
    float single = (float) nearest;
    if (missesBy(decimal, nearest)) {
      advice.add(roundingHint(decimal, "double", Decimals.shortest(nearest) + "d"));
    } else if (missesBy(decimal, single)) {
      advice.add(roundingHint(decimal, "float", Decimals.shortest(single) + "f"));
    }
  }

  private boolean missesBy(Rational decimal, double rounded) {
    if (!Double.isFinite(rounded)) {
      return false;
    }
    Rational error = Rational.of(rounded).subtract(decimal).abs();
    Enclosure gap = refuted.gap().abs();
    return gap.lower().signum() > 0
        && gap.lower().compareToRational(error) <= 0
        && gap.upper().compareToRational(error) >= 0;
  }

  private static String roundingHint(Rational decimal, String type, String literal) {
    return "in a formula, "
        + Numerals.exact(decimal)
        + " is exact, but a Java "
        + type
        + " holds the nearest binary number: write "
        + literal
        + " to mean that";
  }
}
