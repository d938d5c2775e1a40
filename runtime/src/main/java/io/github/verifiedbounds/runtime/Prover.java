package io.github.verifiedbounds.runtime;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explainer;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.prover.RealProver;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves claims over the real numbers, written as in {@code @Bound}.
 *
 * <pre>{@code
 * Verdict verdict = Prover.create().where("x in [0, 1]").prove("x*(1-x)", "[0, 1/4]");
 * }</pre>
 *
 * <p>A prover is immutable, so threads can share it. Its budget counts steps, not seconds: a claim
 * gets the same verdict on every machine. If the thread is interrupted, a proof ends with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Prover {
  private final List<String> definitions;
  private final List<String> hypotheses;
  private final Settings settings;

  private Prover(List<String> definitions, List<String> hypotheses, Settings settings) {
    this.definitions = definitions;
    this.hypotheses = hypotheses;
    this.settings = settings;
  }

  /**
   * Returns a prover with the default budget, and no definitions or hypotheses.
   *
   * @return the prover
   */
  public static Prover create() {
    return new Prover(List.of(), List.of(), Settings.DEFAULT);
  }

  /**
   * Adds definitions, as {@code @Let} does. They are read when a claim is proved.
   *
   * @param definitions texts such as {@code "k = 0.514"} or {@code "r(x) = x - x^3/3"}
   * @return a prover with these and the earlier definitions
   */
  public Prover let(String... definitions) {
    return new Prover(joined(this.definitions, definitions), hypotheses, settings);
  }

  /**
   * Adds hypotheses, as {@code where} does. They are read when a claim is proved.
   *
   * @param hypotheses texts such as {@code "x in [0, 1]"} or {@code "x + y <= 1"}
   * @return a prover with these and the earlier hypotheses
   */
  public Prover where(String... hypotheses) {
    return new Prover(definitions, joined(this.hypotheses, hypotheses), settings);
  }

  /**
   * Sets the work that a claim may take before it is undecided.
   *
   * @param multiple a multiple of the default budget, from 1 to 1,000,000
   * @return a prover with that budget
   * @throws IllegalArgumentException if the multiple is outside that range
   */
  public Prover effort(int multiple) {
    Settings wanted = new Settings(0, 0, 0, multiple, false);
    try {
      Limits.check(wanted);
    } catch (ClaimException e) {
      throw refusal(e);
    }
    return new Prover(definitions, hypotheses, wanted);
  }

  /**
   * Decides a comparison. For a plain term, the claim is that it is defined and bounded.
   *
   * @param claim a text such as {@code "sin(x) <= x"} or {@code "exp(pi) - pi"}
   * @return the verdict
   * @throws IllegalArgumentException if a text is malformed or past a limit; the message opens with
   *     a tag such as {@code [Bound.Syntax]}
   */
  public Verdict prove(String claim) {
    return decide(claim, null);
  }

  /**
   * Decides whether a term lies in a range.
   *
   * @param term a text such as {@code "x*(1-x)"}
   * @param range a text such as {@code "[0, 1/4]"} or {@code "3.06 +- 1%"}
   * @return the verdict
   * @throws IllegalArgumentException as for {@link #prove(String)}
   */
  public Verdict prove(String term, String range) {
    return decide(term, Objects.requireNonNull(range, "range"));
  }

  private Verdict decide(String expr, @Nullable String range) {
    Objects.requireNonNull(expr, "claim");
    try {
      Claim claim = Formulas.claim(expr, range, hypotheses, definitions);
      Outcome outcome = RealProver.prove(claim, settings);
      ClaimText text = new ClaimText(ClaimText.Form.FORMULA, expr, range, hypotheses, List.of());
      return new Verdict(outcome, Explainer.explain(text, claim, outcome));
    } catch (ClaimException e) {
      if (e.tag() != Tag.VACUOUS) {
        throw refusal(e);
      }
      // Some empty ranges, such as [inf, 0], are plain to see before any search.
      Explanation words = Explanation.of(e);
      return new Verdict(new Outcome.Vacuous(words.summary(), List.of(), Work.NONE), words);
    }
  }

  private static IllegalArgumentException refusal(ClaimException error) {
    return new IllegalArgumentException(Explanation.of(error).message(""));
  }

  private static List<String> joined(List<String> earlier, String[] later) {
    List<String> all = new ArrayList<>(earlier);
    all.addAll(List.of(later));
    return List.copyOf(all);
  }
}
