package io.github.verifiedbounds.runtime.internal.fp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A random computation, one input of it, and a box around that input. */
final class RandomGraph {
  private static final Site SITE = new Site("T.java", 1, "");
  private static final String[] LITERALS = {
    "0", "0.1", "0.3", "0.5", "1", "-1", "2", "3", "-2", "360"
  };
  private static final String[] FUNCTIONS =
      "abs abs min min max max sqrt sqrt floor ceil rint fma signum copySign IEEEremainder sin cos tan atan atan2 exp log pow hypot acos toDegrees tanh cbrt nextUp"
          .split(" ");
  private static final Operator[] ARITHMETIC = {
    Operator.ADD,
    Operator.ADD,
    Operator.SUBTRACT,
    Operator.SUBTRACT,
    Operator.MULTIPLY,
    Operator.MULTIPLY,
    Operator.DIVIDE,
    Operator.REMAINDER
  };

  final Run run;
  final Node result;

  /** Some comparisons, with the outcomes that they have at the input. */
  final Node condition;

  private final Graph graph;
  private final Random random;
  private final RandomValues values;
  private final Operations operations;
  private final List<Values> input = new ArrayList<>();
  private final List<Node> numbers = new ArrayList<>();
  private final JavaType usualType;

  RandomGraph(long seed, boolean withExactRun) {
    random = new Random(new SplittableRandom(seed).nextLong());
    values = new RandomValues(random);
    graph = new Graph(withExactRun);
    graph.followExactRun(withExactRun);
    run = new Run(graph, new Budget(Settings.DEFAULT));
    operations = new Operations(run);
    usualType =
        List.of(JavaType.DOUBLE, JavaType.DOUBLE, JavaType.DOUBLE, JavaType.FLOAT, JavaType.INT)
            .get(random.nextInt(5));
    for (int i = random.nextInt(3); i >= 0; i--) {
      Values point = values.point(usualType);
      numbers.add(
          graph.leaf(
              Kind.INPUT,
              usualType,
              values.around(point, usualType),
              Integer.toString(input.size())));
      input.add(point);
    }
    for (int i = random.nextInt(8); i >= 0; i--) {
      numbers.add(step());
    }
    result = numbers.get(numbers.size() - 1);
    Node all = Node.TRUE;
    for (int i = random.nextInt(4); i > 0; i--) {
      Node test = comparison(random.nextBoolean() ? result : operand());
      Values outcome = atInput(new Cone(graph, test)).of(test);
      all = outcome.isPoint() ? graph.and(all, outcome.isTrue() ? test : graph.not(test)) : all;
    }
    condition = all;
    graph.followExactRun(false);
  }

  /** Evaluates a cone at the input, forward only and at high precision. */
  Propagation atInput(Cone cone) {
    Propagation state = new Propagation(cone, run.budget);
    Values[] leaves =
        Stream.of(cone.leaves)
            .map(
                leaf ->
                    leaf.kind == Kind.INPUT ? input.get(Integer.parseInt(leaf.name)) : leaf.values)
            .toArray(Values[]::new);
    assertTrue(state.evaluate(Box.of(leaves), true), this::toString);
    return state;
  }

  private Node step() {
    Node a = operand();
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> call(FUNCTIONS[random.nextInt(FUNCTIONS.length)], a);
      case 3 -> graph.choose(comparison(a), random.nextBoolean() ? a : like(a), like(a));
      case 4 ->
          graph.convert(
              List.of(JavaType.INT, JavaType.LONG, JavaType.FLOAT, JavaType.DOUBLE)
                  .get(random.nextInt(4)),
              SITE,
              a);
      case 5 ->
          a.type.isIntegral()
              ? operations.apply(
                  random.nextBoolean() ? Operator.AND : Operator.SHIFT_RIGHT, SITE, a, like(a))
              : operations.apply(Operator.NEGATE, SITE, a, a);
      default -> {
        Kind kind = Kind.valueOf(ARITHMETIC[random.nextInt(ARITHMETIC.length)].name());
        yield graph.apply(kind, a.type, SITE, a, like(a));
      }
    };
  }

  private Node call(String name, Node first) {
    List<Library.Overload> overloads = Library.overloads("Math", name);
    Library.Overload overload =
        overloads.stream()
            .filter(found -> found.result() == first.type)
            .findFirst()
            .orElse(overloads.get(overloads.size() - 1));
    Node[] arguments = new Node[overload.parameters().size()];
    arguments[0] = graph.convert(overload.result(), SITE, first);
    for (int i = 1; i < arguments.length; i++) {
      arguments[i] = like(arguments[0]);
    }
    return new LibraryCalls(run, operations).call(overload, SITE, arguments);
  }

  private Node comparison(Node a) {
    Values there = atInput(new Cone(graph, a)).of(a);
    // A threshold that the input just meets leaves no slack for a wrong rounding to hide in.
    Node b =
        there.isBounded() && random.nextBoolean()
            ? graph.constant(a.type, Samples.end(there, random.nextBoolean()))
            : like(a);
    return switch (random.nextInt(4)) {
      case 0 -> graph.less(a, b);
      case 1 -> graph.less(b, a);
      case 2 -> graph.atMost(a, b);
      default -> graph.atMost(b, a);
    };
  }

  private Node operand() {
    return numbers.get(random.nextBoolean() ? numbers.size() - 1 : random.nextInt(numbers.size()));
  }

  /** Returns a literal or an earlier value, in the type of another. */
  private Node like(Node other) {
    if (random.nextInt(3) > 0) {
      return graph.convert(other.type, SITE, numbers.get(random.nextInt(numbers.size())));
    }
    BigDecimal written = new BigDecimal(LITERALS[random.nextInt(LITERALS.length)]);
    return other.type.isIntegral()
        ? graph.whole(other.type, written.longValue())
        : graph.literal(
            other.type,
            other.type == JavaType.FLOAT ? written.floatValue() : written.doubleValue(),
            Term.of(Rational.of(written)));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("at " + input + ", result #" + result.id + "\n");
    for (Node node : new Cone(graph, result, condition == null ? result : condition).all) {
      String kind = node.kind == Kind.REAL ? "real " + node.op : node.type + " " + node.kind;
      List<String> operands =
          Stream.of(node.operands)
              .map(part -> part.isConstant() ? "" + part.values.lo : "#" + part.id)
              .toList();
      text.append("#" + node.id + " = " + kind + operands + " in " + node.values + "\n");
    }
    return text.toString();
  }
}
