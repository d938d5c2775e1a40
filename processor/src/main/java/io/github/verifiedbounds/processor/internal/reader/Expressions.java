package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads expressions. */
final class Expressions {
  private Expressions() {}

  /** Reads an expression whose type does not depend on its context. */
  static Value read(Body body, ExpressionTree tree) {
    return read(body, tree, null);
  }

  /** Reads an expression that is assigned to a variable of the given type, or returned as it. */
  static Code assign(Body body, ExpressionTree tree, TypeMirror target) {
    return Typing.assign(read(body, tree, target), target, body.at(tree));
  }

  static Code condition(Body body, ExpressionTree tree) {
    return assign(body, tree, body.reading().reader().mirror(JavaType.BOOLEAN));
  }

  /** Returns the type that a tree names, erased. */
  static TypeMirror type(Body body, Tree written) {
    Tree tree = Syntax.rawType(written);
    Types types = body.reading().compilation().types();
    if (tree instanceof PrimitiveTypeTree primitive
        && primitive.getPrimitiveTypeKind().isPrimitive()) {
      return types.getPrimitiveType(primitive.getPrimitiveTypeKind());
    }
    if (tree instanceof ArrayTypeTree array) {
      return types.getArrayType(type(body, array.getType()));
    }
    List<String> name = Syntax.dottedName(tree);
    if (name.isEmpty()
        || (body.member() instanceof ExecutableElement method
            && Names.declares(method.getTypeParameters(), name.get(0)))) {
      throw body.at(tree).refuse("a variable of this type");
    }
    Meaning meaning = body.names().resolveType(name);
    if (meaning instanceof Meaning.Type found) {
      return types.erasure(found.type().asType());
    }
    throw body.unknown(meaning, name, body.at(tree));
  }

  /** Reads an expression that may take its type from the variable that it is assigned to. */
  static Value read(Body body, ExpressionTree written, @Nullable TypeMirror target) {
    ExpressionTree tree = Syntax.withoutParentheses(written);
    CodeReader reader = body.reading().reader();
    reader.enter(body.at(tree));
    try {
      return dispatch(body, tree, target);
    } finally {
      reader.leave();
    }
  }

  private static Value dispatch(Body body, ExpressionTree tree, @Nullable TypeMirror target) {
    if (tree instanceof LiteralTree literal) {
      return literal(body, literal);
    }
    if (tree instanceof BinaryTree binary) {
      return Operators.binary(body, binary);
    }
    if (Syntax.assigned(tree) != null) {
      return Assignments.read(body, tree);
    }
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> Selections.read(body, tree);
      case METHOD_INVOCATION -> Invocations.read(body, (MethodInvocationTree) tree);
      case UNARY_MINUS, UNARY_PLUS, BITWISE_COMPLEMENT, LOGICAL_COMPLEMENT ->
          Operators.unary(body, (UnaryTree) tree);
      case TYPE_CAST -> cast(body, (TypeCastTree) tree);
      case CONDITIONAL_EXPRESSION -> conditional(body, (ConditionalExpressionTree) tree);
      case SWITCH_EXPRESSION -> Switches.expression(body, (SwitchExpressionTree) tree, target);
      case ARRAY_ACCESS -> element(body, (ArrayAccessTree) tree);
      case NEW_ARRAY -> newArray(body, (NewArrayTree) tree, target);
      default -> throw body.at(tree).refuse(Syntax.describe(tree));
    };
  }

  private static Value literal(Body body, LiteralTree tree) {
    Compilation compilation = body.reading().compilation();
    if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return Value.object(compilation.types().getNullType(), null);
    }
    if (tree.getKind() == Tree.Kind.STRING_LITERAL) {
      Meaning string = body.names().resolveType(List.of("java", "lang", "String"));
      if (string instanceof Meaning.Type found) {
        return Value.object(found.type().asType(), null);
      }
      throw body.at(tree).refuse("a string");
    }
    Code code = Literals.ofConstant(tree.getValue());
    if (code instanceof Code.Floating number) {
      Term written = Literals.written(body.file().text(tree, Integer.MAX_VALUE), number);
      if (written == null) {
        throw body.at(tree).refuse("a literal whose digits are not plainly in the source");
      }
      code = new Code.Floating(number.type(), number.value(), written);
    }
    return body.reading().value(code, true);
  }

  private static Value cast(Body body, TypeCastTree tree) {
    TypeMirror type = type(body, tree.getType());
    if (!type.getKind().isPrimitive()) {
      throw body.at(tree).refuse("a cast to " + type);
    }
    Value operand = read(body, tree.getExpression());
    return body.reading().value(Typing.assign(operand, type, body.at(tree)), operand.constant());
  }

  private static Value conditional(Body body, ConditionalExpressionTree tree) {
    Place place = body.at(tree);
    Value test = read(body, tree.getCondition());
    Code condition = Typing.assign(test, body.reading().reader().mirror(JavaType.BOOLEAN), place);
    Value then = read(body, tree.getTrueExpression());
    Value otherwise = read(body, tree.getFalseExpression());
    TypeMirror type = Choices.commonType(body, List.of(then, otherwise), place);
    Code first = Typing.assign(then, type, place);
    Code code = new Code.If(first.type(), condition, first, Typing.assign(otherwise, type, place));
    return new Value(type, code, null, test.constant() && then.constant() && otherwise.constant());
  }

  private static Value element(Body body, ArrayAccessTree tree) {
    Value array = read(body, tree.getExpression());
    return body.reading().element(array, read(body, tree.getIndex()), body.at(tree));
  }

  private static Value newArray(Body body, NewArrayTree tree, @Nullable TypeMirror target) {
    Place place = body.at(tree);
    Types types = body.reading().compilation().types();
    TypeMirror type =
        tree.getType() == null ? target : types.getArrayType(type(body, tree.getType()));
    if (type == null || Typing.of(type) != JavaType.ARRAY) {
      throw place.refuse("an array of objects");
    }
    TypeMirror component = ((ArrayType) type).getComponentType();
    if (tree.getInitializers() != null) {
      List<Code> elements = new ArrayList<>();
      for (ExpressionTree element : tree.getInitializers()) {
        elements.add(assign(body, element, component));
      }
      return Value.of(type, new Code.ArrayOf(elements));
    }
    if (!component.getKind().isPrimitive()) {
      throw place.refuse("an array whose elements start as null");
    }
    Steps steps = new Steps();
    List<Code> lengths = new ArrayList<>();
    for (ExpressionTree length : tree.getDimensions()) {
      lengths.add(0, steps.keep(Typing.index(read(body, length), place)));
    }
    Code code = Typing.zero(Objects.requireNonNull(Typing.of(component)));
    for (Code length : lengths) {
      code = new Code.NewArray(length, code, place.site());
      component = types.getArrayType(component);
    }
    return Value.of(component, steps.then(code));
  }
}
