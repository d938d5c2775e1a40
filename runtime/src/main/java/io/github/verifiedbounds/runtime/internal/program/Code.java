package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of Java, with names resolved and every conversion spelled out. Statements are code of
 * type {@code VOID}. Parts are evaluated left to right, in the order of the record's components.
 */
public sealed interface Code {
  /** The empty statement. */
  Code NOTHING = new Sequence(List.of());

  /** Returns the type of the value. */
  JavaType type();

  /** A value of an integral type, or a boolean as 0 or 1. */
  record Whole(JavaType type, long value) implements Code {}

  /**
   * A float or double.
   *
   * @param type float or double
   * @param value what Java computes with
   * @param written the literal as written, a {@link Term.Constant}, or {@link Term#PI} for {@code
   *     Math.PI}; null where the exact run uses the Java value too
   */
  record Floating(JavaType type, double value, @Nullable Term written) implements Code {}

  /** Reads a local. */
  record Get(Local local) implements Code {
    @Override
    public JavaType type() {
      return local.type();
    }
  }

  /** Assigns a local, and yields the value. */
  record Set(Local local, Code value) implements Code {
    @Override
    public JavaType type() {
      return local.type();
    }
  }

  /** Reads the field that is the claim's {@link Input} of that name. */
  record GetField(JavaType type, String name) implements Code {}

  /** Assigns such a field, and yields the value. Fields with different names never alias. */
  record SetField(String name, Code value, Site site) implements Code {
    @Override
    public JavaType type() {
      return value.type();
    }
  }

  /**
   * Reads a final field. Reads with equal keys see one value, which the exact run uses too; an
   * array that is reached through it cannot be written.
   */
  record Constant(String key, Code initialiser) implements Code {
    @Override
    public JavaType type() {
      return initialiser.type();
    }
  }

  /** Some value that is known only by its contract: in the range if there is one, else any. */
  record Unknown(JavaType type, @Nullable Range range, String name) implements Code {}

  /** Applies an operator to one or two operands. */
  record Operation(JavaType type, Operator operator, List<Code> operands, Site site)
      implements Code {
    /** Copies the list. */
    public Operation {
      operands = List.copyOf(operands);
    }

    /** Applies an operator, and works out the type of the result. */
    public static Operation of(Operator operator, Site site, Code... operands) {
      JavaType type = operator.isComparison() ? JavaType.BOOLEAN : operands[0].type();
      return new Operation(type, operator, List.of(operands), site);
    }
  }

  /** A cast or an implicit conversion between numeric types. */
  record Convert(JavaType type, Code operand, Site site) implements Code {}

  /** Calls a method of the JDK. The arguments have the parameters' types. */
  record LibraryCall(Library.Overload overload, List<Code> arguments, Site site) implements Code {
    /** Copies the list. */
    public LibraryCall {
      arguments = List.copyOf(arguments);
    }

    @Override
    public JavaType type() {
      return overload.result();
    }
  }

  /** Calls a method. The arguments have the parameters' types. */
  record Call(Method method, List<Code> arguments, Site site) implements Code {
    /** Copies the list. */
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public JavaType type() {
      return method.result();
    }
  }

  /** Runs the steps in order, and yields the value of the last. */
  record Sequence(List<Code> steps) implements Code {
    /** Copies the list. */
    public Sequence {
      steps = List.copyOf(steps);
    }

    @Override
    public JavaType type() {
      return steps.isEmpty() ? JavaType.VOID : steps.get(steps.size() - 1).type();
    }
  }

  /** Stands for {@code if}, {@code ?:}, {@code &&}, {@code ||} and the tests of a switch. */
  record If(JavaType type, Code condition, Code then, Code otherwise) implements Code {}

  /** Yields the value of its body, or that of the {@link Exit} that leaves it. */
  record Block(JavaType type, Label label, Code body) implements Code {}

  /** Repeats its body until something leaves it. */
  record Loop(Code body, Site site) implements Statement {}

  /** Leaves the enclosing block with that label: {@code break}, {@code continue} or yield. */
  record Exit(Label label, Code value) implements Statement {}

  /** Leaves the method. */
  record Return(Code value) implements Statement {}

  /** Ends the run without a result. */
  record Throw(Site site) implements Statement {}

  /** Creates an array with the given elements. */
  record ArrayOf(List<Code> elements) implements Code {
    /** Copies the list. */
    public ArrayOf {
      elements = List.copyOf(elements);
    }

    @Override
    public JavaType type() {
      return JavaType.ARRAY;
    }
  }

  /** Creates an array of a fixed length, evaluating {@code element} once for each place. */
  record NewArray(Code length, Code element, Site site) implements Code {
    @Override
    public JavaType type() {
      return JavaType.ARRAY;
    }
  }

  /** The length of an array. */
  record Length(Code array) implements Code {
    @Override
    public JavaType type() {
      return JavaType.INT;
    }
  }

  /** Reads an element. The index is an int. */
  record Load(JavaType type, Code array, Code index, Site site) implements Code {}

  /** Assigns an element, and yields the value. */
  record Store(Code array, Code index, Code value, Site site) implements Code {
    @Override
    public JavaType type() {
      return value.type();
    }
  }

  /** Code without a value. */
  sealed interface Statement extends Code {
    @Override
    default JavaType type() {
      return JavaType.VOID;
    }
  }
}
