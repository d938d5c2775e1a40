package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Locale;

/** Writes terms for the other tools, rewriting the functions that they lack. */
enum PeerSyntax {
  COQ,
  SOLLYA;

  String write(Term term) {
    if (term instanceof Term.Constant constant) {
      Rational value = constant.value();
      return value.isInteger() && value.signum() >= 0 ? value.toString() : "(" + value + ")";
    }
    if (term instanceof Term.Symbol symbol) {
      return this == COQ ? "v_" + symbol.name() : "x";
    }
    Object[] arguments = term.arguments().stream().map(this::write).toArray();
    return "(" + String.format(Locale.ROOT, template((Term.Apply) term), arguments) + ")";
  }

  private String template(Term.Apply term) {
    Op op = term.op();
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> "%s " + op.symbol() + " %s";
      case NEGATE -> "-%s";
      case PI -> this == COQ ? "PI" : "pi";
      case POW -> this == COQ ? coqPower(term.arguments().get(1)) : "%s^%s";
      default -> this == COQ ? coqFunction(op) : (op == Op.LN ? "log" : op.symbol()) + "(%s)";
    };
  }

  private static String coqPower(Term exponent) {
    if (exponent instanceof Term.Constant constant && constant.value().isInteger()) {
      return (constant.value().signum() < 0 ? "/ %s^" : "%s^") + constant.value().abs();
    }
    return "exp (%2$s * ln %1$s)";
  }

  private static String coqFunction(Op op) {
    return switch (op) {
      case ABS -> "Rabs %s";
      case MIN -> "(%1$s + %2$s - Rabs (%1$s - %2$s)) / 2";
      case MAX -> "(%1$s + %2$s + Rabs (%1$s - %2$s)) / 2";
      case ASIN -> "atan (%1$s / sqrt (1 - %1$s^2))";
      case ACOS -> "PI / 2 - " + coqFunction(Op.ASIN);
      case ATAN2 -> "2 * atan (%1$s / (sqrt (%1$s^2 + %2$s^2) + %2$s))";
      case SINH -> "(exp %1$s - exp (-%1$s)) / 2";
      case COSH -> "(exp %1$s + exp (-%1$s)) / 2";
      case TANH -> "1 - 2 / (exp (2 * %s) + 1)";
      default -> op.symbol() + " %s";
    };
  }

  static boolean isConstant(Term term) {
    return !(term instanceof Term.Symbol)
        && term.arguments().stream().allMatch(PeerSyntax::isConstant);
  }
}
