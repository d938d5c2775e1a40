package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import org.jspecify.annotations.Nullable;

/** Chooses and draws the picture of a claim. */
public final class Plot {
  private Plot() {}

  /** Returns the style sheet that a page with pictures needs. */
  public static String css() {
    return Markup.resource(Plot.class, "plot.css");
  }

  /** Returns an element for a page that has {@link #css}, or null if there is nothing to see. */
  public static @Nullable String inline(String title, Claim claim, Outcome outcome, Band band) {
    return draw(Scene.of(claim, outcome, band), title, "");
  }

  /** Returns a whole SVG file, or null if there is nothing to see. */
  public static @Nullable String standalone(String title, Claim claim, Outcome outcome, Band band) {
    return draw(Scene.of(claim, outcome, band), title, css());
  }

  private static @Nullable String draw(Scene scene, String title, String css) {
    if (scene.outcome() instanceof Outcome.Vacuous) {
      return null;
    }
    Canvas canvas = new Canvas();
    double height =
        switch (scene.claim().variables().size()) {
          case 1 -> CurvePlot.draw(scene, canvas);
          case 2 -> TileMap.draw(scene, canvas);
          default -> 0;
        };
    if (height == 0) {
      height = NumberLine.draw(scene, canvas);
    }
    return height == 0 ? null : canvas.finish(height, title, css);
  }
}
