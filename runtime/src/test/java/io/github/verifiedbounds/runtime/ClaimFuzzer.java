package io.github.verifiedbounds.runtime;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explainer;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The target for Jazzer. Every input must end in a tagged error, or in a verdict that plain
 * evaluation at some points does not contradict. An input is {@code expr @ in @ more...}, where
 * each further part is a hypothesis or, after {@code let}, a definition. Each input is tried as
 * such a text, and as the choices of {@link ClaimGrammar}.
 */
public final class ClaimFuzzer {
  private static final int BITS = 128;
  private static final int SAMPLES = 12;
  private static final double[] PLAIN = {0, 1, -1, 0.5, -0.5, 2, -2, 0.125, 3, 10, -7, 1e-9, 1e9};

  private ClaimFuzzer() {}

  /** Called by Jazzer, in the folder that holds its corpus. */
  public static void fuzzerInitialize() throws IOException {
    List<String> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(Path.of("seed-" + i), seeds.get(i));
    }
  }

  /** Lists inputs that use the whole language, and those that once went wrong. */
  static List<String> seeds() throws IOException {
    try (InputStream in = ClaimFuzzer.class.getResourceAsStream("claims.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(byte[] input) {
    answer(new String(input, StandardCharsets.UTF_8));
    answer(ClaimGrammar.claim(input));
  }

  /** Returns the message that a user would get. */
  static String answer(String input) {
    String[] parts = input.split("@", -1);
    String in = parts.length < 2 || parts[1].isBlank() ? null : parts[1];
    List<String> where = new ArrayList<>();
    List<String> lets = new ArrayList<>();
    for (int i = 2; i < parts.length; i++) {
      String part = parts[i].strip();
      (part.startsWith("let ") ? lets : where).add(part.replaceFirst("^let ", ""));
    }
    Claim claim;
    Outcome outcome;
    try {
      claim = Formulas.claim(parts[0], in, where, lets);
      outcome = RealProver.prove(claim, Settings.DEFAULT, RealProver.DEFAULT_STEPS / 200);
    } catch (ClaimException e) {
      return Explanation.of(e).message("");
    }
    ClaimText text = new ClaimText(ClaimText.Form.FORMULA, parts[0], in, where, List.of());
    String message = Explainer.explain(text, claim, outcome).message("");
    if (isContradicted(claim, outcome)) {
      throw new AssertionError("unsound: " + input + "\n" + message);
    }
    return message;
  }

  private static boolean isContradicted(Claim claim, Outcome outcome) {
    List<Statement.Comparison> goals = claim.statement().comparisons();
    if (outcome instanceof Outcome.Refuted refuted && !goals.isEmpty()) {
      Map<String, Enclosure> point = Values.point(refuted.point(), BITS);
      if (all(goals, point) || anyFails(hypotheses(claim), point)) {
        return true;
      }
    }
    if (outcome instanceof Outcome.Undefined undefined && undefined.operation() != null) {
      boolean exact = undefined.point().stream().allMatch(Coordinate.Exact.class::isInstance);
      Map<String, Enclosure> point = Values.point(undefined.point(), BITS);
      return exact && Values.at(undefined.operation(), point, BITS) != null;
    }
    Random random = new Random(0);
    for (int i = 0; i < SAMPLES; i++) {
      Map<String, Enclosure> point = sample(claim, random);
      if (all(hypotheses(claim), point)) {
        Enclosure value = Values.at(claim.statement().subject(), point, BITS);
        if ((value != null && areApart(value, enclosure(outcome)))
            || (outcome instanceof Outcome.Proved && anyFails(goals, point))
            || (outcome instanceof Outcome.Vacuous && all(goals, point))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns what an outcome says of the subject at every allowed point. */
  private static Enclosure enclosure(Outcome outcome) {
    if (outcome instanceof Outcome.Refuted refuted && refuted.holding() != null) {
      return refuted.holding();
    }
    if (outcome instanceof Outcome.Undecided undecided) {
      return undecided.enclosure();
    }
    return outcome instanceof Outcome.Proved proved ? proved.enclosure() : Enclosure.ENTIRE;
  }

  private static Map<String, Enclosure> sample(Claim claim, Random random) {
    Map<String, Enclosure> point = new HashMap<>();
    for (Variable variable : claim.variables()) {
      Enclosure lower = Values.of(variable.range().lower(), BITS);
      Enclosure upper = Values.of(variable.range().upper(), BITS);
      double share = random.nextInt(9) / 8.0;
      double x =
          lower == null || upper == null || random.nextInt(4) == 0
              ? PLAIN[random.nextInt(PLAIN.length)]
              : (1 - share) * lower.upperDouble() + share * upper.lowerDouble();
      point.put(variable.name(), Double.isFinite(x) ? Enclosure.of(x, x) : Enclosure.ZERO);
    }
    return point;
  }

  private static List<Statement.Comparison> hypotheses(Claim claim) {
    List<Statement.Comparison> all = new ArrayList<>(claim.conditions());
    for (Variable variable : claim.variables()) {
      Term symbol = Term.variable(variable.name());
      all.addAll(new Statement.Within(symbol, variable.range()).comparisons());
    }
    return all;
  }

  private static boolean all(List<Statement.Comparison> all, Map<String, Enclosure> point) {
    return all.stream().allMatch(comparison -> certainly(true, comparison, point));
  }

  private static boolean anyFails(List<Statement.Comparison> all, Map<String, Enclosure> point) {
    return all.stream().anyMatch(comparison -> certainly(false, comparison, point));
  }

  private static boolean certainly(
      boolean truth, Statement.Comparison comparison, Map<String, Enclosure> point) {
    Enclosure gap = Values.at(comparison.subject(), point, BITS);
    if (gap == null) {
      return false;
    }
    for (int sign = gap.lower().signum(); sign <= gap.upper().signum(); sign++) {
      if (comparison.relation().holds(sign) != truth) {
        return false;
      }
    }
    return true;
  }

  private static boolean areApart(Enclosure a, Enclosure b) {
    return a.upper().compareTo(b.lower()) < 0 || b.upper().compareTo(a.lower()) < 0;
  }
}
