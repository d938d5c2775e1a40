package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.List;

/** The methods of {@link Library} as nodes, each as its Javadoc defines it. */
final class LibraryCalls {
  private final Run run;
  private final Graph graph;
  private final Operations operations;

  LibraryCalls(Run run, Operations operations) {
    this.run = run;
    this.operations = operations;
    graph = run.graph;
  }

  Node call(Library.Overload overload, Site site, Node... arguments) {
    Library function = overload.function();
    JavaType type = overload.result();
    Node a = arguments[0];
    Node b = arguments[Math.min(1, arguments.length - 1)];
    return switch (function) {
      case SQRT -> graph.apply(Kind.SQRT, type, site, a);
      case FMA -> graph.apply(Kind.FMA, type, site, arguments);
      case FLOOR -> graph.apply(Kind.FLOOR, type, site, a);
      case CEIL -> graph.apply(Kind.CEIL, type, site, a);
      case RINT -> graph.apply(Kind.RINT, type, site, a);
      case ROUND -> graph.apply(Kind.ROUND, type, site, a);
      case ABS -> operations.checked(Kind.ABS, site, a);
      case MIN -> graph.apply(Kind.MIN, type, site, a, b);
      case MAX -> graph.apply(Kind.MAX, type, site, a, b);
      case SIGNUM -> order(type, a, graph.constant(a.type, 0), a);
      case INTEGER_SIGNUM -> order(type, a, graph.constant(a.type, 0), graph.constant(type, 0));
      case COPY_SIGN -> copySign(site, a, b);
      case SCALB -> graph.apply(Kind.SCALB, type, site, a, b);
      case NEXT_UP -> nextUp(site, a);
      case NEXT_DOWN -> negate(site, nextUp(site, negate(site, a)));
      case ULP -> ulp(site, a);
      case CLAMP -> clamp(type, site, a, b, arguments[2]);
      case IEEE_REMAINDER -> graph.apply(Kind.IEEE_REMAINDER, type, site, a, b);
      case FLOOR_DIV, FLOOR_MOD ->
          graph.convert(type, site, floored(function, site, a, graph.convert(a.type, site, b)));
      case ADD_EXACT -> exact(Kind.ADD, site, a, b);
      case SUBTRACT_EXACT -> exact(Kind.SUBTRACT, site, a, b);
      case MULTIPLY_EXACT -> exact(Kind.MULTIPLY, site, a, graph.convert(type, site, b));
      case TO_INT_EXACT -> {
        run.throwUnless(graph.not(operations.isOutside(type, a)));
        yield graph.convert(type, site, a);
      }
      case IS_NAN -> isNan(a);
      case IS_FINITE -> graph.test(Kind.IS_FINITE, a);
      case IS_INFINITE -> graph.not(graph.or(isNan(a), graph.test(Kind.IS_FINITE, a)));
      case COMPARE -> compare(a, b);
      case FLOAT_TO_BITS -> bits(site, a, graph.whole(type, Float.floatToIntBits(Float.NaN)));
      case DOUBLE_TO_BITS -> bits(site, a, graph.whole(type, Double.doubleToLongBits(Double.NaN)));
      case FLOAT_TO_RAW_BITS, DOUBLE_TO_RAW_BITS -> bits(site, a, run.anything(type));
      case BITS_TO_FLOAT, BITS_TO_DOUBLE -> graph.apply(Kind.FROM_BITS, type, site, a);
      default -> graph.approximate(function, site, arguments);
    };
  }

  private Node isNan(Node a) {
    return graph.test(Kind.IS_NAN, a);
  }

  /** Returns -1 if {@code a} is less, 1 if it is greater, and else the given value. */
  private Node order(JavaType type, Node a, Node b, Node otherwise) {
    return graph.choose(
        graph.less(a, b),
        graph.constant(type, -1),
        graph.choose(graph.less(b, a), graph.constant(type, 1), otherwise));
  }

  /** NaN is above every number, and 0.0 above -0.0. */
  private Node compare(Node a, Node b) {
    if (a.type.isIntegral()) {
      return order(JavaType.INT, a, b, graph.whole(JavaType.INT, 0));
    }
    Node tie = graph.apply(Kind.SUBTRACT, JavaType.INT, null, rank(a), rank(b));
    Node zero = graph.whole(JavaType.INT, 0);
    return order(JavaType.INT, a, b, order(JavaType.INT, tie, zero, zero));
  }

  private Node rank(Node a) {
    Node bySign =
        graph.choose(
            graph.test(Kind.SIGN_BIT, a),
            graph.whole(JavaType.INT, 0),
            graph.whole(JavaType.INT, 1));
    return graph.choose(isNan(a), graph.whole(JavaType.INT, 2), bySign);
  }

  /** {@code Math.copySign} may take NaN for either sign. */
  private Node copySign(Site site, Node magnitude, Node sign) {
    Node size = graph.apply(Kind.ABS, magnitude.type, site, magnitude);
    Node negative =
        graph.choose(isNan(sign), run.anything(JavaType.BOOLEAN), graph.test(Kind.SIGN_BIT, sign));
    return graph.choose(negative, negate(site, size), size);
  }

  private Node negate(Site site, Node a) {
    return graph.apply(Kind.NEGATE, a.type, site, a);
  }

  /** The bits of a number rise with its absolute value. NaN and Infinity stay as they are. */
  private Node nextUp(Site site, Node a) {
    Node bits = magnitudeBits(site, a);
    Node one = graph.whole(bits.type, 1);
    Node larger =
        graph.apply(
            Kind.FROM_BITS, a.type, site, graph.apply(Kind.ADD, bits.type, site, bits, one));
    Node smaller =
        graph.apply(
            Kind.FROM_BITS, a.type, site, graph.apply(Kind.SUBTRACT, bits.type, site, bits, one));
    Node next =
        graph.choose(graph.less(a, graph.constant(a.type, 0)), negate(site, smaller), larger);
    return graph.choose(graph.less(a, graph.constant(a.type, Values.INFINITY)), next, a);
  }

  /** Clearing the fraction's bits leaves the power of two at the foot of the binade, or zero. */
  private Node ulp(Site site, Node a) {
    int fraction = a.type == JavaType.FLOAT ? 23 : 52;
    Node bits = magnitudeBits(site, a);
    for (Kind shift : List.of(Kind.SHIFT_RIGHT, Kind.SHIFT_LEFT)) {
      bits = graph.apply(shift, bits.type, site, bits, graph.whole(JavaType.INT, fraction));
    }
    Node power = graph.apply(Kind.FROM_BITS, a.type, site, bits);
    Node normal =
        graph.apply(Kind.SCALB, a.type, site, power, graph.whole(JavaType.INT, -fraction));
    Node least =
        graph.constant(a.type, a.type == JavaType.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE);
    return graph.choose(isNan(a), a, graph.apply(Kind.MAX, a.type, site, normal, least));
  }

  private Node magnitudeBits(Site site, Node a) {
    JavaType type = a.type == JavaType.FLOAT ? JavaType.INT : JavaType.LONG;
    return graph.apply(Kind.TO_BITS, type, site, graph.apply(Kind.ABS, a.type, site, a));
  }

  private Node clamp(JavaType type, Site site, Node value, Node least, Node most) {
    run.throwUnless(graph.atMost(least, most));
    if (type.isFloating()) {
      // It throws for a least value of 0.0 and a greatest of -0.0 as well.
      run.throwUnless(
          graph.or(graph.test(Kind.SIGN_BIT, least), graph.not(graph.test(Kind.SIGN_BIT, most))));
    }
    JavaType wide = value.type;
    Node raised = graph.apply(Kind.MAX, wide, site, value, graph.convert(wide, site, least));
    return graph.convert(
        type, site, graph.apply(Kind.MIN, wide, site, graph.convert(wide, site, most), raised));
  }

  /** Both differ from {@code /} and {@code %} where the remainder's sign is not the divisor's. */
  private Node floored(Library function, Site site, Node a, Node b) {
    Node zero = graph.whole(a.type, 0);
    Node rest = operations.divide(Kind.REMAINDER, site, a, b);
    Node differs =
        graph.choose(graph.less(zero, b), graph.less(rest, zero), graph.less(zero, rest));
    if (function == Library.FLOOR_MOD) {
      return graph.choose(differs, graph.apply(Kind.ADD, a.type, site, rest, b), rest);
    }
    Node quotient = operations.checked(Kind.DIVIDE, site, a, b);
    Node lower = graph.apply(Kind.SUBTRACT, a.type, site, quotient, graph.whole(a.type, 1));
    return graph.choose(differs, lower, quotient);
  }

  /** These methods throw where the operator would overflow, so they are guards. */
  private Node exact(Kind kind, Site site, Node a, Node b) {
    run.throwUnless(graph.not(operations.overflows(kind, a, b)));
    return graph.apply(kind, a.type, site, a, b);
  }

  private Node bits(Site site, Node a, Node ofNan) {
    return graph.choose(isNan(a), ofNan, graph.apply(Kind.TO_BITS, ofNan.type, site, a));
  }
}
