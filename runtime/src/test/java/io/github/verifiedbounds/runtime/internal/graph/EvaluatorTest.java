package io.github.verifiedbounds.runtime.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The hardware path against the precise one. */
class EvaluatorTest {
  private static final List<String> NAMES = List.of("x", "y");

  @Test
  void fastEnclosuresHoldThePreciseValues() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 2_000 * RandomFormulas.ROUNDS; i++) {
      String formula = new RandomFormulas(random, NAMES).formula(4);
      Graph graph = new Graph(new Budget(Long.MAX_VALUE / 2));
      Node node = Reference.node(graph, Reference.term(formula), NAMES);
      double[] lo = {
        random.nextInt(-8, 9) / 4.0, Math.scalb(random.nextGaussian(), random.nextInt(-40, 12))
      };
      double width = random.nextBoolean() ? 0 : random.nextDouble();
      double[] hi = {lo[0] + width, lo[1] + width};
      FastEvaluator fast = new FastEvaluator(new Tape(graph, node));
      boolean defined = fast.run(lo, hi);
      Enclosure precise =
          Reference.value(graph, node, Enclosure.of(lo[0], lo[0]), Enclosure.of(hi[1], hi[1]));
      assertTrue(precise.defined() || !defined, formula);
      if (precise.defined()) {
        assertTrue(Reference.meet(Enclosure.of(fast.lower(0), fast.upper(0)), precise), formula);
        compared++;
      }
    }
    assertTrue(compared > 1_000);
  }

  @Test
  void equalSubtermsShareOneSlot() {
    Graph graph = new Graph(new Budget(1_000));
    Node node = Reference.node(graph, Reference.term("sin(x + y) / cos(y + x)"), NAMES);
    assertEquals(6, new Tape(graph, node).size());
  }

  @Test
  void evaluationStopsWithTheBudget() {
    Graph graph = new Graph(new Budget(1_000));
    FastEvaluator fast = new FastEvaluator(new Tape(graph, graph.variable(0)));
    double[] box = {1};
    assertThrows(
        Budget.Exhausted.class,
        () -> {
          for (int i = 0; i < 1_000; i++) {
            fast.run(box, box);
          }
        });
  }
}
