package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that the language itself defines. */
final class Builtins {
  static final String TO_RADIANS = "toRadians";
  static final String TO_DEGREES = "toDegrees";

  private static final Map<String, Op> FUNCTIONS = functions();

  private Builtins() {}

  private static Map<String, Op> functions() {
    Map<String, Op> functions = new HashMap<>();
    for (Op op : Op.values()) {
      if (op.arity() > 0 && Character.isLetter(op.symbol().charAt(0))) {
        functions.put(op.symbol().toLowerCase(Locale.ROOT), op);
      }
    }
    functions.put("log", Op.LN);
    return functions;
  }

  /** Returns the operation that a name calls, in any case and with "arc" for "a". */
  static @Nullable Op function(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Op op = FUNCTIONS.get(lower);
    if (op == null && lower.startsWith("arc") && FUNCTIONS.containsKey(inverted(lower))) {
      return FUNCTIONS.get("a" + lower.substring(3));
    }
    return op;
  }

  private static String inverted(String arcName) {
    return arcName.equals("arctan2") ? "tan" : arcName.substring(3);
  }

  static boolean isFunction(String name) {
    return function(name) != null
        || name.equalsIgnoreCase(TO_RADIANS)
        || name.equalsIgnoreCase(TO_DEGREES);
  }

  static boolean isPi(String name) {
    return name.equals("pi") || name.equals(Glyphs.PI) || name.equals(Glyphs.ITALIC_PI);
  }

  static boolean isInfinity(String name) {
    return name.equalsIgnoreCase("inf")
        || name.equalsIgnoreCase("infinity")
        || name.equals(Glyphs.INFINITY);
  }

  /** Tells whether a name is one that no variable, parameter or definition may take. */
  static boolean isReserved(String name) {
    return isPi(name) || name.equals("inf") || name.equals(Glyphs.INFINITY);
  }

  /** Refuses a call of a built-in function with the wrong number of arguments. */
  static void checkCount(Source source, Formula.Name call) {
    Op op = function(call.name());
    int arity = op == null ? 1 : op.arity();
    boolean open = op == Op.MIN || op == Op.MAX;
    if (open ? call.arguments() < arity : call.arguments() != arity) {
      String hint =
          op == Op.LN
              ? ": for another base, write ln(x)/ln(base)"
              : op == Op.ATAN ? ": for a point's angle, write atan2(y, x)" : "";
      throw source.error(
          Tag.NAME, call.position(), wrongCount(call, (open ? "at least " : "") + arity) + hint);
    }
  }

  static String wrongCount(Formula.Name call, String wanted) {
    String noun = wanted.equals("1") ? " argument" : " arguments";
    return call.name() + " takes " + wanted + noun + ", not " + call.arguments();
  }

  static List<String> names() {
    List<String> names = new ArrayList<>(FUNCTIONS.keySet());
    names.add(TO_RADIANS);
    names.add(TO_DEGREES);
    return names;
  }
}
