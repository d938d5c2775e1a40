package io.github.verifiedbounds.processor.internal.coq;

import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The proof script of a theorem. For each conjunct it tries the Interval library with the settings
 * that our own proof suggests, and Coq's algebraic tactics, for bounds that are attained.
 *
 * @param variables the Coq names of the variables that have bounded ranges
 * @param hasConditions whether there are hypotheses besides the ranges
 * @param rewrites tactics that replace notable angles
 * @param work what our own search did
 */
record CoqProof(List<String> variables, boolean hasConditions, List<String> rewrites, Work work) {
  private static final String TACTICS = Markup.resource(CoqProof.class, "tactics.v.txt");
  private static final String ANGLES = Markup.resource(CoqProof.class, "angles.v.txt");
  private static final int QUICK_SECONDS = 10;
  private static final int PATIENT_SECONDS = 120;

  /** Returns what must stand before the theorem. */
  String preamble() {
    return TACTICS + (rewrites.isEmpty() ? "" : ANGLES);
  }

  String script() {
    List<String> hints = hints();
    List<String> attempts = new ArrayList<>();
    attempts.add("bounds ltac:(idtac; interval)");
    attempts.add("timeout 2 algebra");
    if (hasConditions) {
      attempts.add("name_terms; bounds ltac:(idtac; interval with (i_prec 80))");
    }
    for (String hint : hints) {
      attempts.add(attempt(QUICK_SECONDS, hint));
    }
    for (String hint : hints.subList(0, 2)) {
      attempts.add(attempt(PATIENT_SECONDS, hint));
    }
    return "Proof.\n  intros;\n"
        + rewrites.stream().map(rewrite -> "  " + rewrite + ";\n").collect(Collectors.joining())
        + "  repeat apply conj; try exact I; first\n  [ "
        + String.join("\n  | ", attempts)
        + " ].\nQed.\n";
  }

  private static String attempt(int seconds, String hint) {
    return "timeout " + seconds + " (bounds ltac:(idtac; interval with (" + hint + ")))";
  }

  /** Lists settings for the library, the likeliest first. */
  private List<String> hints() {
    // Without a precision it uses hardware floats: by far the fastest, but never exact.
    int bits = work.bits() <= 53 ? 0 : work.bits() + 32;
    String precision = bits == 0 ? "" : ", i_prec " + bits;
    String exact = "i_prec " + Math.max(80, bits);
    String higher = "i_prec " + Math.max(128, 2 * bits);
    if (variables.isEmpty()) {
      return List.of(exact, higher, "i_prec " + Math.max(1100, 4 * bits));
    }
    String split =
        variables.stream().map(name -> "i_bisect " + name + ", ").collect(Collectors.joining())
            + "i_depth "
            + Math.max(variables.size() == 1 ? 50 : 120, 2 * work.depth());
    String slopes = split + ", i_autodiff " + variables.get(0);
    String taylor = split + ", i_taylor " + variables.get(0) + ", i_degree ";
    if (variables.size() > 1) {
      // With this many boxes, only hardware floats are likely to finish.
      return List.of(slopes, split, taylor + 3, slopes + ", " + exact);
    }
    int degree = Math.max(6, Math.min(40, work.degree()));
    return List.of(
        taylor + degree + precision,
        taylor + (degree + 6) + ", " + higher,
        slopes + ", " + exact,
        split + precision);
  }
}
