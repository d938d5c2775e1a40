package io.github.verifiedbounds.runtime.internal.claim;

import java.util.List;

/**
 * What a search did.
 *
 * @param steps the budget that it used
 * @param boxes how many boxes it examined
 * @param depth the most splits that led to one box
 * @param bits the highest precision, 53 for hardware doubles
 * @param degree the highest Taylor degree: 0 for plain intervals, 1 for gradients
 * @param methods the methods that decided something, in words
 * @param tiles the decided boxes, when tracing; a long list is cut short
 */
public record Work(
    long steps,
    long boxes,
    int depth,
    int bits,
    int degree,
    List<String> methods,
    List<Tile> tiles) {
  /** No work at all. */
  public static final Work NONE = new Work(0, 0, 0, 53, 0, List.of(), List.of());

  /** Copies the lists. */
  public Work {
    methods = List.copyOf(methods);
    tiles = List.copyOf(tiles);
  }

  /**
   * A box and the method that decided it.
   *
   * @param goal which inequality of the claim the box belongs to; each has its own tiling
   * @param lower its lower ends, in the order of the claim's variables
   * @param upper its upper ends
   * @param method the method, in words
   */
  public record Tile(int goal, List<Double> lower, List<Double> upper, String method) {}
}
