package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a proved enclosure into attributes that hold and stay close to those that failed. */
final class Repair {
  private static final int LONGEST = 120;

  private final Wording wording;
  private final Enclosure holding;
  private final Dyadic slack;

  Repair(Wording wording, Enclosure holding, Enclosure gap) {
    this.wording = wording;
    this.holding = holding;
    this.slack = gap.abs().lower().scale(-1);
  }

  /** Returns the attributes to paste, or null if the enclosure says nothing useful. */
  @Nullable String attributes() {
    Statement statement = wording.statement();
    ClaimText text = wording.text();
    if (text.form() == Form.ROUNDOFF) {
      Dyadic most = holding.abs().upper();
      return most.isFinite() ? "roundoff = \"" + Digits.outward(most, true, slack) + "\"" : null;
    }
    if (!holding.lower().isFinite() && !holding.upper().isFinite()) {
      return null;
    }
    String range = text.range();
    if (range != null) {
      Range claimed = statement instanceof Statement.Within within ? within.range() : null;
      String tolerance = claimed == null ? null : widened(claimed, ClaimText.oneLine(range));
      return "in = \""
          + (tolerance != null ? tolerance : end(claimed, false) + ", " + end(claimed, true))
          + "\"";
    }
    String written = ClaimText.oneLine(text.subject());
    if (text.form() != Form.FORMULA || statement == null || written.length() > LONGEST) {
      return null;
    }
    List<String> terms = Formulas.writtenTerms(written);
    if (statement instanceof Statement.Comparison comparison) {
      return comparison(comparison, terms);
    }
    return inRange(terms.get(terms.size() / 2), holding);
  }

  /** Keeps the centre of a tolerance, and finds a radius that reaches the whole enclosure. */
  private @Nullable String widened(Range claimed, String written) {
    String centreText = Formulas.writtenCentre(written);
    Enclosure lower = Values.of(claimed.lower(), Wording.BITS);
    Enclosure upper = Values.of(claimed.upper(), Wording.BITS);
    if (centreText == null || centreText.length() > LONGEST || lower == null || upper == null) {
      return null;
    }
    Enclosure centre = lower.add(upper, Wording.BITS).scale(-1);
    Enclosure radius = holding.subtract(centre, Wording.BITS).abs();
    boolean percent = written.endsWith("%") && !centre.containsZero();
    if (percent) {
      Enclosure hundred = Enclosure.point(Dyadic.of(100));
      radius = radius.multiply(hundred, Wording.BITS).divide(centre.abs(), Wording.BITS);
    }
    Dyadic most = radius.upper();
    return most.isFinite()
        ? centreText + " +- " + Digits.outward(most, true, most) + (percent ? "%" : "")
        : null;
  }

  /** Writes one end with its bracket, keeping the claimed end if the enclosure is inside it. */
  private String end(@Nullable Range claimed, boolean up) {
    Dyadic found = holding.end(up);
    if (claimed != null) {
      Term term = up ? claimed.upper() : claimed.lower();
      if (term == null) {
        return up ? "inf)" : "(-inf";
      }
      boolean open = up ? claimed.upperOpen() : claimed.lowerOpen();
      Enclosure value = Values.of(term, Wording.BITS);
      int room = value == null ? -1 : (up ? 1 : -1) * value.end(!up).compareTo(found);
      List<String> written = wording.writtenEnds();
      // A range on a Java value rounds its ends, which can close the room at an open one.
      boolean fits = open ? room > 0 && staysOpen(value, found) : room >= 0;
      if (fits && !written.isEmpty() && written.get(up ? 1 : 0).length() <= LONGEST) {
        return bracketed(written.get(up ? 1 : 0), open, up);
      }
      if (value != null && room > 0 && wording.text().form() == Form.JAVA_VALUE) {
        // The same range may bound a formula too, so it must not shrink.
        found = value.end(up);
      }
    }
    return bracketed(Digits.outward(found, up, slack), !found.isFinite(), up);
  }

  private boolean staysOpen(@Nullable Enclosure end, Dyadic found) {
    return wording.text().form() == Form.FORMULA
        || (end != null
            && end.lower().floatValue() != found.floatValue()
            && end.upper().floatValue() != found.floatValue());
  }

  private static String bracketed(String end, boolean open, boolean up) {
    return up ? end + (open ? ")" : "]") : (open ? "(" : "[") + end;
  }

  private @Nullable String comparison(Statement.Comparison comparison, List<String> sides) {
    Relation relation = comparison.relation();
    Enclosure right = number(comparison.right(), sides.get(1));
    Enclosure left = number(comparison.left(), sides.get(0));
    if (right != null) {
      return bounded(sides.get(0), holding.add(right, Wording.BITS), relation, -1);
    }
    if (left != null) {
      return bounded(sides.get(1), left.subtract(holding, Wording.BITS), relation, 1);
    }
    String other = sides.get(1);
    boolean isProduct = other.matches("[\\w.*/^(), ]+");
    return inRange(sides.get(0) + " - " + (isProduct ? other : "(" + other + ")"), holding);
  }

  /** Returns the value of a side that is plain arithmetic on numbers, and so free to change. */
  private static @Nullable Enclosure number(Term side, String written) {
    char first = written.charAt(written.startsWith("-") && written.length() > 1 ? 1 : 0);
    return Character.isDigit(first) || first == '.' ? Values.of(side, Wording.BITS) : null;
  }

  /** The sign is that of left minus right when the term is below the number that it is held to. */
  private @Nullable String bounded(String term, Enclosure values, Relation relation, int sign) {
    boolean up = relation.holds(sign);
    if (up == relation.holds(-sign)) {
      return inRange(term, values);
    }
    return values.end(up).isFinite()
        ? "expr = \""
            + term
            + (up ? " <= " : " >= ")
            + Digits.outward(values.end(up), up, slack)
            + "\""
        : null;
  }

  private String inRange(String term, Enclosure values) {
    return "expr = \""
        + term
        + "\", in = \""
        + bracketed(Digits.outward(values.lower(), false, slack), !values.lower().isFinite(), false)
        + ", "
        + bracketed(Digits.outward(values.upper(), true, slack), !values.upper().isFinite(), true)
        + "\"";
  }
}
