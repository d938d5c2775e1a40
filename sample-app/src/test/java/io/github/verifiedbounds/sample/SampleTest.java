package io.github.verifiedbounds.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void theTurnRateIsThePublishedOne() {
    assertEquals(3.0596543, VerifiedBounds.Turn.TURN_RATE_NEAREST, 1e-7);
    assertTrue(VerifiedBounds.Turn.TURN_RATE.contains(Turn.TURN_RATE));
  }

  @Test
  void runningCodeStaysInsideItsProvedEnclosures() {
    for (double speed = 105; speed <= 128.5; speed += 0.25) {
      double radius = Turn.radius(speed);
      assertTrue(
          radius >= VerifiedBounds.Turn.RADIUS_LOWER && radius <= VerifiedBounds.Turn.RADIUS_UPPER);
    }
    assertEquals(0, Steering.wrapHeading(-1e-20));
    assertEquals(0, Steering.limitBank(Double.NaN));
  }
}
