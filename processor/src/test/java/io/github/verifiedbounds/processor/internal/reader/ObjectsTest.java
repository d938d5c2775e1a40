package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Fields, getters, records and the calls that reach them. */
class ObjectsTest {
  @Test
  void fieldsOfThisAndOfParameters() {
    Claims.check(
        """
        static final class State { double altitude; @Given("[0, 1]") double mach; final Wind wind = null; double getAltitude() { return altitude; } }
        record Wind(@Given("[0, 40]") double speed, double direction) {
          @Bound(in = "[0, 80]") double gust() { return 2 * speed; }
        }
        record Scaled(@Given("[0, 1]") double value) { public double value() { return 10 * value; } }
        interface Sensor { double read(); }
        @Given("[1, 2]") double gain;
        @Bound(in = "[0, 11]", where = "s.altitude in [0, 11000]") static double km(State s) { return s.getAltitude() / 1000; }
        @Bound(in = "[0, 11]", where = "s.getAltitude() in [0, 11000]") static double viaGetter(State s) { State t = s; return t.altitude / 1000; }
        @Bound(in = "[0, 1]") static double given(State s) { return s.mach; }
        @Bound(in = "[0, 20]", where = "w.speed() in [0, 10]") static double narrowed(Wind w) { return w.gust(); }
        @Bound(in = "[0, 1]") static double ownAccessor(Scaled s) { return s.value(); } // error: [Bound.False] ~ s.value =
        @Bound(in = "[0, 2]", where = "s.read() in [0, 1]") static double sensor(Sensor s) { return 2 * s.read(); }
        @Bound(in = "[0, 2]") static double unranged(Sensor s) { return s.read(); } // error: [Bound.Unreadable] ~ no body
        @Bound(in = "[0, 0]") static double two(Wind a, Wind b) { return a.speed() - b.speed(); } // error: [Bound.False] ~ a.speed()
        @Bound(in = "[-4, 4]") static double any(Wind w) { return w.direction(); } // error: [Bound.Undefined] ~ w.direction()
        class Inner {
          @Given("[10, 20]") double gain;
          @Bound(in = "[11, 22]") double both() { return gain + T.this.gain; }
        }
        """);
  }

  @Test
  void writesAreSeen() {
    Claims.check(
        """
        @Given("[0, 1]") double level;
        static int calls;
        private void fill() { level = 1; }
        private double drain() { level = 0; return 0; }
        @Bound(in = "[1, 1]") double throughHelper() { fill(); return level; }
        @Bound(in = "[1, 1]") double leftFirst() { fill(); return level + drain(); }
        @Bound(in = "[0, 0]") double rightLater() { fill(); return drain() + level; }
        @Bound(in = "[2, 2]") static int counted() { calls = 1; T.calls++; return calls; }
        @Bound(in = "[0, 0]") double stale() { double before = level; fill(); return level - before; } // error: [Bound.False]
        """);
  }

  @Test
  void aliasesAreRefused() {
    Claims.check(
        """
        @Given("[0, 1]") double level;
        T next;
        @Bound(in = "[0, 0]") // error: [Bound.Unreadable] ~ several names
        double other(T that) { level = 0; that.level = 1; return level; }
        @Bound(in = "[0, 0]") // error: [Bound.Unreadable] ~ several names
        double linked() { level = 0; next.level = 1; return level; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ holds an object
        static double moved(T a, T b) { a = b; return a.level; }
        @Bound(in = "[0, 1]") // error: [Bound.Unreadable] ~ a choice between objects
        static double either(T a, T b, boolean c) { return (c ? a : b).level; }
        @Bound(in = "[0, 0]") double self() { T me = this; me.level = 0; return level; }
        """);
  }

  @Test
  void eachReadOfAVolatileFieldIsNew() {
    Claims.check(
        """
        @Given("[0, 1]") volatile double level;
        @Given("[0, 1]") double plain;
        @Bound(in = "[0, 0]") double twice() { return level - level; } // error: [Bound.False]
        @Bound(in = "[0, 0]") double once() { double seen = level; return seen - seen; }
        @Bound(in = "[0, 0]") double steady() { return plain - plain; }
        @Bound(in = "[1, 1]") double written() { level = 1; return level; } // error: [Bound.Unreadable] ~ volatile
        """);
  }

  @Test
  void callsGoToTheMostSpecificMethod() {
    Claims.check(
        """
        static class Base {
          @Given("[0, 1]") double k;
          double gain() { return 1; }
          private double own() { return 10; }
          final double total() { return gain() + own(); }
          static double kind() { return 100; }
        }
        static final class Sub extends Base {
          @Given("[5, 6]") double k;
          @Override double gain() { return 1 + super.gain(); }
          double own() { return 20; }
          static double kind() { return 200; }
          @Bound(in = "[12, 12]") double inherited() { return total(); }
          @Bound(in = "[4, 6]") double hidden() { return k - super.k; }
        }
        @Bound(in = "[102, 103]") static double staticType(Sub s) { Base b = s; return b.gain() + b.kind() + b.k; }
        @Bound(in = "[11, 11]") static double anyBase(Base b) { return b.total(); } // error: [Bound.Unreadable] ~ Base.gain ~ overrides
        @Bound(in = "[11, 12]", where = "b.gain() in [1, 2]") static double ranged(Base b) { return b.total(); }
        """);
  }

  @Test
  void overridesInUnnamedClassesAreSeen() {
    Claims.check(
        """
        static class Law { double gain() { return 1; } double trim() { return 1; } double bias() { return 1; } }
        static final Law STEEP = new Law() { @Override double gain() { return 9; } };
        static Object make() { class Local extends Law { @Override double trim() { return 9; } } return new Local(); }
        static final Object UNRELATED = new Object() { double bias() { return 9; } };
        @Bound(in = "[1, 1]") static double anonymous() { return STEEP.gain(); } // error: [Bound.Unreadable] ~ overrides
        @Bound(in = "[1, 1]") static double local(Law law) { return law.trim(); } // error: [Bound.Unreadable] ~ overrides
        @Bound(in = "[1, 1]") static double assumed(Law law) { return law.bias(); }
        enum Phase {
          CLIMB { @Override double limit() { return 9; } }, CRUISE;
          double limit() { return 1; }
          @Bound(in = "[1, 1]") double f() { return limit(); } // error: [Bound.Unreadable] ~ overrides
        }
        """);
  }

  @Test
  void anEnumKnowsWhichConstantItIs() {
    Claims.check(
        """
        enum Flaps {
          UP(0), HALF(15), FULL(30);
          @Given("[0, 30]") final double angle;
          Flaps(double angle) { this.angle = angle; }
          @Bound(in = "[1, 3]") double lift() { return switch (this) { case UP -> 1; case HALF -> 2; case FULL -> 3; }; }
          @Bound(in = "[0, 1]") int rank() { return this == FULL ? 0 : ordinal(); }
          @Bound(in = "[0, 1]") double share() { return this.angle / 30; }
        }
        """);
  }

  @Test
  void anInheritedMethodMayOverrideADefaultOne() {
    Claims.check(
        """
        interface Gain { default double value() { return 1; } }
        static class Base { public double value() { return 2; } }
        static final class Doubled extends Base implements Gain {}
        @Bound(in = "[1, 1]") static double any(Gain gain) { return gain.value(); } // error: [Bound.Unreadable] ~ Doubled
        @Bound(in = "[2, 2]") static double known(Doubled gain) { return gain.value(); }
        """);
  }
}
