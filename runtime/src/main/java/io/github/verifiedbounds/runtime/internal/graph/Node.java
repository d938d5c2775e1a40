package io.github.verifiedbounds.runtime.internal.graph;

import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import org.jspecify.annotations.Nullable;

/** A term in a {@link Graph}, where equal terms are one object. Arguments have smaller ids. */
public final class Node {
  /** What a node is. The last two occur in derivatives only. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    /** An operation of the table. */
    APPLY,
    /** A power whose exponent is the integer {@link #number}. */
    POWER,
    /** The slope of {@code abs}: 1 or -1, and anything between them near zero. */
    STEP,
    /** The slope of a term with jumps: 0 where it is constant, and no value elsewhere. */
    LEVEL
  }

  final int id;
  final Kind kind;
  final Op op;
  final Node first;
  final Node second;
  final Rational value;
  final int number;
  final int hash;
  private final long variables;
  private final boolean kinked;

  // Scratch space of the graph's walks and tapes.
  int visit;
  int slot;
  double lower = Double.NaN;
  double upper = Double.NaN;

  Node(
      int id,
      Kind kind,
      Op op,
      @Nullable Node first,
      @Nullable Node second,
      Rational value,
      int number,
      int hash) {
    this.id = id;
    this.kind = kind;
    this.op = op;
    this.first = first == null ? this : first;
    this.second = second == null ? this.first : second;
    this.value = value;
    this.number = number;
    this.hash = hash;
    this.variables =
        kind == Kind.VARIABLE ? bit(number) : this.first.variables | this.second.variables;
    this.kinked = this.first.kinked || this.second.kinked || isKink();
  }

  /** Returns a variable's bit in {@link #variables}. All from the 64th on share the last. */
  public static long bit(int variable) {
    return 1L << Math.min(variable, Long.SIZE - 1);
  }

  /** Returns the node's place in the order of creation. */
  public int id() {
    return id;
  }

  /** Returns what the node is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the operation of an {@code APPLY} node. */
  public Op op() {
    return op;
  }

  /** Returns the first argument; a leaf returns itself. */
  public Node first() {
    return first;
  }

  /** Returns the second argument, or the first if there is only one. */
  public Node second() {
    return second;
  }

  /** Returns a constant's value. */
  public Rational value() {
    return value;
  }

  /** Returns a variable's index or a power's exponent. */
  public int number() {
    return number;
  }

  /** Returns the variables that occur in the node, as a set of bits. */
  public long variables() {
    return variables;
  }

  /** Tells whether the variable occurs in the node. */
  public boolean mentions(int variable) {
    return (variables & bit(variable)) != 0;
  }

  /** Tells whether no variable occurs in the node. */
  public boolean isClosed() {
    return variables == 0;
  }

  /** Tells whether the node has no arguments. */
  public boolean isLeaf() {
    return first == this;
  }

  /** Tells whether the node is a rational number. */
  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** Tells whether the node is the number zero. */
  public boolean isZero() {
    return isConstant() && value.signum() == 0;
  }

  /** Tells whether the node applies this operation. */
  public boolean is(Op operation) {
    return kind == Kind.APPLY && op == operation;
  }

  /** Tells whether the node picks between smooth branches as its variables change. */
  public boolean isKink() {
    return variables != 0 && (is(Op.ABS) || is(Op.MIN) || is(Op.MAX) || isRounding());
  }

  /** Tells whether the node is a floor or a ceiling. */
  public boolean isRounding() {
    return is(Op.FLOOR) || is(Op.CEIL);
  }

  /** Tells whether the node or any subterm {@link #isKink}. */
  public boolean hasKink() {
    return kinked;
  }
}
