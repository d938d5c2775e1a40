package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Label;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs code on symbols. Both sides of a branch are run and joined again, calls are inlined, and a
 * loop is repeated until no run is left in it.
 */
final class Unroller {
  /** The deepest nesting of code and calls; it keeps within a thread's default stack. */
  static final int MAX_NESTING = 900;

  private final Run run;
  private final Graph graph;
  private final Formulas formulas;
  private final Operations operations;
  private final LibraryCalls library;
  private final Heap heap;
  private final Repetitions repetitions;
  private final Map<String, State> constants = new HashMap<>();
  private final Map<Method, Integer> active = new HashMap<>();

  /** The runs that are on their way out of each open block of the present method. */
  private Map<Label, List<State>> exits = new HashMap<>();

  private List<State> returns = new ArrayList<>();
  private int nesting;

  Unroller(Run run, Formulas formulas) {
    this.run = run;
    this.formulas = formulas;
    graph = run.graph;
    operations = new Operations(run);
    library = new LibraryCalls(run, operations);
    heap = new Heap(run);
    repetitions = new Repetitions(run);
  }

  /** Calls a method for a claim, starting from the fields' first values. */
  Node invoke(Method method, Node[] arguments) {
    State outer = run.state;
    run.state = new State(outer.path);
    Node result = call(method, arguments, "the claim");
    outer.path = run.state.path;
    run.state = outer;
    return result.type == method.result() ? result : graph.constant(method.result(), 0);
  }

  private Node evaluate(Code code) {
    if (run.state.isDead()) {
      return Node.NOTHING;
    }
    run.budget.spend(1);
    if (++nesting > MAX_NESTING || run.budget.isHalfGone()) {
      throw new Graph.TooLarge();
    }
    Node value = code instanceof Code.Statement statement ? execute(statement) : value(code);
    nesting--;
    return run.state.isDead() || code.type() == JavaType.VOID ? Node.NOTHING : value;
  }

  private Node[] evaluate(List<Code> codes) {
    Node[] values = new Node[codes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(codes.get(i));
    }
    return values;
  }

  private Node value(Code code) {
    if (code instanceof Code.Operation operation) {
      return operation(operation);
    } else if (code instanceof Code.Get get) {
      Node value = run.state.locals.get(get.local());
      return value == null ? run.anything(get.type()) : value;
    } else if (code instanceof Code.Whole whole) {
      return graph.whole(whole.type(), whole.value());
    } else if (code instanceof Code.Floating number) {
      return graph.literal(number.type(), number.value(), number.written());
    } else if (code instanceof Code.Set set) {
      Node value = evaluate(set.value());
      run.state.locals.put(set.local(), value);
      return value;
    } else if (code instanceof Code.Sequence sequence) {
      Node last = Node.NOTHING;
      for (Code step : sequence.steps()) {
        last = evaluate(step);
      }
      return last;
    } else if (code instanceof Code.If branch) {
      return branch(branch);
    } else if (code instanceof Code.Block block) {
      List<State> leaving = new ArrayList<>();
      exits.put(block.label(), leaving);
      return gather(evaluate(block.body()), leaving);
    } else if (code instanceof Code.Convert cast) {
      Node operand = evaluate(cast.operand());
      return run.state.isDead() ? operand : operations.convert(cast.type(), cast.site(), operand);
    } else if (code instanceof Code.Call call) {
      return call(call.method(), evaluate(call.arguments()), call.site().describe());
    } else if (code instanceof Code.LibraryCall call) {
      Node[] arguments = evaluate(call.arguments());
      return run.state.isDead()
          ? Node.NOTHING
          : library.call(call.overload(), call.site(), arguments);
    }
    return stored(code);
  }

  /** Evaluates what concerns fields and arrays. */
  private Node stored(Code code) {
    if (code instanceof Code.GetField field) {
      Node written = run.state.fields.get(field.name());
      return written == null ? formulas.read(field.name()) : written;
    } else if (code instanceof Code.SetField field) {
      Node value = evaluate(field.value());
      run.state.fields.put(field.name(), value);
      return value;
    } else if (code instanceof Code.Constant constant) {
      return constant(constant);
    } else if (code instanceof Code.Unknown unknown) {
      return formulas.unknown(unknown);
    } else if (code instanceof Code.ArrayOf array) {
      Node[] elements = evaluate(array.elements());
      return heap.create(graph.whole(JavaType.INT, elements.length), elements);
    } else if (code instanceof Code.NewArray array) {
      Node length = evaluate(array.length());
      int capacity = run.state.isDead() ? 0 : heap.capacity(length, array.site());
      return heap.create(length, evaluate(Collections.nCopies(capacity, array.element())));
    } else if (code instanceof Code.Length length) {
      Node array = evaluate(length.array());
      return run.state.isDead() ? array : heap.length(array);
    } else if (code instanceof Code.Load load) {
      Node array = evaluate(load.array());
      Node index = evaluate(load.index());
      return run.state.isDead() ? index : heap.load(load.type(), array, index, load.site());
    }
    Code.Store store = (Code.Store) code;
    Node[] parts = evaluate(List.of(store.array(), store.index(), store.value()));
    if (!run.state.isDead()) {
      heap.store(parts[0], parts[1], parts[2], store.site());
    }
    return parts[2];
  }

  private Node execute(Code.Statement statement) {
    if (statement instanceof Code.Loop loop) {
      loop(loop);
    } else if (statement instanceof Code.Exit exit) {
      leave(evaluate(exit.value()), Objects.requireNonNull(exits.get(exit.label())));
    } else if (statement instanceof Code.Return exit) {
      leave(evaluate(exit.value()), returns);
    } else {
      run.state.path = Path.NOWHERE;
    }
    return Node.NOTHING;
  }

  /** A long sum leans to the left, and is evaluated with no recursion on its length. */
  private Node operation(Code.Operation outermost) {
    Deque<Code.Operation> chain = new ArrayDeque<>();
    Code first = outermost;
    while (first instanceof Code.Operation link) {
      chain.addFirst(link);
      first = link.operands().get(0);
    }
    Node value = evaluate(first);
    for (Code.Operation link : chain) {
      Node other = link.operands().size() > 1 ? evaluate(link.operands().get(1)) : value;
      if (run.state.isDead()) {
        break;
      }
      value = operations.apply(link.operator(), link.site(), value, other);
    }
    return value;
  }

  private Node branch(Code.If branch) {
    Node condition = evaluate(branch.condition());
    if (condition.isConstant()) {
      return evaluate(condition.values.isTrue() ? branch.then() : branch.otherwise());
    }
    run.budget.spend(run.state.size() / 4);
    State otherwise = run.state.copy();
    run.throwUnless(condition);
    List<State> taken = new ArrayList<>();
    leave(typed(branch, evaluate(branch.then())), taken);
    run.state = otherwise;
    run.throwUnless(graph.not(condition));
    return gather(typed(branch, evaluate(branch.otherwise())), taken);
  }

  private static Node typed(Code code, Node value) {
    return code.type() == JavaType.VOID ? Node.NOTHING : value;
  }

  private void leave(Node value, List<State> destination) {
    if (!run.state.isDead()) {
      run.state.value = value;
      destination.add(run.state);
      run.state = new State(Path.NOWHERE);
    }
  }

  /** Joins the runs that left early to the present ones, the latest fork first. */
  private Node gather(Node value, List<State> left) {
    run.state.value = value;
    for (int i = left.size() - 1; i >= 0; i--) {
      run.state = left.get(i).join(run.state, run);
    }
    return run.state.value;
  }

  private void loop(Code.Loop loop) {
    int openTurns = 0;
    while (!run.state.isDead()) {
      Path before = run.state.path;
      evaluate(loop.body());
      if (run.state.path != before) {
        openTurns++;
        repetitions.afterTurn(openTurns, loop.site());
      }
      repetitions.stopIfCostly(loop.site());
    }
  }

  private Node call(Method method, Node[] arguments, String caller) {
    Map<Local, Node> parameters = new LinkedHashMap<>();
    for (int i = 0; i < arguments.length && !run.state.isDead(); i++) {
      Method.Parameter parameter = method.parameters().get(i);
      parameters.put(parameter.local(), arguments[i]);
      Range given = parameter.given();
      if (given != null) {
        run.faultIf(
            Fault.Sort.CONTRACT,
            graph.not(formulas.isWithin(arguments[i], given)),
            caller + " breaks the @Given range of " + parameter.local().name());
      }
    }
    int depth = active.getOrDefault(method, 0);
    if (depth > 0) {
      repetitions.beforeRecursion(depth, nesting, method.name());
    }
    Map<Local, Node> callersLocals = run.state.locals;
    Map<Label, List<State>> callersExits = exits;
    List<State> callersReturns = returns;
    run.state.locals = parameters;
    exits = new HashMap<>();
    returns = new ArrayList<>();
    active.put(method, depth + 1);
    Node result = gather(evaluate(method.body()), returns);
    active.put(method, depth);
    run.state.locals = callersLocals;
    exits = callersExits;
    returns = callersReturns;
    return result;
  }

  /** An initialiser runs once, whatever the path on which its field is first read. */
  private Node constant(Code.Constant constant) {
    State initialised = constants.get(constant.key());
    if (initialised == null) {
      State outer = run.state;
      boolean followed = graph.followExactRun(false);
      run.state = new State(Path.START);
      Node value = call(Method.of(constant.key(), constant.initialiser()), new Node[0], "");
      initialised = run.state;
      run.state = outer;
      graph.followExactRun(followed);
      initialised.value = graph.opaque(value);
      heap.freeze(initialised);
      constants.put(constant.key(), initialised);
    }
    run.throwUnless(graph.opaque(initialised.path.reach));
    return initialised.value;
  }
}
