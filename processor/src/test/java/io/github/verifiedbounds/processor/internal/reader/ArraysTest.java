package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** An array is a constant only if nothing can write to it. */
class ArraysTest {
  @Test
  void localArraysAreWrittenThroughAliases() {
    Claims.pin(
        """
        class T {
          private static final double[] TABLE = squares(4);
          private static final int[][] GRID = {{1, 2}, {3}};
          static double[] squares(int n) { double[] a = new double[n]; for (int i = 0; i < n; i++) a[i] = i * i; return a; }
          static void clear(double[] a) { a[0] = 0; }
          static double sum(double... all) { double s = 0; for (double x : all) s += x; return s; }
          static double[] copy() { return TABLE.clone(); }
          static String show() { return java.util.Arrays.toString(TABLE); }
          @Pinned static double computed() { return sum(TABLE) + TABLE.length; }
          @Pinned static int rows() { int s = 0; for (int[] row : GRID) for (int x : row) s = 10 * s + x; return s; }
          @Pinned static double alias() { double[] a = {1, 2}; double[] b = a; b[1] = 5; clear(a); return a[1] + b[0]; }
          @Pinned static double distinctRows() { double[][] m = new double[2][2]; m[0][0] = 1; return m[1][0]; }
          @Pinned static double sharedRows() { double[] r = {1}; double[][] m = {r, r}; m[0][0] = 7; return m[1][0]; }
          @Pinned static double loopSeesWrites() { double[] a = {1, 2}; double s = 0; for (double x : a) { a[1] = 9; s += x; } return s; }
        }
        """);
  }

  @Test
  void everyWayOutIsSeen() {
    Claims.check(
        """
        private static final double[] A = {1}, B = {1}, C = {1}, D = {1}, E = {1}, F = {1}, G = {1}, H = {1}, I = {1}, J = {1};
        private static final double[][] M = {{1}}, N = {{1}}, O = {J};
        static double[] kept;
        static void clear(double[] a) { a[0] = 0; }
        static void any(Object... all) { ((double[]) all[0])[0] = 0; }
        static double[] getB() { return B; }
        static void step() { A[0]++; }
        static void misuse(boolean c) {
          double[] alias = c ? C : null;
          (alias[0]) = 2;
          clear(D);
          kept = E;
          java.util.Arrays.fill(F, 2);
          System.arraycopy(A, 0, G, 0, 1);
          any(H);
          Runnable r = new Runnable() { public void run() { T.I[0] = 2; } };
          for (double[] row : M) row[0] = 2;
          N.clone()[0][0] = 2;
        }
        @Bound(expr = "A[0] == 1") // error: [Bound.Unreadable] ~ A[0]++
        @Bound(expr = "B[0] == 1") // error: [Bound.Unreadable] ~ return B
        @Bound(expr = "C[0] == 1") // error: [Bound.Unreadable] ~ (alias[0]) = 2
        @Bound(expr = "D[0] == 1") // error: [Bound.Unreadable] ~ a[0] = 0
        @Bound(expr = "E[0] == 1") // error: [Bound.Unreadable] ~ kept = E
        @Bound(expr = "F[0] == 1") // error: [Bound.Unreadable] ~ fill
        @Bound(expr = "G[0] == 1") // error: [Bound.Unreadable] ~ arraycopy
        @Bound(expr = "H[0] == 1") // error: [Bound.Unreadable] ~ any(H)
        @Bound(expr = "I[0] == 1") // error: [Bound.Unreadable] ~ T.I[0] = 2
        @Bound(expr = "J[0] == 1") // error: [Bound.Unreadable] ~ {J}
        @Bound(expr = "M[0][0] == 1") // error: [Bound.Unreadable] ~ row[0] = 2
        @Bound(expr = "N[0][0] == 1") // error: [Bound.Unreadable] ~ N.clone
        @Bound(expr = "kept[0] == 1") // error: [Bound.Unreadable] ~ not a constant
        static void lemma() {}
        """);
  }

  @Test
  void writesInOtherClassesAreSeen() {
    Claims.files(
            """
        class T {
          static final double[] SHARED = {1}, SAFE = {1};
          @Bound(in = "[1, 1]") static double shared() { return SHARED[0]; } // error: [Bound.Unreadable] ~ Other.java
          @Bound(in = "[1, 1]") static double safe() { return SAFE[0]; }
        }
        """,
            """
        class Other {
          static final double[] SAFE = {1};
          static void tune() { T.SHARED[0] = 2; SAFE[0] = 2; }
        }
        """)
        .check();
  }

  @Test
  void aStaticBlockMayFillATable() {
    Claims.pin(
        """
        class T {
          static final int N = 4;
          private static final double[] SQUARES = new double[N], CUBES = {1, 1, 1, 1};
          private static final int[][] ROWS;
          static final double LAST;
          static {
            ROWS = new int[2][2];
            for (int i = 1; i < N; i++) { SQUARES[i] = i * i; CUBES[i] += i * SQUARES[i]; }
            LAST = CUBES[N - 1];
            ROWS[1][0]++;
            CUBES[0] = LAST;
          }
          static final double AFTER = SQUARES[2];
          @Pinned static double all() { return SQUARES[3] + 10 * CUBES[0] + 1000 * LAST + AFTER + ROWS[1][0] / 2.0; }
        }
        """);
  }

  @Test
  void aTableIsNoConstantUntilItIsFilled() {
    Claims.check(
        """
        private static final double[] A = new double[1];
        @Bound(in = "[1, 1]") static final double BETWEEN = A[0]; // error: [Bound.Unreadable] ~ before it is initialised
        static { A[0] = 1; }
        private static final double[] TWICE = new double[1];
        static { TWICE[0] = 1; }
        static { TWICE[0] = 2; }
        private static final double[] FIRST, SECOND;
        static { double[] t = {1}; FIRST = t; SECOND = t; }
        static void tune() { SECOND[0] = 2; }
        private static final double[] LATER = {1};
        static { Runnable r = () -> { LATER[0] = 2; }; }
        @Bound(expr = "A[0] == 1")
        @Bound(expr = "TWICE[0] == 1") // error: [Bound.Unreadable] ~ TWICE[0] = 2
        @Bound(expr = "FIRST[0] == 1") // error: [Bound.Unreadable] ~ SECOND[0] = 2
        @Bound(expr = "LATER[0] == 1") // error: [Bound.Unreadable] ~ a lambda
        static void lemma() {}
        """);
  }

  @Test
  void localsThatNameEachOtherEnd() {
    Claims.check(
        """
        private static final double[] A = {1};
        static double[] b;
        static double f(boolean c) { double[] a = c ? A : b; double[] b = c ? a : null; return b[0]; }
        @Bound(expr = "A[0] == 1") static void lemma() {}
        """);
  }
}
