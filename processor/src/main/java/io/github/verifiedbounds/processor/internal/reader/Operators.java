package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Reads unary and binary operators, with their numeric promotion (JLS 15.15 to 15.24). */
final class Operators {
  private Operators() {}

  static Value unary(Body body, UnaryTree tree) {
    Place place = body.at(tree);
    Value operand = Expressions.read(body, tree.getExpression());
    Code code = operand.code();
    if (!operand.isBoolean() || tree.getKind() != Tree.Kind.LOGICAL_COMPLEMENT) {
      code = Typing.convert(code, Typing.promote(Typing.number(operand, place).type()), place);
      if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
          || (tree.getKind() == Tree.Kind.BITWISE_COMPLEMENT && code.type().isFloating())) {
        throw illTyped(place);
      }
    }
    if (tree.getKind() != Tree.Kind.UNARY_PLUS) {
      Operator operator = tree.getKind() == Tree.Kind.UNARY_MINUS ? Operator.NEGATE : Operator.NOT;
      code = Code.Operation.of(operator, place.site(), code);
    }
    return body.reading().value(code, operand.constant());
  }

  /** Reads a chain such as a long sum from the left, with no recursion on its length. */
  static Value binary(Body body, BinaryTree tree) {
    Deque<BinaryTree> chain = new ArrayDeque<>();
    ExpressionTree first = tree;
    while (first instanceof BinaryTree link) {
      chain.addFirst(link);
      first = link.getLeftOperand();
    }
    Value value = Expressions.read(body, first);
    for (BinaryTree link : chain) {
      Value right = Expressions.read(body, link.getRightOperand());
      value = apply(body, link.getKind(), value, right, body.at(link));
    }
    return value;
  }

  /** Applies a binary operator, or that of a compound assignment. */
  static Value apply(Body body, Tree.Kind kind, Value left, Value right, Place place) {
    if (kind == Tree.Kind.PLUS && (Typing.isString(left.type()) || Typing.isString(right.type()))) {
      return concatenation(left, right, place);
    }
    Code code;
    if (kind == Tree.Kind.CONDITIONAL_AND || kind == Tree.Kind.CONDITIONAL_OR) {
      code = shortCircuit(kind == Tree.Kind.CONDITIONAL_OR, left, right, place);
    } else {
      code = operation(operator(kind), left, right, place);
    }
    return body.reading().value(code, left.constant() && right.constant());
  }

  static Code shortCircuit(boolean or, Value left, Value right, Place place) {
    if (!left.isBoolean() || !right.isBoolean()) {
      throw place.refuse("a condition that is not a primitive boolean");
    }
    Code decided = new Code.Whole(JavaType.BOOLEAN, or ? 1 : 0);
    return new Code.If(
        JavaType.BOOLEAN, left.code(), or ? decided : right.code(), or ? right.code() : decided);
  }

  private static Code operation(Operator operator, Value left, Value right, Place place) {
    boolean equality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
    boolean bitwise =
        operator == Operator.AND || operator == Operator.OR || operator == Operator.XOR;
    if ((left.isBoolean() && right.isBoolean() && (equality || bitwise))
        || (left.isEnum() && right.isEnum() && equality)) {
      return Code.Operation.of(operator, place.site(), left.code(), right.code());
    }
    if (equality && !left.isNumeric() && !right.isNumeric()) {
      throw place.refuse("a comparison of objects");
    }
    JavaType first = Typing.promote(Typing.number(left, place).type());
    JavaType second = Typing.promote(Typing.number(right, place).type());
    boolean shift =
        operator == Operator.SHIFT_LEFT
            || operator == Operator.SHIFT_RIGHT
            || operator == Operator.SHIFT_RIGHT_UNSIGNED;
    JavaType common = Typing.promote(first, second);
    if ((shift || bitwise) && common.isFloating()) {
      throw illTyped(place);
    }
    return Code.Operation.of(
        operator,
        place.site(),
        Typing.convert(left.code(), shift ? first : common, place),
        Typing.convert(right.code(), shift ? second : common, place));
  }

  /** Only its effects matter: a string is good for nothing but messages here. */
  private static Value concatenation(Value left, Value right, Place place) {
    for (Value part : List.of(left, right)) {
      if (!part.type().getKind().isPrimitive() && !Typing.isString(part.type())) {
        throw place.refuse("an object's conversion to a string");
      }
    }
    TypeMirror string = Typing.isString(left.type()) ? left.type() : right.type();
    return Value.of(string, Steps.of(left.code(), right.code()));
  }

  private static Unreadable illTyped(Place place) {
    return place.refuse(
        "an operator on operands of the wrong type", "check that this code compiles");
  }

  private static Operator operator(Tree.Kind kind) {
    return switch (kind) {
      case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Operator.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Operator.SUBTRACT;
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> Operator.MULTIPLY;
      case DIVIDE, DIVIDE_ASSIGNMENT -> Operator.DIVIDE;
      case REMAINDER, REMAINDER_ASSIGNMENT -> Operator.REMAINDER;
      case AND, AND_ASSIGNMENT -> Operator.AND;
      case OR, OR_ASSIGNMENT -> Operator.OR;
      case XOR, XOR_ASSIGNMENT -> Operator.XOR;
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Operator.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Operator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Operator.SHIFT_RIGHT_UNSIGNED;
      case LESS_THAN -> Operator.LESS;
      case LESS_THAN_EQUAL -> Operator.AT_MOST;
      case GREATER_THAN -> Operator.GREATER;
      case GREATER_THAN_EQUAL -> Operator.AT_LEAST;
      case EQUAL_TO -> Operator.EQUAL;
      case NOT_EQUAL_TO -> Operator.UNEQUAL;
      default -> throw new IllegalArgumentException(kind + " is no binary operator");
    };
  }
}
