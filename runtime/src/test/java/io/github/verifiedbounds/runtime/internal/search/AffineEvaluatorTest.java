package io.github.verifiedbounds.runtime.internal.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AffineEvaluatorTest {
  private static final List<String> NAMES = List.of("x", "y");

  private static double lowerBound(String formula, double[] lo, double[] hi) {
    Graph graph = new Graph(new Budget(Long.MAX_VALUE / 2));
    Node node = Reference.node(graph, Reference.term(formula), NAMES);
    return new AffineEvaluator(graph, node, new int[] {0, 1}).lowerBound(lo, hi);
  }

  @Test
  void noValueLiesBelowTheBound() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 2_000 * RandomFormulas.ROUNDS; i++) {
      String formula = new RandomFormulas(random, NAMES).formula(4);
      // Boxes of no width leave nothing but rounding errors to be seen.
      double width =
          random.nextInt(4) == 0 ? 0 : Math.scalb(1.0, 1 - random.nextInt(1 + random.nextInt(40)));
      double[] lo = {
        random.nextInt(-8, 9) / 4.0,
        Math.scalb(random.nextGaussian(), random.nextInt(8) == 0 ? -530 : 0)
      };
      double[] hi = {lo[0] + width, lo[1] + width};
      Term term = Reference.term(formula);
      double bound = lowerBound(formula, lo, hi);
      if (!Reference.value(
                  term, Map.of("x", Enclosure.of(lo[0], hi[0]), "y", Enclosure.of(lo[1], hi[1])))
              .defined()
          || Double.isNaN(bound)) {
        continue;
      }
      for (int sample = 0; sample < 5; sample++) {
        double x = sample == 4 ? lo[0] + width / 2 : sample % 2 == 0 ? lo[0] : hi[0];
        double y = sample / 2 == 0 ? lo[1] : hi[1];
        Enclosure value =
            Reference.value(term, Map.of("x", Enclosure.of(x, x), "y", Enclosure.of(y, y)));
        assertTrue(Dyadic.of(bound).compareTo(value.upper()) <= 0, formula + " at " + x + ", " + y);
        compared++;
      }
    }
    assertTrue(compared > 5_000);
  }

  @Test
  void linearPartsCancel() {
    double bound =
        lowerBound("exp(x + y) - exp(x)*exp(y)", new double[] {0, 0}, new double[] {1e-3, 1e-3});
    assertTrue(-2e-6 < bound && bound <= 0, () -> "the bound is " + bound);
  }
}
