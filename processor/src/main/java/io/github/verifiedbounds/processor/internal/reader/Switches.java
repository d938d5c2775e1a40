package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads switches on integers and enums. Each case follows a block that its test leaves, and the
 * blocks nest, so control falls through from one case to the next as it does in Java.
 */
final class Switches {
  /** Every integer up to this size is a float. */
  private static final long EXACT_IN_FLOAT = 1 << 24;

  private static final Set<TypeKind> NARROW = Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.CHAR);

  private Switches() {}

  /**
   * The results of a switch expression.
   *
   * @param end what a result leaves
   * @param type what each is converted to; null while they are only being collected
   * @param values those that have been read
   */
  record Results(Label end, @Nullable TypeMirror type, List<Value> values) {}

  static Code statement(Body body, SwitchTree tree) {
    Label end = new Label();
    return new Code.Block(
        JavaType.VOID, end, cases(body, tree.getExpression(), tree.getCases(), end, null));
  }

  static Value expression(Body body, SwitchExpressionTree tree, @Nullable TypeMirror target) {
    TypeMirror type = target == null ? ownType(body, tree) : target;
    JavaType held = Typing.of(type);
    if (held == null) {
      throw body.at(tree).refuse("a choice between objects");
    }
    Results results = new Results(new Label(), type, new ArrayList<>());
    Code cases = cases(body, tree.getExpression(), tree.getCases(), results.end(), results);
    return Value.of(
        type,
        new Code.Block(held, results.end(), Steps.of(cases, new Code.Throw(body.at(tree).site()))));
  }

  static Code yielded(Body body, ExpressionTree tree) {
    Results results = body.jumps().yields();
    if (results == null) {
      throw body.at(tree).refuse("a yield outside a switch", "check that this code compiles");
    }
    TypeMirror type = results.type();
    if (type == null) {
      results.values().add(Expressions.read(body, tree));
      return Code.NOTHING;
    }
    return new Code.Exit(results.end(), Expressions.assign(body, tree, type));
  }

  /** Reads the cases once just to learn the types of their results. */
  private static TypeMirror ownType(Body body, SwitchExpressionTree tree) {
    Results results = new Results(new Label(), null, new ArrayList<>());
    cases(body, tree.getExpression(), tree.getCases(), results.end(), results);
    Place place = body.at(tree);
    if (results.values().isEmpty()) {
      throw place.refuse("a switch without a result", "check that this code compiles");
    }
    TypeMirror type = Choices.commonType(body, results.values(), place);
    for (Value result : results.values()) {
      // As an argument, the switch would convert such a result straight to the parameter's type.
      JavaType own = result.code().type();
      boolean small =
          result.code() instanceof Code.Whole whole
              && -EXACT_IN_FLOAT <= whole.value()
              && whole.value() <= EXACT_IN_FLOAT;
      boolean rounded =
          type.getKind() == TypeKind.FLOAT
              && (own == JavaType.INT || own == JavaType.LONG)
              && !small;
      boolean narrowed = own == JavaType.INT && NARROW.contains(type.getKind());
      if (rounded || narrowed) {
        throw place.refuse(
            "a switch that mixes " + type + " and " + own.keyword() + " results",
            "cast them to one type");
      }
    }
    return type;
  }

  private static Code cases(
      Body body,
      ExpressionTree selectorTree,
      List<? extends CaseTree> cases,
      Label end,
      @Nullable Results results) {
    Value selector = Expressions.read(body, selectorTree);
    if (!selector.isEnum()
        && !(selector.isNumeric() && Typing.promote(selector.code().type()) == JavaType.INT)) {
      throw body.at(selectorTree).refuse("a switch on " + selector.type());
    }
    Steps dispatch = new Steps();
    selector = Value.of(selector.type(), dispatch.keep(selector.code()));
    List<Label> starts = new ArrayList<>();
    Code otherwise =
        results == null
            ? new Code.Exit(end, Code.NOTHING)
            : new Code.Throw(body.at(selectorTree).site());
    for (CaseTree branch : cases) {
      Label start = new Label();
      starts.add(start);
      if (branch.getExpressions().isEmpty()) {
        // The Java 17 API shows a pattern as it does a default.
        if (!branch.toString().startsWith("default")) {
          throw body.at(branch).refuse("a pattern in a switch");
        }
        otherwise = new Code.Exit(start, Code.NOTHING);
      }
      for (ExpressionTree label : branch.getExpressions()) {
        Value equal =
            Operators.apply(
                body, Tree.Kind.EQUAL_TO, selector, label(body, selector, label), body.at(label));
        dispatch.add(Steps.when(equal.code(), new Code.Exit(start, Code.NOTHING)));
      }
    }
    Code code = dispatch.then(otherwise);
    int scope = body.open();
    body.jumps().push(new Jumps.Target("", end, null, results));
    for (int i = 0; i < cases.size(); i++) {
      code =
          Steps.of(
              new Code.Block(JavaType.VOID, starts.get(i), code),
              branch(body, cases.get(i), end, results != null));
    }
    body.jumps().pop();
    body.close(scope);
    return code;
  }

  private static Value label(Body body, Value selector, ExpressionTree tree) {
    TypeElement type = Symbols.classOf(selector.type());
    if (type != null && tree instanceof IdentifierTree) {
      VariableElement constant =
          body.reading().compilation().members().field(type, Syntax.lastName(tree));
      if (constant != null) {
        return body.reading().fields().read(null, constant, body.at(tree));
      }
    }
    return Expressions.read(body, tree);
  }

  private static Code branch(Body body, CaseTree tree, Label end, boolean yields) {
    if (tree.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      return Statements.all(body, tree.getStatements());
    }
    Code code;
    if (tree.getBody() instanceof ExpressionTree value) {
      code = yields ? yielded(body, value) : Expressions.read(body, value).code();
    } else {
      code = Statements.read(body, (StatementTree) tree.getBody());
    }
    return yields ? code : Steps.of(code, new Code.Exit(end, Code.NOTHING));
  }
}
