package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The tiles of a search: one tiling for each inequality, and one colour for each method. */
final class Tilings {
  private static final int TILINGS = 2;
  private static final int TILES = 1024;
  private static final int COLOURS = 6;

  private final Map<Integer, List<Work.Tile>> byGoal = new TreeMap<>();
  private final List<String> methods = new ArrayList<>();
  private boolean cut;

  Tilings(Scene scene) {
    for (Work.Tile tile : scene.outcome().work().tiles()) {
      if (tile.lower().size() == scene.claim().variables().size()) {
        byGoal.computeIfAbsent(tile.goal(), goal -> new ArrayList<>()).add(tile);
      }
    }
  }

  /** Returns the largest tilings, since a definedness check often needs only one tile. */
  List<List<Work.Tile>> shown() {
    List<List<Work.Tile>> shown = new ArrayList<>(byGoal.values());
    while (shown.size() > TILINGS) {
      shown.remove(Collections.min(shown, Comparator.comparingInt(List::size)));
      cut = true;
    }
    return shown;
  }

  /** Draws one tiling, given each tile's outline. */
  void draw(Canvas canvas, List<Work.Tile> tiles, Function<Work.Tile, String> outline) {
    Map<String, Set<String>> paths = new LinkedHashMap<>();
    int drawn = 0;
    for (Work.Tile tile : tiles) {
      if (drawn == TILES) {
        cut = true;
        break;
      }
      if (paths
          .computeIfAbsent(tile.method(), method -> new LinkedHashSet<>())
          .add(outline.apply(tile))) {
        drawn++;
      }
    }
    for (Map.Entry<String, Set<String>> path : paths.entrySet()) {
      if (!methods.contains(path.getKey())) {
        methods.add(path.getKey());
      }
      String style = "tile m" + methods.indexOf(path.getKey()) % COLOURS;
      canvas.path(style, String.join("", path.getValue()));
      canvas.key(style, "tiles: " + path.getKey());
    }
    if (cut) {
      canvas.key("frame", "further tiles not drawn");
    }
  }
}
