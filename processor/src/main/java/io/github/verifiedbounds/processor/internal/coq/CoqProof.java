package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * The proof script of a theorem. It tries the Interval library with the settings that our own proof
 * suggests, and then Coq's algebraic tactics, for bounds that are attained.
 */
final class CoqProof {
  private static final int QUICK_SECONDS = 10;
  private static final int PATIENT_SECONDS = 120;

  private CoqProof() {}

  /** Takes the Coq names of the variables that have bounded ranges. */
  static String script(List<String> variables, Work work) {
    List<String> hints = hints(variables, work);
    List<String> attempts = new ArrayList<>();
    attempts.add("bounds ltac:(interval)");
    for (String hint : hints) {
      attempts.add(
          "timeout " + QUICK_SECONDS + " (bounds ltac:(idtac; interval with (" + hint + ")))");
    }
    attempts.add("timeout " + QUICK_SECONDS + " (solve [lra | field; lra | nra])");
    if (!variables.isEmpty()) {
      attempts.add(
          "timeout "
              + PATIENT_SECONDS
              + " (bounds ltac:(idtac; interval with ("
              + hints.get(0)
              + ")))");
    }
    return Markup.resource(CoqProof.class, "proof.v.txt")
        .replace("ATTEMPTS", String.join("\n  | ", attempts));
  }

  private static List<String> hints(List<String> variables, Work work) {
    // Coq's own floats are fastest, and it uses them when no precision is given.
    int bits = work.bits() <= 53 ? 0 : work.bits() + 32;
    String precision = bits == 0 ? "" : ", i_prec " + bits;
    String higher = "i_prec " + Math.max(128, 2 * bits);
    if (variables.isEmpty()) {
      return List.of("i_prec " + Math.max(80, bits), higher, "i_prec " + Math.max(1100, 4 * bits));
    }
    StringBuilder split = new StringBuilder();
    for (String variable : variables) {
      split.append("i_bisect ").append(variable).append(", ");
    }
    split.append("i_depth ").append(Math.max(variables.size() == 1 ? 50 : 120, 2 * work.depth()));
    String first = variables.get(0);
    String slopes = split + ", i_autodiff " + first + precision;
    String taylor = split + ", i_taylor " + first + ", i_degree ";
    if (variables.size() > 1) {
      return List.of(split + precision, slopes, taylor + 3 + precision);
    }
    int degree = Math.max(4, Math.min(40, work.degree()));
    return List.of(
        taylor + degree + precision,
        slopes,
        taylor + (degree + 6) + ", " + higher,
        split + precision);
  }
}
