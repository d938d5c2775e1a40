package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Op;

/** Finds the operation at which a value stops being a finite number. */
final class Blame {
  private Blame() {}

  /** Returns the first node on the way to a value that is not finite, at an evaluated point. */
  static Node culprit(Node value, Valuation point) {
    Node node = point.chosen(value);
    for (Node next = cause(node, point); !next.is(node); next = cause(node, point)) {
      node = next;
    }
    return node;
  }

  private static Node cause(Node node, Valuation point) {
    boolean nan = !point.of(node).hasNumbers() && node.type != Node.REAL;
    for (Node operand : node.operands) {
      Values values = point.of(operand);
      // An infinite operand is not itself to blame for a NaN, unless it is an overflow.
      if (!values.isDefined() && !(nan && operand.isConstant() && values.hasNumbers())) {
        return point.chosen(operand);
      }
    }
    return node;
  }

  /** Says what went wrong at a node of Java code, or at an input. */
  static String inCode(Node culprit, Valuation point) {
    String what = spell(point.of(culprit));
    if (culprit.isLeaf()) {
      return culprit.name + " has no range, so it can be " + what + ", and nothing stops that";
    }
    Site site = culprit.site;
    if (site == null) {
      return (culprit.isConstant() ? "a constant is " : "a rounded value is ") + what;
    }
    StringBuilder text = new StringBuilder(site.describe()).append(" is ").append(what);
    String joint = culprit.operands.length == 1 ? " for the operand " : " for the operands ";
    for (Node operand : culprit.operands) {
      text.append(joint).append(spell(point.of(operand)));
      joint = " and ";
    }
    return text.toString();
  }

  /** Says why an operation of the reals has no value. */
  static String inFormula(Op op) {
    return switch (op.domain()) {
      case NONZERO_DIVISOR -> "the divisor is zero";
      case NON_NEGATIVE -> "its argument is negative";
      case POSITIVE -> "its argument is not above zero";
      default -> "an argument is outside the domain of " + op.symbol();
    };
  }

  private static String spell(Values values) {
    if (!values.hasNumbers()) {
      return "NaN";
    }
    if (!values.isBounded()) {
      return values.nan ? "NaN or infinite" : values.hi < 0 ? "-Infinity" : "Infinity";
    }
    if (values.grid == Grid.INTEGER) {
      return Long.toString(values.least);
    }
    String number =
        values.grid == Grid.FLOAT
            ? Decimals.javaText((float) values.hi)
            : Decimals.javaText(values.hi);
    return values.isNumber() ? number : "about " + number;
  }
}
