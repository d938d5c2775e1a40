package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For one variable: the curve, the claimed band, the tiles and any counterexample. */
final class CurvePlot {
  private static final int SAMPLES = 240;
  private static final double TOP = 10;
  private static final double BOTTOM = 200;
  private static final double RIGHT = Canvas.WIDTH - 28;

  private CurvePlot() {}

  /** Draws the picture and returns its height, or 0 if the curve cannot be computed. */
  static double draw(Scene scene, Canvas canvas) {
    Variable variable = scene.claim().variables().get(0);
    double marked = scene.troubleAt(variable);
    Map<Double, Double> curve = sample(scene, Axis.over(variable.range(), marked, 0, 1), marked);
    List<Double> heights = new ArrayList<>(curve.values());
    heights.removeIf(height -> !Double.isFinite(height));
    if (heights.isEmpty()) {
      return 0;
    }
    Axis y = Axis.around(withNearEnds(heights, scene.subject().band()), 0.08, BOTTOM, TOP);
    double left = Canvas.gutter(y);
    Axis x = Axis.over(variable.range(), marked, left, RIGHT);
    Band band = scene.subject().band();
    if (band.isClaimed()) {
      canvas.box("band", left, y.at(band.from()), RIGHT, y.at(band.to()));
      canvas.key("band", "claimed range");
      for (double end : List.of(band.from(), band.to())) {
        if (y.shows(end)) {
          canvas.line("edge", left, y.at(end), RIGHT, y.at(end));
        }
      }
    }
    canvas.path("curve", trace(curve, x, y));
    canvas.key("curve", scene.subject().name());
    if (x.shows(marked)) {
      double height = curve.getOrDefault(marked, Double.NaN);
      canvas.line("alarm", x.at(marked), TOP, x.at(marked), BOTTOM);
      canvas.dot("bad", x.at(marked), Double.isNaN(height) ? BOTTOM : y.at(height));
      canvas.key("bad", scene.troubleName());
    }
    canvas.verticalAxis(y, left);
    canvas.horizontalAxis(x, BOTTOM);
    canvas.text("end", RIGHT, BOTTOM + 30, variable.name());
    return strips(scene, canvas, x, BOTTOM + 36);
  }

  /** Draws each tiling as a strip, from a height down, and returns the height below them. */
  static double strips(Scene scene, Canvas canvas, Axis x, double from) {
    Tilings tilings = new Tilings(scene);
    double next = from;
    for (List<Work.Tile> tiles : tilings.shown()) {
      double top = next;
      tilings.draw(
          canvas,
          tiles,
          tile ->
              Canvas.outline(x.at(tile.lower().get(0)), top, x.at(tile.upper().get(0)), top + 12));
      next += 16;
    }
    return next;
  }

  /** Adds the ends of the band, unless showing them would flatten the curve. */
  private static List<Double> withNearEnds(List<Double> heights, Band band) {
    double least = Collections.min(heights);
    double most = Collections.max(heights);
    double reach = least == most ? Double.MAX_VALUE : 8 * (most - least);
    List<Double> shown = new ArrayList<>(List.of(least, most));
    for (double end : List.of(band.from(), band.to())) {
      if (end >= least - reach && end <= most + reach) {
        shown.add(end);
      }
    }
    return shown;
  }

  private static Map<Double, Double> sample(Scene scene, Axis x, double marked) {
    Sampler sampler = scene.sampler();
    int count = Math.min(SAMPLES, sampler.affordable());
    Map<Double, Double> curve = new TreeMap<>();
    for (int i = 0; i <= count && count >= 8; i++) {
      curve.put(i == count ? x.most() : x.least() + (x.most() - x.least()) * i / count, Double.NaN);
    }
    if (x.shows(marked) && !curve.isEmpty()) {
      curve.put(marked, Double.NaN);
    }
    for (Map.Entry<Double, Double> sample : curve.entrySet()) {
      double at = sample.getKey();
      boolean pole = scene.outcome() instanceof Outcome.Undefined && at == marked;
      if (!pole && !sampler.isExcluded(scene.claim().conditions(), at)) {
        sample.setValue(sampler.at(at));
      }
    }
    return curve;
  }

  private static String trace(Map<Double, Double> curve, Axis x, Axis y) {
    StringBuilder path = new StringBuilder();
    boolean drawing = false;
    for (Map.Entry<Double, Double> sample : curve.entrySet()) {
      boolean visible = y.shows(sample.getValue());
      if (visible) {
        path.append(drawing ? ' ' : 'M').append(Canvas.pixel(x.at(sample.getKey())));
        path.append(' ').append(Canvas.pixel(y.at(sample.getValue())));
      }
      drawing = visible;
    }
    return path.toString();
  }
}
