package io.github.verifiedbounds.runtime.internal.fp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.term.Op;
import org.junit.jupiter.api.Test;

/** No method of narrowing a box may lose an input that meets its restrictions. */
class PruningTest {
  private static final int GRAPHS = Integer.getInteger("pruning.graphs", 10_000);
  private static final int CUTS = 4;

  @Test
  void narrowedBoxesKeepTheInput() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      RandomGraph sample = new RandomGraph(seed, false);
      Cone cone = new Cone(sample.run.graph, sample.result, sample.condition);
      Propagation truth = sample.atInput(cone);
      Pruner pruner = new Pruner(cone, sample.run.budget);
      Box box = Box.where(cone, sample.condition);
      String name = "seed " + seed + " ";
      for (int cuts = 0; cuts <= CUTS && box != null; cuts++) {
        assertTrue(pruner.survives(box, sample.result, seed % 16 == 0), () -> name + sample);
        for (Node node : cone.all) {
          assertFalse(
              truth.of(node).meet(pruner.state.of(node)).isEmpty(),
              () -> name + "loses #" + node.id + " " + sample);
        }
        box = pruner.state.narrowed(box);
        box = partWith(truth, box, pruner.splitter.cut(box));
      }
    }
  }

  @Test
  void formulasExcludeNoBoxWithAnInput() {
    for (int seed = 0; seed < GRAPHS / 10; seed++) {
      RandomGraph sample = new RandomGraph(seed, false);
      Cone cone = new Cone(sample.run.graph, sample.condition);
      Propagation state = new Propagation(cone, sample.run.budget);
      String name = "seed " + seed + " ";
      assertTrue(state.solve(Box.where(cone, sample.condition), false), () -> name + sample);
      assertFalse(new Idealisation(state, Node.TRUE, 200_000).excludes(), () -> name + sample);
    }
  }

  @Test
  void anIntegerIsCutBetweenIntegers() {
    Halves halves =
        Halves.ofWhole(Node.NOTHING, Values.of(Grid.DOUBLE, 2, Math.nextDown(3.0), false));
    assertTrue(halves.low().contains(2));
  }

  @Test
  void pinnedBoxesKeepSomeInput() {
    int pins = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      RandomGraph sample = new RandomGraph(seed, false);
      Cone cone = new Cone(sample.run.graph, sample.condition);
      Box box = Box.where(cone, sample.condition);
      Box pinned = new Monotony(cone, sample.run.budget).pin(box);
      Propagation state = sample.atInput(cone);
      Values[] moved = new Values[cone.leaves.length];
      for (int i = 0; i < moved.length; i++) {
        moved[i] = pinned.leaves[i].isPoint() ? pinned.leaves[i] : state.of(cone.leaves[i]);
      }
      state.evaluate(Box.of(moved), true);
      String name = "seed " + seed + " ";
      assertFalse(state.of(sample.condition).isFalse(), () -> name + sample);
      pins += pinned == box ? 0 : 1;
    }
    assertTrue(pins > GRAPHS / 100);
  }

  @Test
  void errorBoundsHoldAtTheInput() {
    int bounded = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      RandomGraph sample = new RandomGraph(seed, true);
      Graph graph = sample.run.graph;
      ExactRun exactRun = new ExactRun(sample.run, sample.result);
      Node error = graph.real(Op.SUBTRACT, sample.result, exactRun.of(sample.result));
      Values actual = sample.atInput(new Cone(graph, error)).of(error);
      ErrorBounds bounds =
          new ErrorBounds(graph, sample.result, sample.condition, exactRun, sample.run.budget);
      Propagation truth = sample.atInput(bounds.cone);
      Box box = Box.where(bounds.cone, sample.condition);
      String name = "seed " + seed + " ";
      for (int cuts = 0; cuts <= CUTS && box != null && actual.isBounded(); cuts++) {
        Ranked ranked = bounds.rank(box, 0, seed % 16 == 0);
        assertNotNull(ranked, () -> name + sample);
        assertTrue(
            actual.leastMagnitude() <= ranked.bound(),
            () -> name + actual + " exceeds " + ranked.bound() + " " + sample);
        bounded += ranked.bound() > 0 && ranked.bound() < 1e-3 ? 1 : 0;
        box = partWith(truth, ranked.box(), ranked.halves());
      }
    }
    assertTrue(bounded > GRAPHS / 10);
  }

  /** Returns the half that holds the input, or null if there is no telling. */
  private static Box partWith(Propagation truth, Box box, Halves halves) {
    if (halves == null) {
      return null;
    }
    Values actual = truth.of(halves.node());
    boolean up = actual.isWithin(halves.high());
    boolean decided = up || actual.isWithin(halves.low());
    assertTrue(decided || !actual.isPoint(), () -> halves + " leave out " + actual);
    return decided ? halves.part(truth.cone, box, up) : null;
  }
}
