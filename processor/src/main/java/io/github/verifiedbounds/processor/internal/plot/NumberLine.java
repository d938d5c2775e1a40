package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.List;

/** The subject's enclosure, or its value at a counterexample, beside the claimed range. */
final class NumberLine {
  private static final double LINE = 44;

  private NumberLine() {}

  /** Draws the picture and returns its height, or 0 if the outcome has no value. */
  static double draw(Scene scene, Canvas canvas) {
    Outcome outcome = scene.outcome();
    Enclosure value = scene.subject().value();
    if (value == null) {
      return 0;
    }
    double from = value.lower().doubleValue();
    double to = value.upper().doubleValue();
    if (!Double.isFinite(from) && !Double.isFinite(to)) {
      return 0;
    }
    Band band = scene.subject().band();
    Axis x = Axis.around(List.of(from, to, band.from(), band.to()), 0.12, 28, Canvas.WIDTH - 28);
    if (band.isClaimed()) {
      canvas.box("band", x.at(band.from()), 8, x.at(band.to()), LINE);
      canvas.key("band", "claimed range");
      for (double end : List.of(band.from(), band.to())) {
        if (x.shows(end)) {
          canvas.line("edge", x.at(end), 8, x.at(end), LINE);
        }
      }
    }
    if (x.at(to) - x.at(from) > 4) {
      canvas.box("span", x.at(from), 21, x.at(to), 31);
      canvas.key("span", "enclosure of " + scene.subject().name());
    } else {
      String style = outcome instanceof Outcome.Refuted ? "bad" : "value";
      canvas.dot(style, x.at(from), 26);
      canvas.key(style, scene.subject().name());
    }
    canvas.horizontalAxis(x, LINE);
    return LINE + 22;
  }
}
