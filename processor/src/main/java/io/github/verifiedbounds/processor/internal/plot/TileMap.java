package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import java.util.List;

/** For two variables: a map of the tiles of each inequality, and any counterexample. */
final class TileMap {
  private static final double TOP = 24;
  private static final double BOTTOM = 224;
  private static final int GRID = 64;

  private TileMap() {}

  /** Draws the picture and returns its height, or 0 if there is nothing to see. */
  static double draw(Scene scene, Canvas canvas) {
    Variable across = scene.claim().variables().get(0);
    Variable upward = scene.claim().variables().get(1);
    double markedX = scene.troubleAt(across);
    double markedY = scene.troubleAt(upward);
    boolean marked = Double.isFinite(markedX) && Double.isFinite(markedY);
    Tilings tilings = new Tilings(scene);
    boolean refuted = scene.outcome() instanceof Outcome.Refuted;
    // The tiles of a false claim are those of its other inequality, and would look like a proof.
    List<List<Work.Tile>> shown = refuted ? List.of() : tilings.shown();
    if (shown.isEmpty() && !marked) {
      return 0;
    }
    int panels = Math.max(1, shown.size());
    double width = (double) Canvas.WIDTH / panels;
    Axis y = Axis.over(upward.range(), markedY, BOTTOM, TOP);
    for (int panel = 0; panel < panels; panel++) {
      Axis x =
          Axis.over(
              across.range(), markedX, panel * width + Canvas.gutter(y), (panel + 1) * width - 24);
      canvas.box("frame", x.start(), TOP, x.end(), BOTTOM);
      if (!shown.isEmpty()) {
        tilings.draw(canvas, shown.get(panel), tile -> outline(tile, x, y));
      }
      if (refuted) {
        shadeFailures(scene, canvas, x, y);
      }
      if (marked) {
        canvas.dot("bad", x.at(markedX), y.at(markedY));
        canvas.key("bad", scene.troubleName());
      }
      canvas.verticalAxis(y, x.start());
      canvas.horizontalAxis(x, BOTTOM);
      canvas.text("start", x.start(), TOP - 8, upward.name());
      canvas.text("end", x.end(), BOTTOM + 30, across.name());
    }
    return BOTTOM + 34;
  }

  /** Shades the cells of a grid at whose centres the subject is outside the claimed band. */
  private static void shadeFailures(Scene scene, Canvas canvas, Axis x, Axis y) {
    Sampler sampler = scene.sampler();
    Band band = scene.subject().band();
    int cells = (int) Math.min(GRID, Math.sqrt(sampler.affordable()));
    StringBuilder runs = new StringBuilder();
    for (int row = 0; row < cells; row++) {
      int start = 0;
      for (int column = 0; column <= cells; column++) {
        double[] centre = {x.share((column + 0.5) / cells), y.share((row + 0.5) / cells)};
        double value = column < cells ? sampler.at(centre) : Double.NaN;
        boolean outside = value < band.from() || value > band.to();
        if (outside && !sampler.isExcluded(scene.claim().conditions(), centre)) {
          continue;
        }
        if (start < column) {
          runs.append(
              Canvas.outline(
                  x.at(x.share((double) start / cells)),
                  y.at(y.share((double) row / cells)),
                  x.at(x.share((double) column / cells)),
                  y.at(y.share((row + 1.0) / cells))));
        }
        start = column + 1;
      }
    }
    if (!runs.isEmpty()) {
      canvas.path("fails", runs);
      canvas.key("fails", "fails here (sampled)");
    }
  }

  private static String outline(Work.Tile tile, Axis x, Axis y) {
    return Canvas.outline(
        x.at(tile.lower().get(0)),
        y.at(tile.lower().get(1)),
        x.at(tile.upper().get(0)),
        y.at(tile.upper().get(1)));
  }
}
