package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes a term in the claim language. What does not fit a line or two becomes three dots. */
public final class TermPrinter {
  private static final int LENGTH = 160;
  private static final int DEPTH = 40;

  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGN = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  private final IdentityHashMap<Term, String> names = new IdentityHashMap<>();
  private final StringBuilder out = new StringBuilder();
  private boolean cut;

  private TermPrinter() {}

  /** Writes a term. */
  public static String print(Term term) {
    return print(term, List.of());
  }

  /** Writes a term, with the given constants by name. */
  public static String print(Term term, List<NamedValue> constants) {
    TermPrinter printer = new TermPrinter();
    for (NamedValue constant : constants) {
      printer.names.putIfAbsent(constant.value(), constant.name());
    }
    printer.write(term, SUM, 0);
    return printer.out.toString();
  }

  /** Writes a comparison, with the given constants by name. */
  public static String print(Statement.Comparison comparison, List<NamedValue> constants) {
    return print(comparison.left(), constants)
        + " "
        + comparison.relation().symbol()
        + " "
        + print(comparison.right(), constants);
  }

  /** Writes a range, with the given constants by name. */
  public static String print(Range range, List<NamedValue> constants) {
    Term lower = range.lower();
    Term upper = range.upper();
    return (range.lowerOpen() ? "(" : "[")
        + (lower == null ? "-inf" : print(lower, constants))
        + ", "
        + (upper == null ? "inf" : print(upper, constants))
        + (range.upperOpen() ? ")" : "]");
  }

  private void write(Term term, int context, int depth) {
    if (out.length() > LENGTH && !cut) {
      out.append("...");
      cut = true;
    }
    String name = names.get(term);
    if (cut) {
      return;
    }
    if (name != null) {
      out.append(name);
    } else if (term instanceof Term.Constant constant) {
      String text = Numerals.exact(constant.value());
      int level = text.contains("/") ? PRODUCT : text.startsWith("-") ? SIGN : ATOM;
      out.append(level < context ? "(" + text + ")" : text);
    } else if (term instanceof Term.Symbol symbol) {
      out.append(symbol.name());
    } else if (depth > DEPTH) {
      append("...");
    } else if (term instanceof Term.Apply apply) {
      int level = level(apply.op());
      append(level < context ? "(" : "");
      operation(apply, level, depth + 1);
      append(level < context ? ")" : "");
    } else {
      call(((Term.Computed) term).code().label(), term.arguments(), depth + 1);
    }
  }

  private void operation(Term.Apply apply, int level, int depth) {
    List<Term> arguments = apply.arguments();
    String symbol = apply.op().symbol();
    if (level == ATOM) {
      call(symbol, arguments, depth);
    } else if (level == SIGN) {
      append(symbol);
      write(arguments.get(0), POWER, depth);
    } else if (level == POWER) {
      write(arguments.get(0), ATOM, depth);
      append("^");
      write(arguments.get(1), SIGN, depth);
    } else {
      write(arguments.get(0), level, depth);
      append(level == SUM ? " " + symbol + " " : symbol);
      write(arguments.get(1), level + 1, depth);
    }
  }

  private void call(String name, List<Term> arguments, int depth) {
    append(name);
    for (int i = 0; i < arguments.size(); i++) {
      append(i == 0 ? "(" : ", ");
      write(arguments.get(i), SUM, depth);
    }
    append(arguments.isEmpty() ? "" : ")");
  }

  private void append(String text) {
    if (!cut) {
      out.append(text);
    }
  }

  private static int level(Op op) {
    return switch (op) {
      case ADD, SUBTRACT -> SUM;
      case MULTIPLY, DIVIDE -> PRODUCT;
      case NEGATE -> SIGN;
      case POW -> POWER;
      default -> ATOM;
    };
  }
}
