package io.github.verifiedbounds.processor.internal.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes random Java expressions. It tracks only a type that each can be assigned to, so the exact
 * types, promotions and overloads are left for javac and the reader to agree on.
 */
final class RandomExpressions {
  /** The types that a number can be assigned to, each to the next. */
  enum Width {
    INT,
    LONG,
    FLOAT,
    DOUBLE
  }

  /** A variable in scope; {@code type} is the keyword. */
  record Variable(String name, String type, boolean writable) {
    Width width() {
      return switch (type) {
        case "double" -> Width.DOUBLE;
        case "float" -> Width.FLOAT;
        case "long" -> Width.LONG;
        default -> Width.INT;
      };
    }
  }

  private static final String[] FUNCTIONS =
      "sin cos atan tanh cbrt floor ceil rint signum toRadians toDegrees sqrt exp log acos asin tan log10 log1p expm1 sinh cosh"
          .split(" ");

  private final Random random;
  private final List<Variable> variables;
  private final List<String> flags;
  private final boolean onInstance;

  /** The lists are the caller's, which changes them as scopes open and close. */
  RandomExpressions(
      Random random, List<Variable> variables, List<String> flags, boolean onInstance) {
    this.random = random;
    this.variables = variables;
    this.flags = flags;
    this.onInstance = onInstance;
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns an expression that can be assigned to the type. */
  String number(Width width, int depth) {
    if (depth <= 0 || random.nextInt(8) == 0) {
      return leaf(width);
    }
    int below = depth - 1;
    if (width != Width.INT && random.nextInt(8) == 0) {
      return number(Width.values()[random.nextInt(width.ordinal())], depth);
    }
    return switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4 ->
          "(" + number(width, below) + pick(" + ", " - ", " * ") + number(width, below) + ")";
      case 5 ->
          "("
              + number(width, below)
              + pick(" + ", " - ")
              + leaf(width)
              + pick(" * ", " - ")
              + leaf(width)
              + ")";
      case 6 -> "(" + number(width, below) + pick(" / ", " % ") + divisor(width, below) + ")";
      case 7 -> "(" + pick("-", "-", "+") + " " + number(width, below) + ")";
      case 8, 9 ->
          "("
              + condition(below)
              + " ? "
              + number(width, below)
              + " : "
              + number(width, below)
              + ")";
      case 10 -> cast(width, below);
      case 11 ->
          pick("Math.min(", "Math.max(", "max(")
              + number(width, below)
              + ", "
              + number(width, below)
              + ")";
      case 12 -> pick("Math.abs(", "half(", "Util.twice(") + number(width, below) + ")";
      case 13 -> sideEffect(width, below);
      case 14 -> switchExpression(width, below);
      default -> width == Width.DOUBLE ? real(below) : whole(width, below);
    };
  }

  String condition(int depth) {
    int below = depth - 1;
    return switch (random.nextInt(depth <= 0 ? 6 : 12)) {
      case 0 -> flags.isEmpty() ? "Util.ON" : flags.get(random.nextInt(flags.size()));
      case 6 -> "!(" + condition(below) + ")";
      case 7, 8 ->
          "(("
              + condition(below)
              + ")"
              + pick(" && ", " || ", " && ", " || ", " & ", " | ", " ^ ", " == ")
              + "("
              + condition(below)
              + "))";
      case 9 ->
          pick("Double.isNaN(", "Double.isInfinite(", "!Double.isFinite(")
              + number(Width.DOUBLE, below)
              + ")";
      default -> {
        Width width = random.nextInt(3) == 0 ? Width.INT : Width.DOUBLE;
        yield number(width, depth)
            + pick(" < ", " <= ", " > ", " >= ", " < ", " > ", " == ", " != ")
            + number(width, below);
      }
    };
  }

  /** Returns an assignment, an increment or a decrement of a variable no wider than the type. */
  String assignment(Width width, int depth) {
    Variable target = variable(width, true);
    if (target == null) {
      return "half(" + number(width, depth) + ")";
    }
    String name = target.name();
    boolean integral = target.width().compareTo(Width.LONG) <= 0;
    return switch (random.nextInt(8)) {
      case 0 -> pick(name + "++", name + "--", "++" + name, "--" + name);
      case 1, 2 -> name + " = (" + target.type() + ") " + number(target.width(), depth);
      case 3 -> name + pick(" /= ", " %= ") + divisor(target.width(), depth);
      case 4 ->
          name
              + (integral
                  ? pick(" &= ", " |= ", " ^= ", " <<= ", " >>= ", " >>>= ")
                      + pick("1", "3", "2L", "33")
                  : " *= 0.1");
      default ->
          name
              + pick(" += ", " -= ", " *= ")
              + number(random.nextBoolean() ? Width.DOUBLE : target.width(), depth);
    };
  }

  /** Returns an int from 0 to 2 or, now and then, beyond. */
  String index(int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> number(Width.INT, depth);
      case 1, 2, 3, 4 -> "Math.floorMod(" + number(Width.INT, depth) + ", 3)";
      case 5, 6 -> "(" + number(Width.INT, depth) + " & 1)";
      default -> pick("0", "1", "2");
    };
  }

  private String leaf(Width width) {
    Variable variable = random.nextInt(3) == 0 ? null : variable(width, false);
    if (variable != null) {
      return variable.name();
    }
    return switch (width) {
      case INT ->
          pick(
              "0",
              "1",
              "2",
              "3",
              "7",
              "(-2)",
              "10",
              "360",
              "'a'",
              "STEPS",
              "Util.SMALL",
              "TABLE.length",
              "Mode.HOLD.ordinal()");
      case LONG -> pick("1L", "5L", "(-3L)", "1_000_000_007L", "2", "STEPS");
      case FLOAT -> pick("0.1f", "0.5f", "2f", "1e-3f", "3", "Util.THIRD");
      case DOUBLE ->
          pick(
              "0.1",
              "0.5",
              "2.0",
              "1e-9",
              "0.3",
              "0x1.8p-1",
              "1_000.5",
              "0.0",
              "(-0.0)",
              "1",
              "0.7f",
              "Math.PI",
              "PI",
              "G",
              "ROOT",
              "LATE",
              "Util.K",
              "1e17",
              "360");
    };
  }

  private Variable variable(Width width, boolean writable) {
    List<Variable> fitting = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable.width().compareTo(width) <= 0 && (variable.writable() || !writable)) {
        fitting.add(variable);
      }
    }
    return fitting.isEmpty() ? null : fitting.get(random.nextInt(fitting.size()));
  }

  private String divisor(Width width, int depth) {
    return switch (random.nextInt(6)) {
      case 0 -> number(width, depth);
      case 1, 2 -> "(1 + Math.abs(" + number(width, depth) + "))";
      default ->
          width == Width.DOUBLE
              ? pick("0.1", "3", "360.0", "(2 * Math.PI)", "0.5")
              : pick("2", "3", "(-7)");
    };
  }

  private String cast(Width width, int depth) {
    String type =
        width == Width.INT
            ? pick("int", "int", "int", "short", "byte", "char")
            : width.name().toLowerCase(Locale.ROOT);
    return "((" + type + ") " + number(Width.DOUBLE, depth) + ")";
  }

  private String sideEffect(Width width, int depth) {
    return "(" + assignment(width, depth) + ")";
  }

  /** The results have one type: mixed ones are refused where that could choose an overload. */
  private String switchExpression(Width width, int depth) {
    String cast = "(" + width.name().toLowerCase(Locale.ROOT) + ") ";
    return "(switch (%s) { case 0 -> %s; case 1, STEPS -> { yield %s; } default -> %s; })"
        .formatted(
            number(Width.INT, 0).concat(" + 0"),
            cast + number(width, depth),
            cast + number(width, depth),
            cast + leaf(width));
  }

  private String real(int depth) {
    String first = number(Width.DOUBLE, depth);
    return switch (random.nextInt(14)) {
      case 0 ->
          "Math."
              + pick("atan2", "hypot", "copySign", "IEEEremainder")
              + "("
              + first
              + ", "
              + number(Width.DOUBLE, depth)
              + ")";
      case 1 ->
          "Math.pow(" + first + ", " + pick("2", "3", "0.5", "-1", "1.4", leaf(Width.INT)) + ")";
      case 2 ->
          pick(
              "Math.fma(" + first + ", " + leaf(Width.DOUBLE) + ", " + leaf(Width.DOUBLE) + ")",
              "Math.scalb(" + first + ", " + pick("-1070", "3", "-2") + ")");
      case 3 -> pick("TABLE[", "GRID[1][") + index(depth) + "]";
      case 4 ->
          pick("horner(TABLE, ", "Util.wrap(", "checked(", "sum(1, 0.1f, ", "ranged(")
              + first
              + ")";
      case 5 ->
          "Util.clamp(" + first + ", " + pick("-1", "0", "0.1") + ", " + pick("1", "2.5") + ")";
      case 6 ->
          onInstance
              ? pick(
                  "gain()",
                  "trim",
                  "bump(" + first + ")",
                  "scaled(" + first + ")",
                  "super.scaled(" + first + ")")
              : "power(" + first + ", 2)";
      case 7 -> "Math.sqrt(Math.abs(" + first + "))";
      default ->
          pick("Math.", "Math.", "StrictMath.")
              + FUNCTIONS[random.nextInt(random.nextBoolean() ? 11 : FUNCTIONS.length)]
              + "("
              + first
              + ")";
    };
  }

  private String whole(Width width, int depth) {
    Width integral = width == Width.INT ? width : Width.LONG;
    String first = number(integral, depth);
    return switch (random.nextInt(9)) {
      case 0 -> "(" + first + pick(" & ", " | ", " ^ ") + number(integral, depth) + ")";
      case 1 ->
          "(" + first + pick(" << ", " >> ", " >>> ") + pick("1", "2", "4L", "33", "(-1)") + ")";
      case 2 -> "(~" + first + ")";
      case 3 ->
          pick("Math.floorMod(", "Math.floorDiv(") + first + ", " + divisor(integral, depth) + ")";
      case 4 ->
          pick("Math.addExact(", "Math.subtractExact(", "Math.multiplyExact(")
              + first
              + ", "
              + leaf(integral)
              + ")";
      case 5 ->
          "Math.round(" + number(width == Width.INT ? Width.FLOAT : Width.DOUBLE, depth) + ")";
      case 6 ->
          pick(
              "Long.signum(" + first + ")",
              "Math.toIntExact(" + first + ")",
              "Double.compare(" + number(Width.DOUBLE, depth) + ", " + leaf(Width.DOUBLE) + ")");
      default -> "typeOf(" + number(Width.DOUBLE, depth) + ")";
    };
  }
}
