package io.github.verifiedbounds.runtime.internal.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares both kinds of kernel with Sollya's interval arithmetic, where Sollya is installed. */
@Tag("slow")
class SollyaCrossCheckTest {
  private static final int CASES = 300 * Integer.getInteger("bounds.test.rounds", 1);

  /** Enough to tell sin(x) from x at the least double. */
  private static final int SOLLYA_BITS = 2600;

  private record Case(Enclosure a, Enclosure b) {}

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PI", "NEGATE", "ABS", "MIN", "MAX", "FLOOR", "CEIL"})
  void kernelsHoldSollyasValues(Op op, @TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "sollya").canExecute()));
    Samples samples = new Samples(300 + op.ordinal());
    List<Case> cases = new ArrayList<>();
    while (cases.size() < CASES) {
      Case next = new Case(argument(op, samples), argument(op, samples));
      if (op.kernel().precise(next.a(), next.b(), 64).defined()) {
        cases.add(next);
      }
    }
    List<String> answers = ask(op, cases, folder);
    assertEquals(CASES, answers.size());
    for (int i = 0; i < CASES; i++) {
      Case next = cases.get(i);
      Enclosure expected = parse(answers.get(i));
      int bits = 24 + samples.below(300);
      for (Enclosure actual :
          List.of(
              op.kernel().precise(next.a(), next.b(), bits),
              Samples.fast(op, doubles(next.a()), doubles(next.b())))) {
        assertTrue(agrees(actual, expected), () -> op + " " + next + " " + bits + ": " + actual);
      }
    }
  }

  /** A double, a longer number beside one, or a range if Sollya's is exact for this operation. */
  private static Enclosure argument(Op op, Samples samples) {
    int kind = samples.below(op.arity() == 1 && op != Op.CBRT ? 3 : 2);
    if (kind == 2) {
      double[] ends = samples.interval();
      return Enclosure.of(ends[0], ends[1]);
    }
    Dyadic x = Dyadic.of(samples.number());
    Dyadic nudge = x.scale(-40 - samples.below(200));
    return Enclosure.point(kind == 0 ? x : x.subtract(nudge, 300, false));
  }

  /**
   * Each of Sollya's ends is good to far more bits than ours, unless it left its exponent range.
   */
  private static boolean agrees(Enclosure actual, Enclosure expected) {
    for (Dyadic end : List.of(expected.lower(), expected.upper())) {
      Dyadic slack = end.abs().scale(100 - SOLLYA_BITS);
      boolean saturated = Math.abs(end.magnitude()) > 1 << 29;
      Enclosure near = Enclosure.point(end).add(new Enclosure(slack.negate(), slack, true), 3000);
      if (!Samples.meets(actual, saturated ? expected : near)) {
        return false;
      }
    }
    return true;
  }

  private static double[] doubles(Enclosure x) {
    return new double[] {x.lowerDouble(), x.upperDouble()};
  }

  private static List<String> ask(Op op, List<Case> cases, Path folder)
      throws IOException, InterruptedException {
    List<String> script = new ArrayList<>();
    script.add("verbosity = 0!; display = dyadic!; prec = " + SOLLYA_BITS + "!;");
    for (Case next : cases) {
      script.add("a = " + write(next.a()) + "; b = " + write(next.b()) + ";");
      script.add("print(" + formula(op, next) + ");");
    }
    script.add("quit;");
    Path input = Files.write(folder.resolve("cases.sollya"), script);
    Path output = folder.resolve("answers.txt");
    Process sollya =
        new ProcessBuilder("sollya", input.toString()).redirectOutput(output.toFile()).start();
    try {
      assertTrue(sollya.waitFor(5, TimeUnit.MINUTES));
    } finally {
      sollya.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  private static String formula(Op op, Case next) {
    String sign = next.a().lower().signum() < 0 ? "-" : "";
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> "a " + op.symbol() + " b";
      case POW -> next.a().isZero() ? "a" : "exp(b * log(a))";
      case CBRT -> next.a().isZero() ? "a" : sign + "exp(log(abs(a)) / [3;3])";
      case HYPOT -> "sqrt(a * a + b * b)";
      case ATAN2 ->
          switch (next.b().lower().signum()) {
            case 1 -> "atan(a / b)";
            case 0 -> sign + "acos(b)";
            default -> sign + "acos([-1;-1]) + atan(a / b)";
          };
      case LN -> "log(a)";
      default -> op.symbol() + "(a)";
    };
  }

  private static String write(Enclosure x) {
    return "[" + write(x.lower()) + ";" + write(x.upper()) + "]";
  }

  private static String write(Dyadic x) {
    return x.isFinite()
        ? String.format(Locale.ROOT, "%db%d", x.mantissa(), x.exponent())
        : x + "ty";
  }

  private static Enclosure parse(String text) {
    String[] ends = text.substring(1, text.length() - 1).split(";", -1);
    return new Enclosure(number(ends[0]), number(ends[1]), true);
  }

  private static Dyadic number(String text) {
    if (text.endsWith("infty")) {
      return Dyadic.infinity(!text.startsWith("-"));
    }
    String[] parts = text.split("b", -1);
    return Dyadic.of(new BigInteger(parts[0]), parts.length == 1 ? 0 : Long.parseLong(parts[1]));
  }
}
