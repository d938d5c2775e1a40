package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;

/** Reads {@code =}, the compound assignments, {@code ++} and {@code --} (JLS 15.26). */
final class Assignments {
  private Assignments() {}

  static Value read(Body body, ExpressionTree tree) {
    Place place = body.at(tree);
    Steps steps = new Steps();
    ExpressionTree variable =
        Syntax.withoutParentheses(Objects.requireNonNull(Syntax.assigned(tree)));
    Selections.FieldAccess field =
        variable instanceof ArrayAccessTree ? null : Selections.fieldAccess(body, variable);
    Value current =
        variable instanceof ArrayAccessTree access
            ? element(body, access, steps)
            : Expressions.read(body, variable);
    if (!current.isModelled()) {
      throw place.refuse("an assignment to a variable that holds an object");
    }
    TypeMirror type = current.type();
    Code old = null;
    Code value;
    if (tree instanceof AssignmentTree assignment) {
      value = Expressions.assign(body, assignment.getExpression(), type);
    } else {
      if (tree.getKind() == Tree.Kind.POSTFIX_INCREMENT
          || tree.getKind() == Tree.Kind.POSTFIX_DECREMENT) {
        old = steps.keep(current.code());
      }
      Value right =
          tree instanceof CompoundAssignmentTree compound
              ? Expressions.read(body, compound.getExpression())
              : body.reading().value(new Code.Whole(JavaType.INT, 1), true);
      Value left = old == null ? current : Value.of(type, old);
      value = Typing.assign(Operators.apply(body, tree.getKind(), left, right, place), type, place);
    }
    Code store =
        field == null
            ? store(body, current.code(), value, place)
            : body.reading().fields().write(field.receiver(), field.field(), value, place);
    if (old == null) {
      return Value.of(type, steps.then(store));
    }
    steps.add(store);
    return Value.of(type, steps.then(old));
  }

  /** The array and the index are evaluated once, before the right side. */
  private static Value element(Body body, ArrayAccessTree tree, Steps steps) {
    Value array = Expressions.read(body, tree.getExpression());
    Value index = Expressions.read(body, tree.getIndex());
    if (array.isModelled() && index.isModelled()) {
      array = Value.of(array.type(), steps.keep(array.code()));
      index = Value.of(index.type(), steps.keep(index.code()));
    }
    return body.reading().element(array, index, body.at(tree));
  }

  private static Code store(Body body, Code target, Code value, Place place) {
    if (target instanceof Code.Get local) {
      return new Code.Set(local.local(), value);
    }
    if (target instanceof Code.Load element) {
      body.reading().footprint().countWrite();
      return new Code.Store(element.array(), element.index(), value, place.site());
    }
    throw place.refuse("an assignment to this", "check that this code compiles");
  }
}
