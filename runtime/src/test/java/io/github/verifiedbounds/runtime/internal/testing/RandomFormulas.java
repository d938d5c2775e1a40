package io.github.verifiedbounds.runtime.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded formulas over every function, rich in repeated subterms and notable numbers. */
public final class RandomFormulas {
  /** Multiplies the number of samples that the property tests take. */
  public static final int ROUNDS = Integer.getInteger("bounds.test.rounds", 1);

  private static final String[] NUMBERS = {
    "0", "1", "1", "2", "3", "(-1)", "(-2)", "0.5", "(-0.5)", "0.1", "(1/3)", "pi", "(pi/2)",
    "(-pi/4)", "sqrt(2)"
  };
  private static final String[] TOTAL = {
    "abs", "abs", "sin", "sin", "cos", "cos", "exp", "atan", "floor", "ceil", "cbrt", "expm1",
    "sinh", "cosh", "tanh", "asinh"
  };
  private static final String[] PARTIAL = {
    "sqrt", "sqrt", "ln", "tan", "asin", "acos", "log1p", "log2", "log10", "acosh", "atanh"
  };
  private static final String[] BINARY = {"min", "max", "min", "max", "hypot", "atan2", "pow"};
  private static final String[] EXPONENTS = {
    "2", "2", "2", "3", "4", "-1", "-2", "0.5", "1.5", "0"
  };

  private final Random random;
  private final List<String> variables;
  private final List<String> earlier = new ArrayList<>();

  /** Starts a series of formulas in these variables. */
  public RandomFormulas(Random random, List<String> variables) {
    this.random = random;
    this.variables = variables;
  }

  /** Returns a formula that nests at most so deep. */
  public String formula(int depth) {
    if (depth == 0 || random.nextInt(12) == 0) {
      return random.nextInt(4) == 0 ? number() : variables.get(random.nextInt(variables.size()));
    }
    if (!earlier.isEmpty() && random.nextInt(7) == 0) {
      return earlier.get(random.nextInt(earlier.size()));
    }
    String first = formula(depth - 1);
    String formula =
        switch (random.nextInt(16)) {
          case 0, 1 -> "(" + first + " + " + formula(depth - 1) + ")";
          case 2, 3, 4 -> "(" + first + " - " + formula(depth - 1) + ")";
          case 5, 6, 7 -> "(" + first + " * " + formula(depth - 1) + ")";
          case 8 -> "(" + first + " / " + formula(depth - 1) + ")";
          case 9, 10 -> "(" + first + "^" + oneOf(EXPONENTS) + ")";
          case 11 -> oneOf(BINARY) + "(" + first + ", " + formula(depth - 1) + ")";
          case 12 -> oneOf(PARTIAL) + "(" + first + ")";
          default -> oneOf(TOTAL) + "(" + first + ")";
        };
    earlier.add(formula);
    return formula;
  }

  /** Returns a notable number. */
  public String number() {
    return oneOf(NUMBERS);
  }

  /** Returns one of the texts. */
  public String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
