package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times Coq's {@code interval} tactic alone: neither start-up nor the kernel's check counts. */
final class CoqPeer {
  private static final Pattern SUCCESS =
      Pattern.compile("call (\\w+) ran for (\\S+) secs \\([^)]*\\) \\(success\\)");

  private CoqPeer() {}

  /** Returns the seconds for each claim that it proves, or nothing if Coq is not installed. */
  static Map<String, Double> time(List<Problems.Formula> formulas, Path folder)
      throws IOException, InterruptedException {
    if (!Command.isInstalled("coqc")) {
      return Map.of();
    }
    // The first proof pays for loading the tactic, so it is not one of those timed.
    StringBuilder script =
        new StringBuilder(
            """
        From Coq Require Import Reals.
        From Interval Require Import Tactic.
        Open Scope R_scope.
        Goal 3 <= PI. interval. Qed.
        """);
    for (Problems.Formula formula : formulas) {
      String hints = formula.coqHints();
      if (hints != null) {
        String tactic = hints.isEmpty() ? "interval" : "interval with (" + hints + ")";
        script.append(
            "Goal %s.\nintros. try (timeout 30 (time \"%s\" (%s))). Abort.\n"
                .formatted(goal(formula.claim()), formula.name(), tactic));
      }
    }
    Files.writeString(folder.resolve("Peer.v"), script);
    Command coq = Command.run(folder, List.of("coqc", "Peer.v"));
    if (coq.status() != 0) {
      throw new IOException("coqc failed; is the Interval library installed?\n" + coq.output());
    }
    return successes(coq.output());
  }

  /** Reads the times of the calls that succeeded. Coq breaks its long lines at any space. */
  static Map<String, Double> successes(String output) {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Matcher match = SUCCESS.matcher(output.replaceAll("\\s+", " ")); match.find(); ) {
      seconds.put(match.group(1), Double.parseDouble(match.group(2)));
    }
    return seconds;
  }

  /** The tactic cannot use side conditions or open ends, and wants a constant on one side. */
  static String goal(Claim claim) {
    StringBuilder goal = new StringBuilder();
    for (Variable variable : claim.variables()) {
      Term symbol = Term.variable(variable.name());
      goal.append(
          "forall %s, %s -> "
              .formatted(
                  write(symbol),
                  between(variable.range().lower(), symbol, variable.range().upper())));
    }
    if (claim.statement() instanceof Statement.Within within) {
      return goal + between(within.range().lower(), within.subject(), within.range().upper());
    }
    Statement.Comparison comparison = (Statement.Comparison) claim.statement();
    String relation = " " + comparison.relation().symbol() + " ";
    return goal
        + (PeerSyntax.isConstant(comparison.right())
            ? write(comparison.left()) + relation + write(comparison.right())
            : write(comparison.subject()) + relation + "0");
  }

  private static String between(@Nullable Term lower, Term middle, @Nullable Term upper) {
    return write(lower) + " <= " + write(middle) + " <= " + write(upper);
  }

  private static String write(@Nullable Term term) {
    return PeerSyntax.COQ.write(Objects.requireNonNull(term, "Coq is given bounded ranges only"));
  }
}
