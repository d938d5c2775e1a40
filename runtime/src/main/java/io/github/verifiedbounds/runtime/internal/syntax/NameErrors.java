package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The wording for names that cannot be bound. */
final class NameErrors {
  private NameErrors() {}

  /** Returns the error for a name that stands for nothing, among the given local names. */
  static ClaimException unknown(
      Source source,
      Formula.Name use,
      Collection<String> locals,
      Definitions definitions,
      JavaScope scope,
      boolean inDefinition) {
    String name = use.name();
    String stem = name.endsWith("()") ? name.substring(0, name.length() - 2) : name;
    boolean call = use.arguments() > 0 || !stem.equals(name);
    String message;
    if (use.arguments() == 0 && isFunction(stem, definitions, scope)) {
      message = stem + " is a function: give it its arguments, as in " + stem + "(x)";
    } else if (call && isValue(stem, locals, definitions, scope)) {
      message = stem + " is a value, not a function: write a product as " + stem + "*(x)";
    } else if (name.equals("e")) {
      message = "there is no built-in e: write exp(1) for Euler's number, and exp(x) for e^x";
    } else if (name.equalsIgnoreCase("pi")) {
      message =
          "unknown name " + name + ": write pi for the real number, or Math.PI for the double";
    } else if (Builtins.isInfinity(name)) {
      message = name + " is no number: it can only be the end of a range, as in [0, inf)";
    } else {
      message =
          (call ? "unknown function " : "unknown name ")
              + Source.brief(name)
              + advice(stem, call, locals, definitions, scope, inDefinition);
    }
    return source.error(Tag.NAME, use.position(), message);
  }

  private static boolean isFunction(String name, Definitions definitions, JavaScope scope) {
    return Builtins.isFunction(name)
        || definitions.find(name, true) != null
        || scope.hasMethod(name);
  }

  private static boolean isValue(
      String name, Collection<String> locals, Definitions definitions, JavaScope scope) {
    return locals.contains(name)
        || Builtins.isPi(name)
        || definitions.find(name, false) != null
        || scope.kind(name) != JavaScope.Kind.NONE;
  }

  private static String advice(
      String name,
      boolean call,
      Collection<String> locals,
      Definitions definitions,
      JavaScope scope,
      boolean inDefinition) {
    int dot = name.lastIndexOf('.');
    List<String> known = new ArrayList<>(scope.knownNames(name.substring(0, Math.max(dot, 0))));
    if (dot < 0) {
      known.addAll(definitions.names());
      known.addAll(call ? Builtins.names() : locals);
    }
    String qualifier = name.substring(0, dot + 1);
    String simple = name.substring(dot + 1);
    String near = Suggestions.nearest(simple, known);
    if (near != null && (simple.length() > 2 || near.equalsIgnoreCase(simple))) {
      return ": did you mean " + qualifier + near + "?";
    }
    String nearest = Suggestions.nearest(simple, known, Integer.MAX_VALUE - 1);
    String also = nearest == null ? "" : " (the nearest known name is " + qualifier + nearest + ")";
    if (dot >= 0) {
      return also + ": check its spelling and its import";
    }
    if (call) {
      return also + ": define it with @Let";
    }
    return inDefinition
        ? also + ": a definition sees no 'where' variable, so make it a parameter"
        : also
            + ": for a variable, give it a range, as in where = \""
            + Source.brief(name)
            + " in [0, 1]\"";
  }

  /** Returns the error for a {@code pi} that Java has in scope too. */
  static ClaimException twoPis(Source source, Formula.Name use) {
    String other = use.name().equals("pi") ? Glyphs.PI : "pi";
    return source.error(
        Tag.NAME,
        use.position(),
        use.name()
            + " is both the real number and a Java name here: write "
            + (other.equals("pi") ? other : "\\u03c0 (the Greek letter) or acos(-1)")
            + " for the number, and qualify the Java one with its class, as in MyClass."
            + use.name());
  }

  static ClaimException hidesConstant(Source source, int position, String name) {
    return source.error(
        Tag.NAME,
        position,
        "the definition of " + name + " would hide the Java constant " + name + ": rename one");
  }
}
