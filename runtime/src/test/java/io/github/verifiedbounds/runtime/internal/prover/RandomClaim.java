package io.github.verifiedbounds.runtime.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A seeded claim on the edge of truth, with points at which to check its verdict. Most compare a
 * formula with its own value at its lowest sample, so that the bound is attained or barely missed.
 */
final class RandomClaim {
  private static final String[] POINTS = {
    "-1e9", "-40", "-pi", "-2", "-pi/2", "-1", "-0.75", "-1/3", "-1e-9", "0", "1e-30", "0.01",
    "0.25", "0.5", "pi/4", "1", "1.125", "sqrt(2)", "pi/2", "2", "2.75", "3", "pi", "5", "70",
    "1e20"
  };
  private static final int SAMPLES = 40;

  final List<String> where = new ArrayList<>();
  final List<Map<String, Enclosure>> samples = new ArrayList<>();
  final String text;
  final Claim claim;

  private final Random random;
  private final List<String> names;
  private final RandomFormulas formulas;
  private final List<List<String>> written = new ArrayList<>();

  /** Returns the claim of this seed, or of the next one if it holds a number past the limits. */
  static RandomClaim of(long seed) {
    try {
      return new RandomClaim(seed);
    } catch (ClaimException tooLarge) {
      assertEquals(Tag.LIMIT, tooLarge.tag(), tooLarge.getMessage());
      return of(seed + 1);
    }
  }

  private RandomClaim(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    names = List.of("x", "y", "z").subList(0, 1 + random.nextInt(7) / 3);
    formulas = new RandomFormulas(random, names);
    for (int i = 0; i < SAMPLES; i++) {
      samples.add(new HashMap<>());
      written.add(new ArrayList<>());
    }
    names.forEach(this::addRange);
    String formula = formulas.formula(2 + random.nextInt(3));
    while (random.nextInt(4) == 0) {
      where.add(
          formulas.formula(2)
              + formulas.oneOf(" < ", " <= ", " >= ", " > ", " == ", " != ")
              + formulas.formula(1));
    }
    text = statement(formula);
    Claim real = Formulas.claim(text, null, where, List.of());
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : real.variables()) {
      Grid grid =
          random.nextInt(5) == 0 ? Grid.values()[random.nextInt(Grid.values().length)] : Grid.REAL;
      variables.add(new Variable(variable.name(), variable.range(), grid));
    }
    claim = new Claim(variables, real.conditions(), real.statement());
  }

  private void addRange(String name) {
    int from = random.nextInt(POINTS.length - 1);
    int to = Math.min(POINTS.length - 1, from + 1 + random.nextInt(10));
    String lower = random.nextInt(14) == 0 ? "(-inf" : formulas.oneOf("[", "[", "(") + POINTS[from];
    String upper = random.nextInt(10) == 0 ? "inf)" : POINTS[to] + formulas.oneOf("]", "]", ")");
    where.add(name + " in " + lower + ", " + upper);
    from = lower.contains("inf") ? 0 : from;
    to = upper.contains("inf") ? POINTS.length - 1 : to;
    for (int i = 0; i < SAMPLES; i++) {
      int index = from + random.nextInt(to - from + 1);
      String point = POINTS[index];
      if (index < to && random.nextInt(3) == 0) {
        point += " + (" + POINTS[index + 1] + " - (" + point + "))*" + random.nextInt(64) + "/64";
      }
      samples.get(i).put(name, Reference.value(point));
      written.get(i).add(point);
    }
  }

  private String statement(String formula) {
    String relation = formulas.oneOf(" >= ", " >= ", " >= ", " > ", " > ", " != ", " == ");
    int kind = random.nextInt(10);
    if (kind < 3) {
      return kind == 0 ? formula : formula + relation + formulas.formula(2);
    }
    Claim hypotheses = Formulas.claim(formula, null, where, List.of());
    int lowest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLES; i++) {
      Enclosure value = Reference.value(hypotheses.statement().subject(), samples.get(i));
      if (value.defined()
          && value.lowerDouble() < least
          && Checks.surelyAllows(hypotheses, samples.get(i))) {
        least = value.lowerDouble();
        lowest = i;
      }
    }
    String bound = formula;
    for (int i = 0; i < names.size(); i++) {
      bound =
          bound.replaceAll("\\b" + names.get(i) + "\\b", "(" + written.get(lowest).get(i) + ")");
    }
    return formula
        + relation
        + bound
        + formulas.oneOf("", "", "", " + 1e-40", " - 1e-6", " - 0.25");
  }

  @Override
  public String toString() {
    return text
        + " where "
        + where
        + " on "
        + claim.variables().stream().map(Variable::grid).toList();
  }
}
