package io.github.verifiedbounds.runtime.internal.term;

import io.github.verifiedbounds.runtime.number.Rational;
import java.util.List;

/**
 * A real-valued term. Subterms may be shared and nest very deeply, so terms compare by identity and
 * are walked with {@link Terms#postOrder}, never by recursion.
 */
public abstract sealed class Term {
  /** The number pi. */
  public static final Term PI = new Apply(Op.PI, List.of());

  /** The number zero. */
  public static final Term ZERO = of(0);

  private final List<Term> arguments;

  private Term(List<Term> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  /** Returns the term for an exact number. */
  public static Term of(Rational value) {
    return new Constant(value);
  }

  /** Returns the term for an integer. */
  public static Term of(long value) {
    return of(Rational.of(value));
  }

  /** Returns the term for a variable. Equal names mean the same variable. */
  public static Term variable(String name) {
    return new Symbol(name);
  }

  /** Applies an operation, with no rewriting. */
  public static Term apply(Op op, Term... arguments) {
    if (arguments.length != op.arity()) {
      throw new IllegalArgumentException(op + " takes " + op.arity() + " arguments");
    }
    return new Apply(op, List.of(arguments));
  }

  /** Returns the term for a value that Java code computes from the given real arguments. */
  public static Term computed(JavaValue code, List<Term> arguments) {
    return new Computed(code, arguments);
  }

  /** Returns the direct subterms. */
  public final List<Term> arguments() {
    return arguments;
  }

  /** An exact number. */
  public static final class Constant extends Term {
    private final Rational value;

    private Constant(Rational value) {
      super(List.of());
      this.value = value;
    }

    /** Returns the number. */
    public Rational value() {
      return value;
    }
  }

  /** A variable of the claim. */
  public static final class Symbol extends Term {
    private final String name;

    private Symbol(String name) {
      super(List.of());
      this.name = name;
    }

    /** Returns the variable's name. */
    public String name() {
      return name;
    }
  }

  /** An operation of the reals, applied to {@link #arguments}. */
  public static final class Apply extends Term {
    private final Op op;

    private Apply(Op op, List<Term> arguments) {
      super(arguments);
      this.op = op;
    }

    /** Returns the operation. */
    public Op op() {
      return op;
    }
  }

  /** What Java code computes: a call, a computed constant, or a method's result. */
  public static final class Computed extends Term {
    private final JavaValue code;

    private Computed(JavaValue code, List<Term> arguments) {
      super(arguments);
      this.code = code;
    }

    /** Returns the code. */
    public JavaValue code() {
      return code;
    }
  }
}
