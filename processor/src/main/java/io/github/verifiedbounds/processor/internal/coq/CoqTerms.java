package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes terms over Coq's reals.
 *
 * <p>Coq's functions are total, so each partial operation adds a duty: a proposition under which
 * the Coq term equals ours. Functions that the Interval library lacks are written by an identity.
 */
final class CoqTerms {
  static final String JAVA_CODE = "it is about floating-point code, not the reals";

  private static final int LONGEST = 200_000;
  private static final int LARGEST_EXPONENT = 10_000;

  private final Map<String, String> variables;
  private final IdentityHashMap<Term, String> texts = new IdentityHashMap<>();
  private final Set<String> duties = new LinkedHashSet<>();
  private final Set<String> exponents = new LinkedHashSet<>();
  private final Set<String> rewrites = new LinkedHashSet<>();
  private long written;
  private boolean narrowed;

  /** Takes the Coq name of each variable. */
  CoqTerms(Map<String, String> variables) {
    this.variables = variables;
  }

  /** Lists the duties of all terms written so far. */
  List<String> duties() {
    return List.copyOf(duties);
  }

  /** Lists the equations by which exponents such as {@code 1+1} were replaced with integers. */
  List<String> exponents() {
    return List.copyOf(exponents);
  }

  /** Lists the tactics that replace the notable angles of all terms written so far. */
  List<String> rewrites() {
    return List.copyOf(rewrites);
  }

  /** Tells whether some duty asks for more than that our own term has a value. */
  boolean isNarrowed() {
    return narrowed;
  }

  String write(Term root) throws Unexportable {
    for (Term term : Terms.postOrder(List.of(root))) {
      if (!texts.containsKey(term)) {
        String text = node(term);
        written += text.length();
        if (text.length() > LONGEST || written > 200L * LONGEST) {
          throw new Unexportable("written out in full, it is too large");
        }
        texts.put(term, text);
      }
    }
    return text(root);
  }

  private String text(Term term) {
    return Objects.requireNonNull(texts.get(term));
  }

  private String node(Term term) throws Unexportable {
    if (term instanceof Term.Constant constant) {
      return number(constant.value());
    }
    if (term instanceof Term.Symbol symbol && variables.containsKey(symbol.name())) {
      return variables.get(symbol.name());
    }
    if (!(term instanceof Term.Apply apply)) {
      throw new Unexportable(JAVA_CODE);
    }
    List<Term> arguments = apply.arguments();
    if (arguments.isEmpty()) {
      return "PI";
    }
    String a = text(arguments.get(0));
    Term last = arguments.get(arguments.size() - 1);
    String b = text(last);
    if (apply.op() == Op.POW) {
      return power(arguments.get(0), last);
    }
    requireDomain(apply.op(), last, a, b);
    String rewrite = a.contains("PI") ? NotableAngle.rewrite(apply, a) : null;
    if (rewrite != null) {
      rewrites.add(rewrite);
    }
    return "(" + template(apply.op()).replace("#a", a).replace("#b", b) + ")";
  }

  static String number(Rational value) {
    String top = value.signum() < 0 ? "(" + value.numerator() + ")" : value.numerator().toString();
    return value.isInteger() ? top : "(" + top + " / " + value.denominator() + ")";
  }

  private static String template(Op op) throws Unexportable {
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> "#a " + op.symbol() + " #b";
      case NEGATE -> "- #a";
      case SQRT, EXP, LN, SIN, COS, TAN, ATAN -> op.symbol() + " #a";
      case ABS -> "Rabs #a";
      case MIN -> "(#a + #b - Rabs (#a - #b)) / 2";
      case MAX -> "(#a + #b + Rabs (#a - #b)) / 2";
      case FLOOR -> "IZR (Flocq.Core.Raux.Zfloor #a)";
      case CEIL -> "IZR (Flocq.Core.Raux.Zceil #a)";
      case HYPOT -> "sqrt (#a ^ 2 + #b ^ 2)";
      case ATAN2 -> "2 * atan (#a / (sqrt (#a ^ 2 + #b ^ 2) + #b))";
      case CBRT -> "#a / exp (ln (#a ^ 2) / 3)";
      case EXPM1 -> "exp #a - 1";
      case LOG1P -> "ln (1 + #a)";
      case LOG2 -> "ln #a / ln 2";
      case LOG10 -> "ln #a / ln 10";
      case ASIN -> "2 * atan (#a / (1 + sqrt (1 - #a ^ 2)))";
      case ACOS -> "PI / 2 - 2 * atan (#a / (1 + sqrt (1 - #a ^ 2)))";
      case SINH -> "(exp #a - exp (- #a)) / 2";
      case COSH -> "(exp #a + exp (- #a)) / 2";
      case TANH -> "1 - 2 / (exp (2 * #a) + 1)";
      case ASINH -> "ln (#a + sqrt (#a ^ 2 + 1))";
      case ACOSH -> "ln (#a + sqrt (#a ^ 2 - 1))";
      case ATANH -> "ln ((1 + #a) / (1 - #a)) / 2";
      default -> throw new Unexportable("Coq's Interval library has no " + op.symbol());
    };
  }

  private void requireDomain(Op op, Term last, String a, String b) {
    if (op == Op.CBRT) {
      narrowed = true;
      duties.add(a + " <> 0");
    }
    switch (op.domain()) {
      case NONZERO_DIVISOR -> {
        if (!(last instanceof Term.Constant divisor && divisor.value().signum() != 0)) {
          duties.add(b + " <> 0");
        }
      }
      case NOT_ORIGIN -> {
        // The half-angle formula fails on the negative x axis.
        narrowed = true;
        duties.add("0 < sqrt (" + a + " ^ 2 + " + b + " ^ 2) + " + b);
      }
      case NON_NEGATIVE -> duties.add("0 <= " + a);
      case POSITIVE -> duties.add("0 < " + a);
      case ABOVE_MINUS_ONE -> duties.add("-1 < " + a);
      case NONZERO_COSINE -> duties.add("cos " + a + " <> 0");
      case UNIT -> duties.addAll(List.of("-1 <= " + a, a + " <= 1"));
      case OPEN_UNIT -> duties.addAll(List.of("-1 < " + a, a + " < 1"));
      case FROM_ONE -> duties.add("1 <= " + a);
      case ALL, POWER -> {}
    }
  }

  private String power(Term base, Term exponent) throws Unexportable {
    String a = text(base);
    Enclosure value = Values.of(exponent, 256);
    if (value == null || !value.isPoint() || !value.lower().isInteger()) {
      narrowed = true;
      duties.add("0 < " + a);
      return "(exp (" + text(exponent) + " * ln " + a + "))";
    }
    double n = value.lower().doubleValue();
    if (Math.abs(n) > LARGEST_EXPONENT) {
      throw new Unexportable("it has an exponent beyond " + LARGEST_EXPONENT);
    }
    if (!(exponent instanceof Term.Constant)) {
      exponents.add(text(exponent) + " = " + (int) n);
    }
    if (n >= 0) {
      return "(" + a + " ^ " + (int) n + ")";
    }
    if (!(base instanceof Term.Constant number && number.value().signum() != 0)) {
      duties.add(a + " <> 0");
    }
    return "(/ " + a + " ^ " + (int) -n + ")";
  }

  /** Replaces everything but ASCII letters and digits by underscores. */
  static String identifier(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return plain.toString();
  }
}
