package io.github.verifiedbounds.processor.benchmark;

import com.google.gson.Gson;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.syntax.Formulas;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The benchmark's problem lists. Each entry credits its source. */
final class Problems {
  private Problems() {}

  /**
   * A true claim over the reals.
   *
   * @param coqHints the fastest hints found for Coq Interval, or null if none gave a proof
   * @param supnorm whether it bounds the error of a polynomial, which Sollya can do too
   */
  record Formula(
      String name,
      String credit,
      String expr,
      @Nullable String in,
      List<String> where,
      @Nullable String coqHints,
      boolean supnorm) {
    static Formula of(String expr, @Nullable String in, String... where) {
      return new Formula("", "", expr, in, List.of(where), null, false);
    }

    Claim claim() {
      return Formulas.claim(expr, in, where, List.of());
    }

    String method(int index) {
      String hypotheses =
          where.stream().map(text -> '"' + text + '"').collect(Collectors.joining(", "));
      String range = in == null ? "" : ", in = \"" + in + '"';
      return "@Bound(expr = \""
          + expr
          + '"'
          + range
          + ", where = {"
          + hypotheses
          + "})\nstatic void lemma"
          + index
          + "() {}\n";
    }
  }

  /** A tool's bound on round-off, and its time. */
  record Result(double bound, double seconds) {}

  /**
   * A floating-point method.
   *
   * @param limit the better of the peers' bounds, plus 10%
   */
  record Kernel(
      String name,
      String credit,
      Map<String, String> inputs,
      String body,
      String limit,
      @Nullable Result fpTaylor,
      @Nullable Result gappa) {
    String method() {
      String parameters =
          inputs.entrySet().stream()
              .map(input -> "@Given(\"" + input.getValue() + "\") double " + input.getKey())
              .collect(Collectors.joining(", "));
      return "@Bound(roundoff = \""
          + limit
          + "\")\nstatic double "
          + name
          + "("
          + parameters
          + ") { "
          + body
          + " }\n";
    }
  }

  static List<Formula> formulas() throws IOException {
    return read("formulas.json", Formula[].class);
  }

  static List<Kernel> kernels() throws IOException {
    return read("kernels.json", Kernel[].class);
  }

  private static <T> List<T> read(String resource, Class<T[]> type) throws IOException {
    try (Reader reader =
        new InputStreamReader(
            Problems.class.getResourceAsStream(resource), StandardCharsets.UTF_8)) {
      return List.of(new Gson().fromJson(reader, type));
    }
  }

  /** Returns claims of five everyday kinds in turn, no two alike. */
  static List<Formula> everyday(int count) {
    return IntStream.range(0, count).mapToObj(Problems::everydayClaim).toList();
  }

  private static Formula everydayClaim(int index) {
    String speed = String.format(Locale.ROOT, "v in [%.3f, 130]", 100 + index / 1000.0);
    return switch (index % 5) {
      case 0 -> Formula.of("9.8*tan(bank*pi/180)/v*180/pi", "[-4, 4]", "bank in [-35, 35]", speed);
      case 1 -> Formula.of("0.5*rho*v^2 <= 10500", null, "rho in [0.4, 1.225]", speed);
      case 2 -> Formula.of("sqrt(v^2 + w^2)", "[100, 134]", "w in [-30, 30]", speed);
      case 3 -> Formula.of("v*t - 4.9*t^2", "[-1, 900]", "t in [0, 20]", speed);
      default -> Formula.of("v*exp(-h/8500)/(v + 20) < 0.9", null, "h in [0, 12000]", speed);
    };
  }

  /** Returns true claims that the prover leaves undecided: in one variable, in two, and in none. */
  static List<Formula> undecidable() {
    return List.of(
        Formula.of("ln((1 + x)/x) <= (12*x^2 + 12*x + 1)/(12*x^3 + 18*x^2 + 6*x)", null, "x > 0"),
        Formula.of("abs(sin(x) - sin(y)) <= abs(x - y)", null, "x in [-2, 2]", "y in [-2, 2]"),
        Formula.of("4*atan(1/5) - atan(1/239) <= pi/4", null));
  }
}
