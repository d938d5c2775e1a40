package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.testing.Claims;
import org.junit.jupiter.api.Test;

/** Code in the styles of flight and robotics libraries. */
class FlightCodeTest {
  @Test
  void angles() {
    Claims.check(
        """
        static final double TWO_PI = 2 * Math.PI;
        static double modulo(double value, double modulus) {
          double n = Math.floor(value / modulus);
          double r = value - n * modulus;
          return r < 0 || r >= modulus ? 0.0 : r;
        }
        @Bound(in = "[0, 2*pi)") static double to2Pi(@Given("[-100, 100]") double rad) { return modulo(rad, TWO_PI); }
        @Bound(in = "[0, pi]") static double safeAcos(@Given("[-2, 2]") double c) { return Math.acos(Math.max(-1.0, Math.min(c, 1.0))); }
        @Bound(in = "[0, 10]") static double safeRoot(@Given("[-1, 100]") double x) { return Math.sqrt(Math.max(x, 0)); }
        @Bound(in = "[-1, 1]") static int sign(double x) { if (x >= 0) return 1; return -1; }
        @Bound(in = "[-pi, pi]") static double track(@Given("[-300, 300]") double east, @Given("[-300, 300]") double north) { return Math.atan2(east, north); }
        @Bound(in = "[0, 359]") static int heading(int degrees) { return Math.floorMod(degrees, 360); }
        """);
  }

  @Test
  void controllers() {
    Claims.check(
        """
        static final class Util {
          static double clamp(double value, double low, double high) { return Math.max(low, Math.min(value, high)); }
          static int clamp(int value, int low, int high) { return Math.max(low, Math.min(value, high)); }
        }
        @Given("[0, 5]") private double m_kp;
        @Given("[-1, 1]") private double m_total;
        @Given("[0.005, 0.05]") private final double m_period;
        private boolean m_enabled;
        T(double period) { m_period = period; }
        @Bound(in = "[-51, 51]")
        double calculate(@Given("[-5, 5]") double measured, @Given("[-5, 5]") double goal) {
          final var error = goal - measured;
          if (m_enabled) m_total = Util.clamp(m_total + error * m_period, -1, 1);
          return m_kp * error + m_total;
        }
        @Bound(in = "[-1, 1]")
        static double deadband(@Given("[-1, 1]") double stick) {
          if (Math.abs(stick) <= 0.1) return 0.0;
          return Math.copySign((Math.abs(stick) - 0.1) / 0.9, stick);
        }
        @Bound(in = "[1000, 2000]") static short pulse(@Given("[-2, 2]") double speed) { return (short) Util.clamp((int) (1500 + 500 * speed), 1000, 2000); }
        @Bound(in = "[0, 65535]") static int word(byte high, byte low) { return (high & 0xFF) << 8 | low & 0xFF; }
        """);
  }

  @Test
  void atmosphere() {
    Claims.check(
        """
        private static final double[] BASE = {0, 11000, 20000, 32000};
        private static final double[] KELVIN = {288.15, 216.65, 216.65, 228.65};
        @Bound(in = "[216, 289]")
        static double temperature(@Given("[0, 32000]") double h) {
          int layer = 0;
          while (layer < BASE.length - 2 && h > BASE[layer + 1]) layer++;
          double share = (h - BASE[layer]) / (BASE[layer + 1] - BASE[layer]);
          return KELVIN[layer] + share * (KELVIN[layer + 1] - KELVIN[layer]);
        }
        @Bound(in = "[294, 341]") static double sound(@Given("[0, 32000]") double h) { return Math.sqrt(1.4 * 287.053 * temperature(h)); }
        @Bound(in = "[-1, 4.2]")
        static double kepler(@Given("[0, pi]") double mean, @Given("[0, 0.1]") double e) {
          double anomaly = mean;
          for (int i = 0; i < 5; ++i) anomaly = mean + e * Math.sin(anomaly);
          return anomaly;
        }
        """);
  }
}
