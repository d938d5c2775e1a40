package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.term.Op;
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

/** Times the one call of Sollya's {@code supnorm} whose accuracy is the least that suffices. */
final class SollyaPeer {
  private static final Pattern SUCCESS = Pattern.compile("seconds (\\S+)");
  private static final String SCRIPT =
      """
      verbosity = 0!; prec = 400!;
      polynomial = %s; target = %s; domain = [%s; %s]; claimed = %s;
      prec = 165!;
      for accuracy in [|2^-10, 2^-20, 2^-30|] do {
        spent = time({ norm = supnorm(polynomial, target, domain, %s, accuracy); });
        if sup(norm) <= claimed then { print("seconds", round(spent, 24, RN)); quit; };
      };
      quit;
      """;

  private SollyaPeer() {}

  /** Returns the seconds for each claim that it proves, or nothing if Sollya is not installed. */
  static Map<String, Double> time(List<Problems.Formula> formulas, Path folder)
      throws IOException, InterruptedException {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Problems.Formula formula : formulas) {
      if (formula.supnorm() && Command.isInstalled("sollya")) {
        Files.writeString(folder.resolve("peer.sollya"), script(formula.claim()));
        Matcher match =
            SUCCESS.matcher(Command.run(folder, List.of("sollya", "peer.sollya")).output());
        if (match.find()) {
          seconds.put(formula.name(), Double.parseDouble(match.group(1)));
        }
      }
    }
    return seconds;
  }

  /**
   * The claim bounds {@code |p - f|}, {@code |f - p|}, {@code |p/f - 1|} or {@code |(p - f)/f|}.
   */
  private static String script(Claim claim) {
    Statement.Comparison comparison = (Statement.Comparison) claim.statement();
    Term error = comparison.left().arguments().get(0);
    List<Term> parts = error.arguments();
    boolean relative =
        is(error, Op.DIVIDE)
            || (is(parts.get(0), Op.DIVIDE) && PeerSyntax.isConstant(parts.get(1)));
    List<Term> pair = relative ? parts.get(0).arguments() : parts;
    int polynomial = isPolynomial(pair.get(0)) ? 0 : 1;
    Variable variable = claim.variables().get(0);
    return SCRIPT.formatted(
        write(pair.get(polynomial)),
        write(pair.get(1 - polynomial)),
        write(variable.range().lower()),
        write(variable.range().upper()),
        write(comparison.right()),
        relative ? "relative" : "absolute");
  }

  private static boolean is(Term term, Op op) {
    return term instanceof Term.Apply apply && apply.op() == op;
  }

  private static boolean isPolynomial(Term term) {
    if (!(term instanceof Term.Apply apply) || PeerSyntax.isConstant(term)) {
      return true;
    }
    return switch (apply.op()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE ->
          term.arguments().stream().allMatch(SollyaPeer::isPolynomial);
      case DIVIDE, POW ->
          isPolynomial(term.arguments().get(0)) && PeerSyntax.isConstant(term.arguments().get(1));
      default -> false;
    };
  }

  private static String write(@Nullable Term term) {
    return PeerSyntax.SOLLYA.write(
        Objects.requireNonNull(term, "Sollya is given bounded ranges only"));
  }
}
