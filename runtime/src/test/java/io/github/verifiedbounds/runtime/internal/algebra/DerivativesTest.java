package io.github.verifiedbounds.runtime.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks derivatives by what the search concludes from them: Taylor's theorem. */
class DerivativesTest {
  private static final int BITS = Reference.BITS;
  private static final List<String> NAMES = List.of("x", "y");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void taylorFormsEncloseTheValue(int degree) {
    Random random = new Random(degree);
    int compared = 0;
    for (int i = 0; i < 600 * RandomFormulas.ROUNDS; i++) {
      String formula = new RandomFormulas(random, NAMES).formula(3);
      // Narrow ranges show a wrong coefficient; wide ones cross kinks and jumps.
      double reach = random.nextBoolean() ? 0x1p-20 : 0.5;
      double centre = random.nextInt(-16, 17) / 8.0 + reach / 4;
      double x = centre + reach * random.nextInt(-4, 5) / 4;
      Enclosure y = at(random.nextInt(-8, 9) / 4.0);
      Enclosure box = Enclosure.of(centre - reach, centre + reach);
      Term term = Reference.term(formula);
      if (!Reference.value(term, Map.of("x", box, "y", y)).defined()) {
        continue;
      }
      Graph graph = new Graph(new Budget(Long.MAX_VALUE / 2));
      Node node = Reference.node(graph, term, NAMES);
      Series series = new Series(graph, 0);
      Enclosure form = Enclosure.ZERO;
      boolean smooth = true;
      for (int k = 0; k <= degree; k++) {
        Node coefficient = series.coefficient(node, k);
        Enclosure over = Reference.value(graph, coefficient, box, y);
        smooth &= over.defined();
        Enclosure factor = k == degree ? over : Reference.value(graph, coefficient, at(centre), y);
        form = form.add(factor.multiply(at(x - centre).pow(k, BITS), BITS), BITS);
      }
      if (smooth || degree == 1) {
        Enclosure expected = Reference.value(term, Map.of("x", at(x), "y", y));
        assertTrue(
            Reference.meet(expected, form),
            formula + " at " + x + " from " + centre + ", y = " + y);
        compared++;
      }
    }
    assertTrue(compared > 300);
  }

  @Test
  void theBackwardPassEnclosesEverySlope() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 600 * RandomFormulas.ROUNDS; i++) {
      String formula = new RandomFormulas(random, NAMES).formula(4);
      double reach = random.nextBoolean() ? 0x1p-20 : 0.5;
      double x = random.nextInt(-16, 17) / 8.0;
      double y = random.nextInt(-16, 17) / 8.0;
      Enclosure xs = Enclosure.of(x - reach, x + reach);
      Enclosure ys = Enclosure.of(y - reach, y + reach);
      Term term = Reference.term(formula);
      if (!Reference.value(term, Map.of("x", xs, "y", ys)).defined()) {
        continue;
      }
      Graph graph = new Graph(new Budget(Long.MAX_VALUE / 2));
      Node[] slopes = Gradient.of(graph, Reference.node(graph, term, NAMES), new int[] {0, 1});
      double[] step = {reach * random.nextInt(-4, 5) / 4, reach * random.nextInt(-4, 5) / 4};
      Enclosure form = Reference.value(term, Map.of("x", at(x), "y", at(y)));
      for (int k = 0; k < slopes.length; k++) {
        form =
            form.add(Reference.value(graph, slopes[k], xs, ys).multiply(at(step[k]), BITS), BITS);
      }
      Enclosure expected =
          Reference.value(term, Map.of("x", at(x + step[0]), "y", at(y + step[1])));
      assertTrue(Reference.meet(expected, form), formula + " from " + x + ", " + y);
      compared++;
    }
    assertTrue(compared > 300);
  }

  private static Enclosure at(double x) {
    return Enclosure.of(x, x);
  }
}
