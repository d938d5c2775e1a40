package io.github.verifiedbounds.runtime.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.graph.Budget;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.testing.RandomFormulas;
import io.github.verifiedbounds.runtime.internal.testing.Reference;
import io.github.verifiedbounds.runtime.number.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rewritten term must have a value, and the same one, wherever the original has one. */
class AlgebraTest {
  private static final List<String> NAMES = List.of("x", "y");
  private static final double[] POINTS = {-7, -2, -1, -0.75, -0.125, 0, 0.25, 0.5, 1, 1.5, 3};

  private final Graph graph = new Graph(new Budget(Long.MAX_VALUE / 2));
  private final Algebra algebra = new Algebra(graph);

  private Node node(String formula) {
    return Reference.node(graph, Reference.term(formula), NAMES);
  }

  @Test
  void rewritingKeepsValues() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 1_500 * RandomFormulas.ROUNDS; i++) {
      String formula = new RandomFormulas(random, NAMES).formula(4);
      Graph fresh = new Graph(new Budget(Long.MAX_VALUE / 2));
      Term term = Reference.term(formula);
      List<Node> forms = forms(new Algebra(fresh), Reference.node(fresh, term, NAMES));
      for (int sample = 0; sample < 4; sample++) {
        Enclosure x = point(random);
        Enclosure y = point(random);
        Enclosure expected = Reference.value(term, Map.of("x", x, "y", y));
        for (Node form : expected.defined() ? forms : List.<Node>of()) {
          assertTrue(
              Reference.meet(expected, Reference.value(fresh, form, x, y)),
              formula + " at " + x + ", " + y);
          compared++;
        }
      }
    }
    assertTrue(compared > 10_000);
  }

  private static Enclosure point(Random random) {
    return Enclosure.point(Dyadic.of(POINTS[random.nextInt(POINTS.length)]));
  }

  private static List<Node> forms(Algebra algebra, Node node) {
    Graph graph = algebra.graph();
    List<Node> forms =
        new ArrayList<>(List.of(algebra.tidy(node), algebra.expand(node), algebra.simplest(node)));
    Algebra.Product product = algebra.factor(node);
    Node factored = product.rest();
    for (Algebra.Factor factor : product.factors()) {
      factored = graph.multiply(factored, graph.power(factor.base(), factor.exponent()));
    }
    forms.add(factored);
    for (Algebra.Linear line : algebra.linearForms(node)) {
      forms.add(graph.add(line.rest(), graph.multiply(line.coefficient(), line.atom())));
    }
    return forms;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2*x + y - x - x;      y
      x*y + x;              x*(1 + y)
      sin(pi/6);            1/2
      cos(x + 2*pi);        cos(x)
      sin(-x);              -sin(x)
      sqrt(8)/sqrt(2);      2
      log10(1000);          3
      atan(1);              pi/4
      exp(ln(x));           x
      sqrt(x^2);            abs(x)
      """)
  void tidyingGivesOneForm(String formula, String same) {
    assertSame(algebra.tidy(node(same)), algebra.tidy(node(formula)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      true;  sin(x)^2 + cos(x)^2 - 1
      true;  sin(x + y) - sin(x)*cos(y) - cos(x)*sin(y)
      true;  cosh(x)^2 - sinh(x)^2 - 1
      true;  1/x - 1/(x + 1) - 1/(x^2 + x)
      true;  ln(12) - 2*ln(2) - ln(3)
      false; sqrt(x^2) - x
      false; asin(sin(x)) - x
      false; ln(x*y) - ln(x) - ln(y)
      false; (x^2)^0.5 - x
      false; atan2(y, x) - atan(y/x)
      """)
  void onlyIdentitiesWithoutSideConditionsVanish(boolean vanishes, String formula) {
    assertEquals(vanishes, algebra.isZero(node(formula)));
  }

  @ParameterizedTest
  @CsvSource({
    "true, x^2 - 2*x*y + y^2",
    "true, x^4 - 2*x^2*y + y^2 + 1",
    "false, x^2 - 2.001*x*y + y^2"
  })
  void sumsOfSquaresAreRecognised(boolean expected, String formula) {
    assertEquals(expected, algebra.quadratic(node(formula)).isSumOfSquares());
  }

  @Test
  void sturmChainsCountDistinctRoots() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      Set<Integer> roots = new HashSet<>();
      StringBuilder formula =
          new StringBuilder((random.nextBoolean() ? "-3" : "2/7") + "*(x^2 + 1)");
      for (int factor = random.nextInt(6); factor >= 0; factor--) {
        int root = random.nextInt(-6, 7);
        roots.add(root);
        formula.append("*(3*x - ").append(root).append(")^").append(random.nextInt(1, 4));
      }
      Univariate polynomial = algebra.univariate(node(formula.toString()), 0);
      List<Univariate> chain = polynomial.sturmChain();
      int from = random.nextInt(-7, 7);
      int to = random.nextInt(from, 8);
      assertEquals(
          roots.stream().filter(root -> from < root && root <= to).count(),
          Univariate.variations(chain, Rational.of(from, 3))
              - Univariate.variations(chain, Rational.of(to, 3)),
          formula + " from " + from + " to " + to);
      for (int root : roots) {
        assertEquals(0, polynomial.signAt(Rational.of(root, 3)));
        assertTrue(polynomial.rootBound().compareTo(Rational.of(Math.abs(root), 3)) > 0);
      }
    }
  }
}
