package io.github.verifiedbounds.processor.internal.bind;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.processor.testing.Claims;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A member that is only a class file is known by its {@code in} and its {@code @Given}. */
class ContractsTest {
  @TempDir static Path library;

  @BeforeAll
  static void compileTheLibrary() {
    Claims.files(
            """
        package lib;
        public class Air {
          public static final double SEA_LEVEL = 1.225, CEILING = 11000;
          @Bound(in = "[340, 341]") public static final double SOUND = Math.sqrt(1.4 * 287.05 * 288.15);
          @Bound(expr = "sqrt(2)", in = "[1.41, 1.42]") public static final double ROOT = Math.sqrt(2);
          @Bound(expr = "2 * HALF", in = "[1, 1]") public static final double HALF = Math.sqrt(0.25);
          public static final double SILENT = Math.sqrt(3);
          public static final double[] TABLE = {1};
          @Given("[0, 5]") public static double gust;
          @Bound(in = "[1, 2]") public final double trim = Math.sqrt(2);
          @Bound(in = "[216, 289]")
          public static double temperature(@Given("[0, CEILING]") double h) { return 288.15 - 0.0065 * h; }
          @Bound(expr = "result", in = "[0, 1]") public static double unit(@Given("[0, 1]") double x) { return x; }
          @Bound(in = "[0, 1]", where = "x in [0, 1]") public static double conditional(double x) { return x; }
          @Bound(in = "[0, 1]") public static double first(double[] all) { return 0; }
          @Bound(in = "[0, 1]") public double humidity() { return 0.5; }
          @Bound(expr = "result", in = "(0.1, 1)") public static double tenth() { return 0.1; }
          public double pressure() { return 1; }
          public record Wind(@Given("[0, 40]") double speed, double direction) {}
          public enum Layer { LOW, HIGH }
        }
        """)
        .check()
        .saveClasses(library);
  }

  @Test
  void aContractStandsInForTheCode() {
    Build.Result result =
        user("""
        @Bound(in = "[216, 289]") static double f(@Given("[0, 11]") double km) { return Air.temperature(km * 1000); }
        @Bound(in = "[680, 682]") static final double MACH_2 = 2 * Air.SOUND;
        @Bound(expr = "Air.SEA_LEVEL == 1.225d") @Bound(expr = "Air.ROOT < 1.5") static void lemma() {}
        @Bound(in = "[0, 0]") static double oneValue() { return Air.SOUND - Air.SOUND; }
        @Bound(in = "[0, 1]") static double result() { return Air.unit(0.5); }
        @Bound(in = "[1, 3]") static double instance(Air air) { return air.trim + air.humidity(); }
        @Bound(in = "[0, 5]") static double field() { return Air.gust; }
        @Bound(in = "[0, 40]") static double component(Air.Wind w) { return w.speed(); }
        @Bound(in = "[0, 2]", where = "air.pressure() in [0, 1]") static double accessor(Air air) { return 2 * air.pressure(); }
        @Bound(in = "[1, 2]") static int layer(Air.Layer l) { return switch (l) { case LOW -> 1; case HIGH -> 2; }; }
        @Bound(in = "[1, 1]") static int ordinal() { return Air.Layer.HIGH.ordinal(); }
        """)
            .check();
    assertTrue(
        Claims.assumptions(result, "F").contains("Air.temperature returns a value in [216, 289]"));
  }

  @Test
  void aContractGivesNoMoreThanItSays() {
    user("""
        @Bound(in = "[0, 300]") static double above(@Given("[0, 12000]") double h) { return Air.temperature(h); } // error: [Bound.Undefined] ~ temperature
        @Bound(in = "[288, 289]") static double truly() { return Air.temperature(0); } // error: [Bound.Undecided]
        @Bound(in = "[0, 100]") static double surely() { return Air.temperature(0); } // error: [Bound.False]
        @Bound(in = "[0, 2]") static double silent() { return Air.SILENT; } // error: [Bound.Unreadable] ~ Air.SILENT ~ not in this compilation
        @Bound(in = "[1, 1]") static double half() { return Air.HALF; } // error: [Bound.Unreadable] ~ Air.HALF
        @Bound(in = "[0, 1]") static double conditional() { return Air.conditional(5); } // error: [Bound.Unreadable] ~ Air.conditional
        @Bound(in = "[1, 1]") static double table() { return Air.TABLE[0]; } // error: [Bound.Unreadable] ~ Air.TABLE
        @Bound(in = "[0, 2]") static double accessor(Air air) { return air.pressure(); } // error: [Bound.Unreadable] ~ Air.pressure
        """)
        .check();
  }

  @Test
  void anExactOpenEndLetsInTheValueThatItRoundsTo() {
    user("""
        @Bound(in = "[0.1, 1)") static double closed() { return Air.tenth(); }
        @Bound(in = "(0.1, 1)") static double open() { return Air.tenth(); } // error: [Bound.Undecided]
        """)
        .check();
  }

  @Test
  void unseenCodeMayWrite() {
    user("""
        @Bound(in = "[1, 1]") // error: [Bound.Unreadable] ~ may write to it
        static double array() { double[] a = {1}; Air.first(a); return a[0]; }
        @Bound(in = "[0, 0]") // error: [Bound.Unreadable] ~ may change it
        static double field() { double before = Air.gust; Air.unit(0); return Air.gust - before; }
        """)
        .check();
  }

  @Test
  void aClassNamedInTheOptionIsTreatedAsMath(@TempDir Path classes) {
    Claims.files(
            """
        package lib;
        public class FastMath {
          public static final double PI = 105414357.0 / 33554432.0 + 1.984187159361080883e-9;
          public static native double sin(double x);
          public static native double pow(double x, int n);
          public static native int abs(int n);
          public static native double abs(double x);
        }
        """)
        .check()
        .saveClasses(classes);
    String source =
        """
        import static lib.FastMath.*;
        class T {
          @Bound(in = "[0, 4.001]")
          static double f(@Given("[-1, 1]") double x) { return pow(2 * abs(sin(PI * x)), 2); }
          @Bound(in = "[1, 1]") static double whole() { return abs(-3) / 2; }
        }
        """;
    Build.Result result =
        Claims.files(source).classPath(classes).options("-Abounds.math=lib.FastMath").check();
    assertTrue(Claims.assumptions(result, "F").contains("lib.FastMath behaves as Math does"));
    assertTrue(
        Claims.files(source).classPath(classes).run().messages().get(0).contains("-Abounds.math"));
  }

  private static Build user(String members) {
    return Claims.files("import lib.Air;\nclass T {\n" + members + "}\n").classPath(library);
  }
}
