package io.github.verifiedbounds.runtime.internal.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the known name that a mistyped one most likely meant. */
public final class Suggestions {
  private static final int LONGEST = 100;

  private Suggestions() {}

  /** Returns the nearest name, the first in the alphabet among equals, or null if none is near. */
  public static @Nullable String nearest(String name, Collection<String> known) {
    return nearest(name, known, 1 + name.length() / 3);
  }

  /** As {@link #nearest(String, Collection)}, allowing the given number of slips. */
  static @Nullable String nearest(String name, Collection<String> known, int slips) {
    if (name.length() > LONGEST) {
      return null;
    }
    String best = null;
    int bestDistance = slips + 1;
    for (String candidate : new TreeSet<>(known)) {
      if (candidate.equals(name) || candidate.length() > LONGEST) {
        continue;
      }
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours between two names. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
