package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Relation;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a claim's inputs, terms and ranges into nodes. */
final class Formulas {
  private final Run run;
  private final Graph graph;
  private final Unroller unroller;
  private final IdentityHashMap<Term, Node> nodes = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Term> origins = new IdentityHashMap<>();
  private final Map<String, Input> volatiles = new HashMap<>();
  private final Map<String, Integer> reads = new HashMap<>();

  /** The first input or variable whose range is empty. */
  private @Nullable String emptyInput;

  Formulas(Run run) {
    this.run = run;
    graph = run.graph;
    unroller = new Unroller(run, this);
  }

  @Nullable String emptyInput() {
    return emptyInput;
  }

  /** Returns the operation of the claim's text that a node stands for, if it does. */
  @Nullable Term origin(Node node) {
    return origins.get(node);
  }

  void declare(Input input) {
    if (input.isVolatile()) {
      volatiles.put(input.name(), input);
    }
    declare(input.name(), input.type(), input.ranges());
  }

  void declare(Variable variable) {
    JavaType type =
        switch (variable.grid()) {
          case REAL -> Node.REAL;
          case DOUBLE -> JavaType.DOUBLE;
          case FLOAT -> JavaType.FLOAT;
          case INTEGER -> JavaType.LONG;
        };
    declare(variable.name(), type, List.of(variable.range()));
  }

  private Node declare(String name, JavaType type, List<Range> ranges) {
    Values values = Values.all(type);
    for (Range range : ranges) {
      values = values.meet(around(range, type));
    }
    if (values.isEmpty()) {
      emptyInput = emptyInput == null ? name : emptyInput;
      values = Values.point(values.grid, 0);
      run.assume(Node.FALSE);
    }
    Node leaf = graph.leaf(Kind.INPUT, type, values, name);
    run.inputs.put(name, leaf);
    for (Range range : ranges) {
      // This adds nothing unless an end is known only roughly.
      run.assume(isWithin(leaf, range));
    }
    return leaf;
  }

  /** Reads a field that the code has not assigned. Each read of a volatile one is a new input. */
  Node read(String name) {
    Input input = volatiles.get(name);
    if (input == null) {
      return run.input(name);
    }
    int count = reads.getOrDefault(name, 0) + 1;
    reads.put(name, count);
    return declare(name + " (read " + count + ")", input.type(), input.ranges());
  }

  Node unknown(Code.Unknown unknown) {
    Range range = unknown.range();
    Values values = range == null ? Values.all(unknown.type()) : around(range, unknown.type());
    if (values.isEmpty()) {
      run.throwUnless(Node.FALSE);
      return Node.NOTHING;
    }
    return graph.leaf(Kind.UNKNOWN, unknown.type(), values, unknown.name());
  }

  /** Returns the values of a type that may lie in a range. */
  private Values around(Range range, JavaType type) {
    Dyadic lo = outermost(range.lower(), range.lowerOpen(), false, type);
    Dyadic hi = outermost(range.upper(), range.upperOpen(), true, type);
    Values numbers = Values.all(type).withNan(false);
    if (lo.compareTo(hi) > 0) {
      return Values.none(numbers.grid, false);
    }
    return numbers.grid == Grid.INTEGER
        ? Values.whole(lo.toFixed(0, false).longValue(), hi.toFixed(0, true).longValue())
        : numbers.between(lo.toDouble(false), hi.toDouble(true));
  }

  private Dyadic outermost(@Nullable Term end, boolean open, boolean up, JavaType type) {
    Node node = end == null ? null : end(end);
    Dyadic bound =
        node == null || !node.values.isDefined() ? Dyadic.infinity(up) : node.enclosure().end(up);
    return type == Node.REAL ? bound : JavaRanges.last(bound, open, up, type);
  }

  /** Whether a value is finite and in a range, whose ends are rounded to the value's type. */
  Node isWithin(Node value, Range range) {
    return graph.and(
        graph.test(Kind.IS_FINITE, value),
        graph.and(meetsEnd(value, range, false), meetsEnd(value, range, true)));
  }

  /** Whether a finite value keeps to one end of such a range. */
  Node meetsEnd(Node value, Range range, boolean up) {
    Term term = up ? range.upper() : range.lower();
    if (term == null) {
      return Node.TRUE;
    }
    boolean open = up ? range.upperOpen() : range.lowerOpen();
    Node end = roundedEnd(term, value.type);
    if (value.type.isIntegral() && end.values.isDefined()) {
      // Integers are compared exactly, which their differences in doubles are not.
      Dyadic last = JavaRanges.last(end.enclosure().lower(), open, up, value.type);
      if (last.equals(JavaRanges.last(end.enclosure().upper(), open, up, value.type))
          && last.magnitude() <= Long.SIZE
          && last.toFixed(0, up).bitLength() < Long.SIZE) {
        end = graph.whole(JavaType.LONG, last.toFixed(0, up).longValue());
        open = false;
      }
    }
    Node small = up ? value : end;
    Node large = up ? end : value;
    return open ? graph.less(small, large) : graph.atMost(small, large);
  }

  Node roundedEnd(Term end, JavaType type) {
    return type.isFloating() ? graph.convert(type, null, end(end)) : end(end);
  }

  /** An end is a constant, so it is evaluated once, whatever the path that needs it. */
  Node end(Term end) {
    State outer = run.state;
    boolean followed = graph.followExactRun(false);
    run.state = new State(Path.START);
    Node node = graph.opaque(term(end));
    Node returns = graph.opaque(run.state.path.reach);
    run.state = outer;
    graph.followExactRun(followed);
    run.throwUnless(returns);
    return node;
  }

  /** Whether both sides of a comparison have a value, and compare as it says. */
  Node holds(Statement.Comparison comparison) {
    Node left = term(comparison.left());
    Node right = term(comparison.right());
    Node defined = graph.and(graph.test(Kind.IS_FINITE, left), graph.test(Kind.IS_FINITE, right));
    return graph.and(defined, compare(left, comparison.relation(), right));
  }

  Node compare(Node left, Relation relation, Node right) {
    return switch (relation) {
      case LESS -> graph.less(left, right);
      case AT_MOST -> graph.atMost(left, right);
      case GREATER -> graph.less(right, left);
      case AT_LEAST -> graph.atMost(right, left);
      case EQUAL -> graph.equal(left, right);
      case UNEQUAL -> graph.not(graph.equal(left, right));
    };
  }

  Node term(Term root) {
    if (!nodes.containsKey(root)) {
      for (Term term : Terms.postOrder(List.of(root))) {
        if (!nodes.containsKey(term)) {
          nodes.put(term, build(term));
        }
      }
    }
    return Objects.requireNonNull(nodes.get(root));
  }

  private Node build(Term term) {
    if (term instanceof Term.Constant constant) {
      return graph.number(constant.value());
    }
    if (term instanceof Term.Symbol symbol) {
      return run.input(symbol.name());
    }
    Node[] arguments = new Node[term.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = term(term.arguments().get(i));
    }
    if (term instanceof Term.Computed computed) {
      Method method = ((Invocation) computed.code()).method();
      for (int i = 0; i < arguments.length; i++) {
        Local parameter = method.parameters().get(i).local();
        Node whole = parameter.type() == JavaType.LONG ? asLong(term.arguments().get(i)) : null;
        arguments[i] = whole == null ? argument(arguments[i], method, parameter) : whole;
      }
      return unroller.invoke(method, arguments);
    }
    Op op = ((Term.Apply) term).op();
    Node node =
        switch (op) {
          case FLOOR -> graph.apply(Kind.FLOOR, Node.REAL, null, arguments);
          case CEIL -> graph.apply(Kind.CEIL, Node.REAL, null, arguments);
          case POW -> power(term, arguments[0], arguments[1]);
          default -> graph.real(op, arguments);
        };
    origins.putIfAbsent(node, term);
    return node;
  }

  /** In a claim's text, only a constant exponent takes every base that {@link Powers} does. */
  private Node power(Term term, Node base, Node exponent) {
    Node power = graph.real(Op.POW, base, exponent);
    if (exponent.fixed || base.values.lo > 0) {
      return power;
    }
    Node zero = graph.constant(Node.REAL, 0);
    Node allowed =
        graph.choose(graph.less(zero, exponent), graph.atMost(zero, base), graph.less(zero, base));
    Node undefined = graph.real(Op.LN, base);
    origins.putIfAbsent(power, term);
    origins.putIfAbsent(undefined, term);
    return graph.choose(allowed, power, undefined);
  }

  /** Returns a number that is a long as one: beyond 2^53, a real's enclosure would blur it. */
  private @Nullable Node asLong(Term term) {
    return term instanceof Term.Constant number
            && number.value().isInteger()
            && number.value().floor().bitLength() < Long.SIZE
        ? graph.whole(JavaType.LONG, number.value().floor().longValue())
        : null;
  }

  /** A real argument is rounded to nearest; for an integer parameter it must be an integer. */
  private Node argument(Node value, Method method, Local parameter) {
    JavaType type = parameter.type();
    if (value.type == type) {
      return value;
    }
    String subject = "the argument " + parameter.name() + " of " + method.name();
    if (value.type == Node.REAL || type.isIntegral()) {
      Node undefined = graph.not(graph.test(Kind.IS_FINITE, value));
      run.faultIf(Fault.Sort.CONTRACT, undefined, subject + " has no value");
    }
    if (type.isIntegral()) {
      Node unfit = new Operations(run).isOutside(type, value);
      if (!value.isWhole) {
        unfit = graph.or(graph.less(graph.apply(Kind.FLOOR, Node.REAL, null, value), value), unfit);
      }
      run.faultIf(Fault.Sort.CONTRACT, unfit, subject + " is no " + type.keyword());
    }
    return graph.convert(type, null, value);
  }
}
