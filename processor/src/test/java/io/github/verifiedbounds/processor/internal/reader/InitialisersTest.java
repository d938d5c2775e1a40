package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Constants are read in the order in which Java initialises them. */
class InitialisersTest {
  @Test
  void constantsInOrder() {
    Claims.pin(
        """
        class T {
          static final double A = Math.floor(2.5), B = A * Other.C;
          static final double EARLY = late();
          static final double LITERAL = 5;
          static final double D, E;
          static { double t = B + 1; D = t * 2; t += D; E = t; }
          static double late() { return LITERAL; }
          interface Shared { double F = Math.abs(-B); }
          @Pinned static double all() { return A + 10 * B + 100 * EARLY + 1000 * E + Shared.F; }
        }
        class Other { static final double C = Math.rint(3.2); }
        """);
  }

  @Test
  void aReadBeforeTheWriteIsRefused() {
    Claims.check(
        """
        @Bound(in = "[2, 2]") static final double QUALIFIED = 2 * T.LATE; // error: [Bound.Unreadable] ~ before it is initialised
        static final double LATE = Math.abs(1.0);
        @Bound(in = "[1, 1]") static final double OWN = T.OWN + 1; // error: [Bound.Unreadable] ~ before it is initialised
        @Bound(in = "[2, 2]") final double first = twice(); // error: [Bound.Unreadable] ~ before it is initialised
        final double second = Math.abs(1.0);
        @Bound(in = "[2, 2]") final double third = twice();
        private double twice() { return 2 * second; }
        static double changing = 1;
        @Bound(in = "[1, 1]") static final double SNAPSHOT = changing; // error: [Bound.Unreadable] ~ while T.SNAPSHOT is initialised
        @Given("[1, 2]") final double set;
        @Bound(in = "[1, 2]") final double copy = this.read(); // error: [Bound.Unreadable] ~ while T.copy is initialised
        private double read() { return set; }
        T() { set = 1; }
        """);
  }

  @Test
  void cyclesBetweenClassesAreRefused() {
    Claims.check(
        """
        static class A { @Bound(in = "[2, 2]") static final double X = B.Y + 1; } // error: [Bound.Unreadable] ~ may still be zero
        static class B { static final double SEEN = A.X; static final double Y = Math.abs(1.0); }
        static class C { @Bound(in = "[2, 2]") static final double X = D.Y + 1; }
        static class D { static final double Y = Math.abs(1.0); static final double SEEN = C.X; }
        static class Base { static final Base FIRST = new Sub(); static final double K = Math.abs(1.0); }
        static class Sub extends Base { @Bound(in = "[1, 1]") static final double COPY = K; } // error: [Bound.Unreadable] ~ may still be zero
        static class Single {
          static final Single INSTANCE = new Single();
          static final double K = Math.abs(1.0);
          @Bound(in = "[1, 1]") final double copy = K; // error: [Bound.Unreadable] ~ may still be zero
        }
        """);
  }

  @Test
  void aClassInitialiserMayWrite() {
    Claims.check(
        """
        static double gain;
        static class Tuner { static { gain = 9; } static double one() { return 1; } }
        static class Config { static double rate; static { rate = 2; } }
        static class Plain { static final double K = Math.abs(1.0); }
        @Bound(in = "[1, 1]") // error: [Bound.Unreadable] ~ Tuner, whose initialisation may change it
        static double overwritten() { gain = 1; return Tuner.one() * gain; }
        @Bound(in = "[1, 1]") static double harmless() { Config.rate = 1; return Plain.K * Config.rate; }
        """);
  }

  @Test
  void blankFinalsNeedAPlainAssignment() {
    Claims.check(
        """
        static final double EITHER;
        static { if (Math.abs(1) > 0) EITHER = 1; else EITHER = 2; }
        @Bound(in = "[1, 2]") static double f() { return EITHER; } // error: [Bound.Unreadable] ~ no initialiser
        @Bound(in = "[1, 1]") final double built; // error: [Bound.Unreadable] ~ when an object is created
        T() { built = 1; }
        """);
  }
}
