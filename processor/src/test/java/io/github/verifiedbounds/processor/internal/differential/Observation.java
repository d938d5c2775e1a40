package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.number.Rational;
import java.util.Map;

/**
 * One run of a random method.
 *
 * @param point the inputs
 * @param result what the JVM returned, or null if it threw
 * @param undefined whether the run makes every claim about the result undefined
 * @param faulted whether it overflows or the like, even if it then throws
 * @param roundoff the distance to the exact run's result, if both have one
 */
record Observation(
    Map<String, Number> point,
    Number result,
    boolean undefined,
    boolean faulted,
    Rational roundoff) {
  static Observation of(Subject subject, Map<String, Number> point) {
    Number result = subject.run(point);
    JavaArithmetic java = new JavaArithmetic();
    assertEquals(
        result, Interpreter.run(subject.result(), point, java), () -> subject + " at " + point);
    if (result == null || java.faulted() || !Double.isFinite(result.doubleValue())) {
      // A fault on the way to a throw may be reported, but need not be.
      return new Observation(point, result, result != null, java.faulted(), null);
    }
    return new Observation(point, result, false, false, roundoff(subject, point, result));
  }

  /** Tells whether the run gave a number that a claim speaks of. */
  boolean hasValue() {
    return result != null && !undefined;
  }

  Rational value() {
    return exactly(result);
  }

  private static Rational exactly(Number number) {
    return number instanceof Long whole ? Rational.of(whole) : Rational.of(number.doubleValue());
  }

  private static Rational roundoff(Subject subject, Map<String, Number> point, Number result) {
    ExactArithmetic arithmetic = new ExactArithmetic();
    Object exact = Interpreter.run(subject.result(), point, arithmetic);
    if (exact == null || exact instanceof Double) {
      return null;
    }
    Rational real = exact instanceof Long whole ? Rational.of(whole) : (Rational) exact;
    Rational distance = real.subtract(exactly(result)).abs();
    // So small a distance may be the doing of the exact run's own rounded functions.
    boolean blurred =
        arithmetic.isApproximate()
            && distance.doubleValue() < 0x1p-150 * Math.max(1, real.abs().doubleValue());
    return blurred ? null : distance;
  }
}
