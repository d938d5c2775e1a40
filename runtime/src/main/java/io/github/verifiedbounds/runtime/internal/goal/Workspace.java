package io.github.verifiedbounds.runtime.internal.goal;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.algebra.Constants;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all parts of one proof share: its terms, its budget, and a record of its work. */
public final class Workspace {
  /** The precision of a hardware double. */
  public static final int DOUBLE_BITS = 53;

  private static final int MODERATE_BITS = 256;
  private static final int MAX_BITS = 1 << 16;

  public final Budget budget;
  public final Graph graph;
  public final Algebra algebra;
  public final Constants constants;
  public final Settings settings;

  private long boxes;
  private int depth;
  private int bits = DOUBLE_BITS;
  private int degree;
  private Result.@Nullable Place focus;

  /** Starts a proof that may take so many steps. */
  public Workspace(Settings settings, long steps) {
    this.settings = settings;
    budget = new Budget(steps);
    graph = new Graph(budget);
    algebra = new Algebra(graph);
    constants = new Constants(algebra);
  }

  /** Returns the most working bits that the settings allow. */
  public int maxBits() {
    return settings.precision() > 0 ? settings.precision() : MAX_BITS;
  }

  /** Returns the working bits to use where so many are wanted. */
  public int bits(int wanted) {
    int allowed = settings.precision() > 0 ? settings.precision() : Math.min(wanted, MAX_BITS);
    bits = Math.max(bits, allowed);
    return allowed;
  }

  /** Returns the sign of a term without variables, if moderate precision or rewriting shows it. */
  public int sign(Node closed) {
    return sign(closed, MODERATE_BITS);
  }

  /** Returns the sign if so many bits show it, and more of them where the term has long numbers. */
  public int sign(Node closed, int usualBits) {
    if (closed.isConstant() || settings.precision() > 0) {
      return constants.sign(closed, maxBits());
    }
    int longest = 0;
    for (Node node : graph.postOrder(closed)) {
      longest = Math.max(longest, Graph.bits(node.value()));
    }
    return constants.sign(closed, Math.min(MAX_BITS, usualBits + 3 * longest));
  }

  /** Records a box at this depth of splitting. */
  public void noteBox(int boxDepth) {
    boxes++;
    depth = Math.max(depth, boxDepth);
  }

  /** Records the use of derivatives of this order. */
  public void noteDegree(int order) {
    degree = Math.max(degree, order);
  }

  /** Records where the search is busy, to be named if the budget runs out. */
  public void focusOn(Result.@Nullable Place place) {
    focus = place;
  }

  /** Returns where the search was last busy. */
  public Result.@Nullable Place focus() {
    return focus;
  }

  /** Sums up the work so far. */
  public Work work(List<String> methods, List<Work.Tile> tiles) {
    int highest = Math.max(bits, constants.highestBits());
    return new Work(budget.used(), boxes, depth, highest, degree, methods, tiles);
  }
}
