package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the names in ranges. */
final class RangeReader {
  private final Expander expander;

  /** One end of a range. */
  record End(Operand value, boolean open, Formula written) {}

  /** The ends of a range. A null end is infinite. */
  record Bounds(@Nullable End lower, @Nullable End upper) {}

  RangeReader(Expander expander) {
    this.expander = expander;
  }

  /** Binds a range whose ends may depend on variables. */
  Bounds bounds(RangeSyntax syntax) {
    if (syntax instanceof RangeSyntax.Ends ends) {
      return new Bounds(
          end(ends.lower(), ends.lowerOpen(), -1), end(ends.upper(), ends.upperOpen(), 1));
    }
    RangeSyntax.Tolerance tolerance = (RangeSyntax.Tolerance) syntax;
    TermTable table = expander.table();
    Operand centre = expander.expand(tolerance.centre());
    Operand given = expander.expand(tolerance.radius());
    Term radius = given.term();
    if (tolerance.percent()) {
      Term scaled = table.apply(Op.MULTIPLY, table.apply(Op.ABS, centre.term()), radius);
      radius = table.apply(Op.DIVIDE, scaled, table.number(100));
    }
    boolean constant = centre.constant() && given.constant();
    Formula written = centre.constant() ? tolerance.radius() : tolerance.centre();
    return new Bounds(
        new End(
            Operand.real(table.apply(Op.SUBTRACT, centre.term(), radius), constant),
            false,
            written),
        new End(
            Operand.real(table.apply(Op.ADD, centre.term(), radius), constant), false, written));
  }

  /** Binds a range whose ends must be constant. */
  Range range(RangeSyntax syntax) {
    Bounds bounds = bounds(syntax);
    End lower = bounds.lower();
    End upper = bounds.upper();
    return new Range(
        constant(lower),
        lower == null || lower.open(),
        constant(upper),
        upper == null || upper.open());
  }

  private static @Nullable Term constant(@Nullable End end) {
    if (end != null && !end.value().constant()) {
      throw end.written()
          .error(
              Tag.USAGE,
              "the ends of a range must be constant: for a bound that varies, write a comparison"
                  + " such as a <= t <= b");
    }
    return end == null ? null : end.value().term();
  }

  private @Nullable End end(Formula formula, boolean open, int side) {
    int sign = infinity(formula);
    if (sign == -side) {
      throw formula.error(
          Tag.VACUOUS,
          "no number is in this range: -inf can only be its lower end, and inf its upper");
    }
    return sign == side ? null : new End(expander.expand(formula), open, formula);
  }

  /** Returns the sign of a formula that is just an infinity, and 0 for any other. */
  int infinity(Formula formula) {
    List<Formula.Step> steps = formula.steps();
    boolean negated =
        steps.size() == 2
            && steps.get(1) instanceof Formula.Operator sign
            && sign.op() == Op.NEGATE;
    if ((steps.size() > 1 && !negated) || !(steps.get(0) instanceof Formula.Name use)) {
      return 0;
    }
    String name = use.name();
    if (!Builtins.isInfinity(name) || !(Builtins.isReserved(name) || expander.isFree(name))) {
      return (negated ? -1 : 1) * expander.javaInfinity(name);
    }
    if (expander.isJavaName(name)) {
      throw formula.error(
          Tag.NAME,
          "inf is both infinity and a Java name here: write infinity, or qualify the Java one");
    }
    return negated ? -1 : 1;
  }
}
