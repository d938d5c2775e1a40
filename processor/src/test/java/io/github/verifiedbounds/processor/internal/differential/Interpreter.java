package io.github.verifiedbounds.processor.internal.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Invocation;
import io.github.verifiedbounds.runtime.internal.program.Label;
import io.github.verifiedbounds.runtime.internal.program.Local;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the reader's program on given inputs, in the plainest way. */
final class Interpreter {
  /** The run ends without a result. */
  static final class NoResult extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoResult() {
      super(null, null, false, false);
    }
  }

  /** Leaves the block with the label or, without one, the method. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Label label;
    private final transient Object value;

    Jump(Label label, Object value) {
      super(null, null, false, false);
      this.label = label;
      this.value = value;
    }
  }

  private final Arithmetic arithmetic;
  private final Map<String, Object> inputs = new HashMap<>();
  private Map<Local, Object> locals = new HashMap<>();

  private Interpreter(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** Returns the result of a method on its own parameters, or null if it has none. */
  static Object run(Term.Computed result, Map<String, Number> point, Arithmetic arithmetic) {
    Interpreter interpreter = new Interpreter(arithmetic);
    point.forEach((name, value) -> interpreter.inputs.put(name, arithmetic.given(value)));
    List<Object> arguments = new ArrayList<>();
    for (Term argument : result.arguments()) {
      arguments.add(interpreter.inputs.get(((Term.Symbol) argument).name()));
    }
    try {
      return interpreter.call(((Invocation) result.code()).method(), arguments);
    } catch (NoResult e) {
      return null;
    }
  }

  private Object call(Method method, List<Object> arguments) {
    Map<Local, Object> callers = locals;
    locals = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Method.Parameter parameter = method.parameters().get(i);
      locals.put(parameter.local(), arguments.get(i));
      if (parameter.given() != null
          && arguments.get(i) instanceof Double value
          && !(Math.abs(value) <= 400)) {
        // The one helper with a range takes -400 to 400.
        arithmetic.fault();
      }
    }
    try {
      return within(null, method.body());
    } finally {
      locals = callers;
    }
  }

  private Object within(Label label, Code body) {
    try {
      return evaluate(body);
    } catch (Jump jump) {
      if (jump.label != label) {
        throw jump;
      }
      return jump.value;
    }
  }

  private List<Object> evaluate(List<Code> parts) {
    List<Object> values = new ArrayList<>();
    for (Code part : parts) {
      values.add(evaluate(part));
    }
    return values;
  }

  private Object evaluate(Code code) {
    if (code instanceof Code.Whole whole) {
      return whole.value();
    } else if (code instanceof Code.Floating literal) {
      return arithmetic.literal(literal);
    } else if (code instanceof Code.Get get) {
      return Objects.requireNonNull(locals.get(get.local()));
    } else if (code instanceof Code.Set set) {
      assertEquals(set.local().type(), set.value().type());
      Object value = evaluate(set.value());
      locals.put(set.local(), value);
      return value;
    } else if (code instanceof Code.GetField get) {
      return Objects.requireNonNull(inputs.get(get.name()), get.name());
    } else if (code instanceof Code.SetField set) {
      Object value = evaluate(set.value());
      inputs.put(set.name(), value);
      return value;
    } else if (code instanceof Code.Constant constant) {
      return given(new Interpreter(new JavaArithmetic()).evaluate(constant.initialiser()));
    } else if (code instanceof Code.Operation operation) {
      return arithmetic.apply(operation, evaluate(operation.operands()));
    } else if (code instanceof Code.Convert convert) {
      return arithmetic.convert(evaluate(convert.operand()), convert.type());
    } else if (code instanceof Code.LibraryCall call) {
      return arithmetic.call(call, evaluate(call.arguments()));
    } else if (code instanceof Code.Call call) {
      return call(call.method(), evaluate(call.arguments()));
    }
    return control(code);
  }

  private Object control(Code code) {
    if (code instanceof Code.Sequence sequence) {
      List<Object> values = evaluate(sequence.steps());
      return values.isEmpty() ? null : values.get(values.size() - 1);
    } else if (code instanceof Code.If choice) {
      return evaluate(evaluate(choice.condition()).equals(1L) ? choice.then() : choice.otherwise());
    } else if (code instanceof Code.Block block) {
      return within(block.label(), block.body());
    } else if (code instanceof Code.Loop loop) {
      while (true) {
        evaluate(loop.body());
      }
    } else if (code instanceof Code.Exit exit) {
      throw new Jump(exit.label(), evaluate(exit.value()));
    } else if (code instanceof Code.Return leave) {
      throw new Jump(null, evaluate(leave.value()));
    } else if (code instanceof Code.Throw) {
      throw new NoResult();
    }
    return onArray(code);
  }

  private Object onArray(Code code) {
    if (code instanceof Code.ArrayOf array) {
      return evaluate(array.elements()).toArray();
    } else if (code instanceof Code.NewArray array) {
      int length = ((Long) evaluate(array.length())).intValue();
      return evaluate(Collections.nCopies(length, array.element())).toArray();
    } else if (code instanceof Code.Length length) {
      return (long) ((Object[]) evaluate(length.array())).length;
    } else if (code instanceof Code.Load load) {
      Object[] array = (Object[]) evaluate(load.array());
      return array[checked(evaluate(load.index()), array)];
    }
    Code.Store store = (Code.Store) code;
    Object[] array = (Object[]) evaluate(store.array());
    Object index = evaluate(store.index());
    Object value = evaluate(store.value());
    array[checked(index, array)] = value;
    return value;
  }

  private int checked(Object index, Object[] array) {
    long at = (Long) index;
    if (at < 0 || at >= array.length) {
      arithmetic.fault();
      throw new NoResult();
    }
    return (int) at;
  }

  private Object given(Object value) {
    return value instanceof Object[] array
        ? Stream.of(array).map(this::given).toArray()
        : arithmetic.given((Number) value);
  }
}
