package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Site;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One value in a {@link Graph}. A node has a value for all inputs, whether or not a run reaches the
 * code that it came from. Its fields are set while the graph creates it, and never afterwards.
 */
final class Node {
  /** The type of the nodes whose values are real numbers. */
  static final JavaType REAL = JavaType.VOID;

  static final Node FALSE = constant(JavaType.BOOLEAN, Values.FALSE);
  static final Node TRUE = constant(JavaType.BOOLEAN, Values.TRUE);

  /** What a statement yields. */
  static final Node NOTHING = constant(JavaType.VOID, Values.ZERO);

  final Kind kind;
  final JavaType type;
  final Node[] operands;

  /** The place in the graph, after every operand; -1 for a plain constant. */
  int id = -1;

  /** All values that the node can take. */
  Values values = Values.ANY_REAL;

  /** How far those can be from the exact run, if the graph follows it. */
  Drift drift = Drift.NONE;

  /** The real number that is rounded to give this; for a comparison, left minus right. */
  Node exact = this;

  Tie tie = Tie.NONE;

  /** Whether the node depends on no input and no unknown. */
  boolean fixed = true;

  /** The operation of a {@link Kind#REAL}. */
  Op op = Op.PI;

  /** The method of a {@link Kind#APPROXIMATE}. */
  Library function = Library.SIN;

  /** The value of a real constant that is no double. */
  @Nullable Rational number;

  /** Of a fixed real number that is no double: an enclosure that is tighter than its values. */
  @Nullable Enclosure precise;

  /** Of a literal: the other number that the exact run takes it for. */
  @Nullable Node written;

  /** Whether every finite value is an integer, by the way in which it is made. */
  boolean isWhole;

  /** Where the node first came from; for an input or an unknown, its name. */
  @Nullable Site site;

  String name = "";

  Node(Kind kind, JavaType type, Node... operands) {
    this.kind = kind;
    this.type = type;
    this.operands = operands;
  }

  static Node constant(JavaType type, Values value) {
    Node node = new Node(Kind.CONSTANT, type);
    node.values = value;
    node.isWhole = value.lo == Math.rint(value.lo) && value.isPoint();
    return node;
  }

  /** Whether this is one known value, in the exact run too. */
  boolean isConstant() {
    return id < 0;
  }

  /** Encloses the finite values, of which there must be one. */
  Enclosure enclosure() {
    return precise == null ? values.enclosure() : precise;
  }

  boolean isLeaf() {
    return kind == Kind.INPUT || kind == Kind.UNKNOWN;
  }

  boolean isComparison() {
    return kind == Kind.LESS || kind == Kind.AT_MOST;
  }

  boolean is(Op operation) {
    return kind == Kind.REAL && op == operation;
  }

  boolean is(Node other) {
    return this == other;
  }

  Node first() {
    return operands[0];
  }

  /** The second operand, or the only one. */
  Node second() {
    return operands[Math.min(1, operands.length - 1)];
  }

  /** The operand of a {@link Kind#CHOOSE} that an index selects. */
  Node option(long index) {
    return operands[1 + place(index)];
  }

  /** Clamps an index to the options of a {@link Kind#CHOOSE}. */
  int place(long index) {
    return (int) Math.max(0, Math.min(operands.length - 2, index));
  }
}
