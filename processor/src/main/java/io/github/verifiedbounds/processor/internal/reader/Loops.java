package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Label;
import io.github.verifiedbounds.runtime.internal.program.Operator;
import javax.lang.model.type.TypeMirror;

/** Reads the four kinds of loop into the program's one. */
final class Loops {
  private final Body body;
  private final Label end = new Label();
  private final Label next = new Label();

  private Loops(Body body) {
    this.body = body;
  }

  static Code read(Body body, StatementTree tree) {
    int scope = body.open();
    Code code = new Loops(body).loop(tree);
    body.close(scope);
    return code;
  }

  private Code loop(StatementTree tree) {
    if (tree instanceof WhileLoopTree loop) {
      return repeat(loop.getCondition(), test(loop.getCondition()), turn(loop.getStatement()));
    }
    if (tree instanceof DoWhileLoopTree loop) {
      return repeat(loop.getCondition(), turn(loop.getStatement()), test(loop.getCondition()));
    }
    if (tree instanceof ForLoopTree loop) {
      Code start = Statements.all(body, loop.getInitializer());
      ExpressionTree condition = loop.getCondition();
      Code test = condition == null ? Code.NOTHING : test(condition);
      Code turn = turn(loop.getStatement());
      return Steps.of(
          start,
          repeat(
              condition == null ? tree : condition,
              test,
              turn,
              Statements.all(body, loop.getUpdate())));
    }
    return overArray((EnhancedForLoopTree) tree);
  }

  private Code overArray(EnhancedForLoopTree tree) {
    Place place = body.at(tree.getExpression());
    Reading reading = body.reading();
    Value source = Expressions.read(body, tree.getExpression());
    if (!source.isArray()) {
      throw place.refuse("a loop over anything but a constant or local array");
    }
    Steps steps = new Steps();
    Value array = Value.of(source.type(), steps.keep(source.code()));
    Code.Get index = steps.keep(Typing.zero(JavaType.INT));
    Value element = reading.element(array, reading.value(index, false), place);
    TypeMirror type = Statements.declaredType(body, tree.getVariable());
    if (type != null) {
      element = Value.of(type, Typing.assign(element, type, place));
    }
    Code more =
        Code.Operation.of(Operator.LESS, place.site(), index, new Code.Length(array.code()));
    Code fetch = Statements.declare(body, tree.getVariable(), element);
    Code step =
        Code.Operation.of(Operator.ADD, place.site(), index, new Code.Whole(JavaType.INT, 1));
    steps.add(
        repeat(
            tree.getExpression(),
            unless(more),
            fetch,
            turn(tree.getStatement()),
            new Code.Set(index.local(), step)));
    return steps.statement();
  }

  private Code repeat(Tree shown, Code... steps) {
    return new Code.Block(
        JavaType.VOID, end, new Code.Loop(Steps.of(steps), body.at(shown).site()));
  }

  private Code test(ExpressionTree condition) {
    return unless(Expressions.condition(body, condition));
  }

  private Code unless(Code condition) {
    return new Code.If(JavaType.VOID, condition, Code.NOTHING, new Code.Exit(end, Code.NOTHING));
  }

  private Code turn(StatementTree statement) {
    body.jumps().push(new Jumps.Target("", end, next, null));
    Code code = Statements.read(body, statement);
    body.jumps().pop();
    return new Code.Block(JavaType.VOID, next, code);
  }
}
