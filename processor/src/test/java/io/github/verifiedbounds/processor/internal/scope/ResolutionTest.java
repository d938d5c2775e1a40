package io.github.verifiedbounds.processor.internal.scope;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Names in code mean what javac takes them to mean. */
class ResolutionTest {
  @Test
  void inheritedMembersComeBeforeEnclosingOnes() {
    Claims.pin(
        """
        class T {
          static final double K = Math.floor(1.5);
          static double f() { return 10; }
          static class Base { static final double K = 2; static double f() { return 20; } }
          static class Secretive { private static final double K = 3; private static double f() { return 30; } }
          interface Constants { double K = 4; static double f() { return 40; } }
          static class Hiding extends Base { private static final double K = 5; }
          static class A extends Base { @Pinned static double a() { return K + f(); } }
          static class B extends Secretive { @Pinned static double b() { return K + f(); } }
          static class C implements Constants { @Pinned static double c() { return K + f(); } }
          static class D extends Hiding { @Pinned static double d() { return K + f(); } }
          static class E extends T { @Pinned static double e() { return K + T.K + A.K + Hiding.K; } }
        }
        """);
  }

  @Test
  void localsHideFieldsOnlyInTheirScope() {
    Claims.pin(
        """
        class T {
          static final double k = 100;
          @Pinned static double before() { double a = k; double k = 1; return a + k + T.k; }
          @Pinned static double after() { double a; { double k = 1; a = k; } return a + k; }
          @Pinned static double loop() { double a = 0; for (int k = 0; k < 3; k++) a += k; return a + k; }
          @Pinned static double declarators() { double a = k, k = a + 1, b = k; return b; }
          @Pinned static double cases() {
            double a = 0;
            switch (1) { case 0: int k = 5; case 1: k = 7; a = k; }
            return a + k;
          }
          static double parameter(double k) { return k + other(); }
          static double other() { return k; }
          @Pinned static double call() { return parameter(1); }
        }
        """);
  }

  @Test
  void importsShadowAsInJava() {
    Claims.pin(
        """
        package p;
        import q.Units;
        import static q.Tables.*;
        import static q.Units.abs;
        import static java.lang.Math.*;
        import q.*;
        class T {
          @Pinned static double singleImportBeatsSibling() { return Units.KNOT; }
          @Pinned static double siblingBeatsOnDemand() { return Limits.TOP; }
          @Pinned static double siblingBeatsJavaLang() { return StrictMath.sqrt(4); }
          @Pinned static double namedMethodBeatsOnDemand() { return abs(-2.0); }
          @Pinned static double onDemandOverloadsMerge() { return max(1, 2, 3) + max(1, 2); }
          @Pinned static double importedMemberType() { return Row.WIDTH; }
          @Pinned static double inheritedThroughImport() { return BASE; }
          @Pinned static double qualified() { return p.Units.KNOT + java.lang.StrictMath.sqrt(4); }
        }
        """,
        """
        package p;
        class Units { static final double KNOT = 1; }
        class Limits { static final double TOP = 2; }
        class StrictMath { static double sqrt(double x) { return 77; } }
        """,
        """
        package q;
        public class Units { public static final double KNOT = 10; public static double abs(double x) { return 99; } }
        """,
        """
        package q;
        public class Limits { public static final double TOP = 20, BASE = 30; }
        """,
        """
        package q;
        public class Tables extends Limits {
          public static int max(int a, int b, int c) { return 300; }
          public static class Row { public static final int WIDTH = 8; }
        }
        """);
  }

  @Test
  void packagePrivateMembersStayInTheirPackage() {
    Claims.pin(
        """
        package p;
        class T {
          static final double K = 1, P = 2;
          static double f(double x) { return 3; }
          static class Sub extends q.Base {
            @Pinned static double fields() { return 100 * K + P; }
            @Pinned static double method() { return f(1); }
            @Pinned static double hiddenOverload() { return q.Base.g(1); }
          }
        }
        """,
        """
        package q;
        public class Base {
          static final double K = 10;
          protected static final double P = 20;
          static double f(int x) { return 30; }
          static double g(int x) { return 40; }
          public static double g(double x) { return 50; }
        }
        """);
  }

  @Test
  void aVariableObscuresAType() {
    Claims.pin(
        """
        class T {
          static final class Shim { static double floor(double x) { return 42; } static final double PI = 3; }
          static final Shim Math = new Shim();
          @Pinned static double call() { return Math.floor(1.5); }
          @Pinned static double field() { return Math.PI; }
        }
        """);
  }

  @Test
  void overloadsFollowTheThreePhases() {
    Claims.pin(
        """
        class T {
          static int f(long x) { return 1; }
          static int f(float x) { return 2; }
          static int f(double x) { return 3; }
          static int f(Integer x) { return 4; }
          static int f(int... x) { return 5 + x.length; }
          static int g(int a, double b) { return 1; }
          static int g(double a, double b) { return 2; }
          static int g(char a, char b) { return 3; }
          static int h(int... x) { return 1; }
          static int h(String s, double... x) { return 2; }
          static int k(double[] a) { return 1; }
          static int k(int[] a) { return 2; }
          static int k(String a) { return 3; }
          static final short LIMIT = 9;
          @Pinned static int widening() { return f(1) * 100 + f(1f) * 10 + f(1.0); }
          @Pinned static int variableArity() { return f() * 100 + f(1, 2) * 10 + h("a", 1); }
          @Pinned static int mostSpecific() { return g(1, 1) * 100 + g(1L, 1) * 10 + g('a', 'b'); }
          @Pinned static int promoted() { return g(+'a', 'b') * 10 + g(true ? 'a' : 0, 'b'); }
          @Pinned static int constantThatFits() { return g(true ? 'a' : LIMIT + 1, 'b') * 10 + g(true ? 'a' : -LIMIT, 'b'); }
          @Pinned static int references() { return k(new double[1]) * 100 + k(new int[1]) * 10 + k(""); }
          @Pinned static double roundOfLong() { return Math.round(16777217L); }
          @Pinned static double maxOfMixed() { return Math.max(16777217, 1f); }
        }
        """);
  }

  @Test
  void theInnermostClassWithTheNameDecides() {
    Claims.pin(
        """
        class T {
          static int f(int x) { return 1; }
          static class Inner {
            static int f(double x) { return 2; }
            @Pinned static int call() { return f(0); }
          }
        }
        """);
  }
}
