package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.internal.bind.Binding;
import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A compiled class of random methods, each with the claim that the binder made of it. */
final class RandomClass {
  /** The inputs that are not a method's own numbers. */
  static final Map<String, Domain> FIELDS =
      Map.of(
          "this.gain", new Domain(JavaType.DOUBLE, 0.5, 2),
          "this.count", new Domain(JavaType.INT, 0, 9),
          "wind.speed()", new Domain(JavaType.DOUBLE, 0, 40),
          "mode.ordinal()", new Domain(JavaType.INT, 0, 2));

  private static final String SOURCE =
      """
      import static java.lang.Math.*;
      import io.github.verifiedbounds.*;

      final class Subject extends Base {
        enum Mode { CLIMB, HOLD, DESCEND }
        record Wind(@Given("[0, 40]") double speed) { double head() { return speed * 0.6; } }
        static final int STEPS = 4;
        static final double G = 9.8;
        static final double ROOT = sqrt(2) + Util.K;
        static final double LATE;
        static { double t = ROOT / 3; LATE = t * t; }
        private static final double[] TABLE = {1.0 / 6, -0.5, 1};
        private static final double[][] GRID = {{1, 2}, {0.1, G, ROOT}};
        @Given("[0.5, 2]") double gain;
        @Given("[0, 9]") int count;
        private final double trim = Math.floor(G) / 8;

        double gain() { return gain; }
        double bump(double by) { count++; return gain += by; }
        @Override double scaled(double v) { return v * gain; }
        static int half(int v) { return v / 2; }
        static long half(long v) { return v >> 1; }
        static float half(float v) { return v / 2; }
        static double half(double v) { return v * 0.5; }
        static int typeOf(byte v) { return 1; }
        static int typeOf(short v) { return 2; }
        static int typeOf(char v) { return 3; }
        static int typeOf(int v) { return 4; }
        static int typeOf(long v) { return 5; }
        static int typeOf(float v) { return 6; }
        static int typeOf(double v) { return 7; }
        static int typeOf(Object v) { return 8; }
        static void fill(double[] all, double v) { for (int i = 1; i < all.length; i++) all[i] = v; }
        static double sum(double... all) { double s = 0; for (double v : all) s += v; return s; }
        static double horner(double[] c, double v) { double s = 0; for (double k : c) s = s * v + k; return s; }
        static double power(double v, int n) { return n == 0 ? 1 : v * power(v, n - 1); }
        static double checked(double v) { if (!(v >= 0)) throw new IllegalStateException(); return v; }
        static double ranged(@Given("[-400, 400]") double v) { return v / 400; }
      %s}

      class Base {
        static final double G = 1.62;
        double scaled(double v) { return v * G; }
      }

      final class Util {
        static final boolean ON = true;
        static final byte SMALL = 5;
        static final float THIRD = 1f / 3;
        static final double K = Math.rint(2.5) / 10;
        static int twice(int v) { return 2 * v; }
        static long twice(long v) { return v + v; }
        static float twice(float v) { return v + v; }
        static double twice(double v) { return 2 * v; }
        static double wrap(double deg) { double r = deg %% 360; return r < 0 ? r + 360 : r; }
        static double clamp(double v, double lo, double hi) { return v < lo ? lo : v > hi ? hi : v; }
      }
      """;

  private RandomClass() {}

  /** Compiles one method for each of {@code count} seeds. */
  static List<Subject> compile(long firstSeed, int count, int size) {
    Map<String, RandomMethod> methods = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (long seed = firstSeed; seed < firstSeed + count; seed++) {
      RandomMethod method = new RandomMethod("m" + seed, seed, size);
      methods.put("m" + seed, method);
      text.append(method.source());
    }
    Bindings bindings = new Bindings();
    Build.Result result =
        Build.of(SOURCE.formatted(text)).options("-parameters").only(bindings).run();
    assertTrue(result.succeeded(), () -> result.diagnostics().toString());
    // A claim must hold with assertions off, when most runs return.
    result.load("Util").getClassLoader().setClassAssertionStatus("Subject", false);
    Class<?> type = result.load("Subject");
    List<Subject> subjects = new ArrayList<>();
    methods.forEach(
        (name, method) -> {
          Binding binding = bindings.of(name);
          if (binding instanceof Binding.Failed failed
              && failed.message().contains("and a constant expression")) {
            // The one refusal that a random expression can run into.
            return;
          }
          Binding.Ready ready =
              assertInstanceOf(Binding.Ready.class, binding, () -> binding + method.source());
          subjects.add(new Subject(type, name, method, ready.obligations().get(0).claim()));
        });
    return subjects;
  }
}
