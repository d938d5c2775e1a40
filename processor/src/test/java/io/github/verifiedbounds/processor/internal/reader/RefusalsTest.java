package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** What is not modelled is refused, with the construct and its line. */
class RefusalsTest {
  @Test
  void statements() {
    Claims.check(
        """
        @Bound(in = "[1, 1]") // error: [Bound.Unreadable] ~ finally ~ T.java, line 5
        static double overruled() {
          try { return 1; } finally { return 2; }
        }
        static double fails() { throw new IllegalStateException(); }
        @Bound(in = "[1, 1]") // error: [Bound.Unreadable] ~ a try statement
        static double caught() { try { return fails(); } catch (RuntimeException e) { return 2; } }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a local class
        static double local() { class Math { static double abs(double x) { return 5; } } return Math.abs(1); }
        @Bound(in = "[0, 0]") // error: [Bound.Unreadable] ~ an assert with side effects
        static int asserted() { int n = 0; assert ++n > 0; return n; }
        static int calls;
        static boolean count() { return ++calls > 0; }
        @Bound(in = "[0, 0]") // error: [Bound.Unreadable] ~ an assert with side effects
        static int assertedByHelper() { calls = 0; assert count(); return calls; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a switch on java.lang.String
        static int text(String s) { switch (s) { case "a": return 1; default: return 0; } }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a loop over
        static double list(java.util.List<Double> all) { for (double x : all) return x; return 0; }
        """);
  }

  @Test
  void expressions() {
    Claims.check(
        """
        record Wind(double speed) {}
        static final double k = 1;
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a lambda
        static double lambda() { java.util.function.DoubleSupplier s = () -> 1; return s.getAsDouble(); }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ the creation of an object
        static double created() { return new Wind(1).speed(); }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ instanceof
        static double pattern(Object o) { return o instanceof Wind k ? k.speed() : 0; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ Double
        static double boxed(Double x) { return x; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a comparison of objects
        static double same(Wind a, Wind b) { return a == b ? 2 : 1; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a comparison of objects
        static double missing(Wind a) { return a == null ? 2 : 1; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ an array that is not a constant
        static double given(double[] all) { return all[0]; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ Math.random ~ not among the JDK's methods
        static double random() { return Math.random(); }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ println
        static double printed() { System.out.println("x"); return 1; }
        @Bound(in = "[2, 2]") // error: [Bound.Unreadable] ~ k = 2
        static double ownInitialiser() { double k = 0 * (1 + (k = 2)) + k; return k; }
        static int f(byte b) { return 1; }
        static int f(int n) { return 2; }
        @Bound(in = "[1, 1]") // error: [Bound.Unreadable] ~ mixes byte and int
        static int switchAsArgument(byte b) { return f(switch (b) { case 0 -> b; default -> 1; }); }
        """);
  }
}
