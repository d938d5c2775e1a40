package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expressions and statements compute what the JVM does. */
class ExpressionsTest {
  @Test
  void promotionAndLiterals() {
    Claims.pin(
        """
        class T {
          @Pinned static double integerDivision() { return 144 / 15 + -7 / 2 + -7 % 2; }
          @Pinned static double floatThenDouble() { return 0.1f * 3 + 0.1; }
          @Pinned static double longToFloat() { return 16777217L + 0f; }
          @Pinned static double choiceWidens() { return (true ? 1 : 2.0) / 2; }
          @Pinned static double choiceIsNoPolyExpression() { double d = true ? 16777217 : 1f; return d; }
          @Pinned static double switchIsOne() { double d = switch (0) { case 0 -> 16777217; default -> 1f; }; return d; }
          @Pinned static double literals() { return 0x1.8p1 + 0b101 + 017 + 0xFL + 1_0e-1 + .5f + 'a' + 2d; }
          @Pinned static long leastInt() { return -2147483648; }
          @Pinned static int shiftsMaskTheirDistance() { return (1 << 33L) + (-8 >>> 28) + (-8 >> 1); }
          @Pinned static int narrowTypesPromote() { byte b = 100; short s = 200; char c = 1; return b + b + -c + ~s; }
          @Pinned static double inferred() { var n = 7; var f = n / 2f; var c = 'a'; return n / 2 + f + c; }
        }
        """);
  }

  @Test
  void assignmentsGoLeftToRight() {
    Claims.pin(
        """
        class T {
          @Pinned static int compoundNarrows() { int n = 7; n *= 1.5; n += 0.9; n /= 2.6; return n; }
          @Pinned static double compoundRoundsOnce() { float f = 1; f += 5.9604645e-8 + 1e-15; return f; }
          @Pinned static int leftIsSavedFirst() { int a = 1; a += a = 5; return a; }
          @Pinned static int steps() { int a = 1; return a++ + 10 * ++a + 100 * a-- + 1000 * a; }
          @Pinned static int selfStep() { int a = 1; a = a++; return a; }
          @Pinned static int chain() { int a, b; a = b = 3; (a) += b; return a; }
          @Pinned static double indexOnce() { double[] a = {1, 2, 3}; int i = 0; a[i++] += a[i++]; a[i] = i = 0; return a[0] * 10 + a[2]; }
          @Pinned static double arrayFirst() { double[] a = {1}, b = {2}, c = a; a[0] = (a = b)[0] + 5; return c[0] * 10 + a[0]; }
          @Pinned static int shortCircuit() { int n = 0; if (n > 0 && ++n > 0 || n++ > 5) n += 10; if (n > 5 & ++n > 0) n = 0; return n; }
          static int first(int a, String unused, int b) { return 10 * a + b; }
          @Pinned static int arguments() { int n = 1; return first(n++, "at " + n++, n++); }
          static void ignore(double x) { x = 9; }
          @Pinned static double byValue() { double x = 1; ignore(x); return x; }
        }
        """);
  }

  @Test
  void controlFlow() {
    Claims.pin(
        """
        class T {
          enum Mode { A, B, C }
          static int fall(int n) { int r = 0; switch (n) { case 1: r += 1; default: r += 10; case 2: r += 100; break; case 3: r += 1000; } return r; }
          @Pinned static int fallThrough() { return fall(1) + fall(2) + fall(3) + fall(4); }
          static int mode(Mode m) { return switch (m) { case A: case B: yield 1; case C: yield 20; }; }
          @Pinned static int enums() { return mode(Mode.B) + mode(Mode.C) + (Mode.A == Mode.B ? 100 : 0); }
          @Pinned static int labels() {
            int n = 0;
            outer: for (int i = 0; i < 4; i++) {
              for (int j = 0; ; j++) { if (j > i) continue outer; if (i == 3) break outer; n += 1; }
            }
            block: { if (n > 0) break block; n = -1; }
            return n;
          }
          @Pinned static int continueInSwitch() { int n = 0; for (int i = 0; i < 3; i++) { switch (i) { case 0: continue; case 1: break; default: n += 10; } n++; } return n; }
          @Pinned static int doRunsOnce() { int n = 0; do { n++; continue; } while (n < 0); return n; }
          static long factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
          @Pinned static long recursion() { return factorial(10); }
        }
        """);
  }

  @Test
  void guardsCount() {
    Claims.check(
        """
        static void require(boolean ok, String message) { if (!ok) throw new IllegalArgumentException(message); }
        record Wind(@Given("[0, 40]") double speed) {}
        @Bound(in = "[0, 1]") static double helper(double x) { require(x >= 0 && x <= 1, "x = " + x); return x; }
        @Bound(in = "[0, 1]") static double finite(double x) { return Double.isNaN(x) ? 0 : Math.min(1, Math.abs(x)); }
        @Bound(in = "[0, 40]") static double nulls(Wind w, Wind v) {
          if (w == null || null == v) { throw new NullPointerException(); }
          return java.util.Objects.requireNonNull(w, "wind").speed();
        }
        @Bound(in = "[1, 2]") static int switchDefault(int n) { switch (n) { case 1: case 2: return n; default: throw new IllegalStateException(); } }
        @Bound(in = "[0, 1]") static double asserted(@Given("[0, 2]") double x) { assert x <= 1; return x; } // error: [Bound.False]
        @Bound(in = "[0, 1]") static double never() { throw new UnsupportedOperationException(); } // error: [Bound.Vacuous]
        """);
  }

  @Test
  void aFoldedOverflowIsFound() {
    Claims.check(
        """
        @Bound(in = "(-inf, inf)") static final long MICROS = 24 * 3600 * 1_000_000; // error: [Bound.Undefined] ~ 24 * 3600 * 1_000_000
        @Bound(in = "(-inf, inf)") static final short MASK = (short) 65535; // error: [Bound.Undefined] ~ (short) 65535
        """);
  }

  @Test
  void longSumsAndChainsAreRead() {
    String chain =
        IntStream.range(0, 150)
            .mapToObj(i -> "if (n == " + i + ") return " + i + "; else ")
            .collect(Collectors.joining());
    String cases =
        IntStream.range(0, 200)
            .mapToObj(i -> "case " + i + ": return " + i + "; ")
            .collect(Collectors.joining());
    Claims.pin(
        "class T {\n@Pinned static double sum() { double x = 1; return x"
            + " + x".repeat(500)
            + "; }\n"
            + "@Pinned static int chain() { int n = 140; "
            + chain
            + "return -1; }\n"
            + "@Pinned static int cases() { switch (190) { "
            + cases
            + "} return -1; }\n}");
  }

  @Test
  void callsThatNestTooDeeplyMeetALimit() {
    String helpers =
        IntStream.range(0, 300)
            .mapToObj(i -> "static double f" + i + "() { return f" + (i + 1) + "(); }\n")
            .collect(Collectors.joining());
    Claims.check(
        helpers
            + "static double f300() { return 1; }\n@Bound(in = \"[1, 1]\") static double f() { return f0(); } // error: [Bound.Limit] ~ nest\n");
  }
}
