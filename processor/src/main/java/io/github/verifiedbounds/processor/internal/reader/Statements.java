package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Label;
import io.github.verifiedbounds.runtime.internal.program.Local;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads statements. */
final class Statements {
  private Statements() {}

  static Code read(Body body, StatementTree tree) {
    CodeReader reader = body.reading().reader();
    reader.enter(body.at(tree));
    try {
      return dispatch(body, tree);
    } finally {
      reader.leave();
    }
  }

  /** Reads statements in the present scope. */
  static Code all(Body body, List<? extends StatementTree> trees) {
    Steps steps = new Steps();
    for (StatementTree tree : trees) {
      steps.add(read(body, tree));
    }
    return steps.statement();
  }

  /** Returns the declared type of a local, or null if it is inferred. */
  static @Nullable TypeMirror declaredType(Body body, VariableTree tree) {
    TypeMirror type = tree.getType() == null ? null : Expressions.type(body, tree.getType());
    TypeElement declared = type == null ? null : Symbols.classOf(type);
    return declared != null && Lombok.infersType(declared) ? null : type;
  }

  /** Declares a local that starts with the given value. */
  static Code declare(Body body, VariableTree tree, Value start) {
    Local local = new Local(tree.getName().toString(), start.code().type());
    body.declare(
        local.name(), new Value(start.type(), new Code.Get(local), null, start.constant()));
    return Steps.of(new Code.Set(local, start.code()));
  }

  private static Code dispatch(Body body, StatementTree tree) {
    return switch (tree.getKind()) {
      case EMPTY_STATEMENT -> Code.NOTHING;
      case BLOCK -> block(body, (BlockTree) tree);
      case VARIABLE -> variable(body, (VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          Steps.of(Expressions.read(body, ((ExpressionStatementTree) tree).getExpression()).code());
      case IF -> branch(body, (IfTree) tree);
      case RETURN -> leave(body, (ReturnTree) tree);
      // Nothing can catch it, so it does not matter what is thrown.
      case THROW -> new Code.Throw(body.at(tree).site());
      case ASSERT -> Guards.assertion(body, (AssertTree) tree);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> Loops.read(body, tree);
      case SWITCH -> Switches.statement(body, (SwitchTree) tree);
      case YIELD -> Switches.yielded(body, ((YieldTree) tree).getValue());
      case LABELED_STATEMENT -> labelled(body, (LabeledStatementTree) tree);
      case BREAK -> exit(body.jumps().breaks(label(((BreakTree) tree).getLabel())), body.at(tree));
      case CONTINUE ->
          exit(body.jumps().continues(label(((ContinueTree) tree).getLabel())), body.at(tree));
      case SYNCHRONIZED -> locked(body, (SynchronizedTree) tree);
      default -> throw body.at(tree).refuse(Syntax.describe(tree));
    };
  }

  private static Code block(Body body, BlockTree tree) {
    int scope = body.open();
    Code code = all(body, tree.getStatements());
    body.close(scope);
    return code;
  }

  private static Code variable(Body body, VariableTree tree) {
    TypeMirror type = declaredType(body, tree);
    JavaType held = type == null ? null : Typing.of(type);
    ExpressionTree initialiser = tree.getInitializer();
    if (initialiser == null) {
      if (type == null || held == null) {
        throw body.at(tree).refuse("an object variable that is assigned later");
      }
      // Java rejects a read before the first assignment, so any start will do.
      return declare(
          body,
          tree,
          Value.of(type, held == JavaType.ARRAY ? new Code.ArrayOf(List.of()) : Typing.zero(held)));
    }
    boolean isFinal = tree.getModifiers().getFlags().contains(Modifier.FINAL);
    body.beginDeclaration(tree.getName().toString());
    Value start = Expressions.read(body, initialiser, held == null ? null : type);
    if (type != null && held != null) {
      Code code = Typing.assign(start, type, body.at(initialiser));
      return declare(body, tree, new Value(type, code, null, isFinal && start.constant()));
    }
    if (type == null && start.isModelled()) {
      return declare(
          body, tree, new Value(start.type(), start.code(), null, isFinal && start.constant()));
    }
    if (start.isModelled()) {
      throw body.at(tree).refuse("a " + start.type() + " that is kept as " + type);
    }
    body.declare(
        tree.getName().toString(),
        Value.object(type == null ? start.type() : type, start.instance()));
    return start.code();
  }

  private static Code branch(Body body, IfTree tree) {
    Code condition = Guards.condition(body, tree);
    Code then = read(body, tree.getThenStatement());
    StatementTree otherwise = tree.getElseStatement();
    return new Code.If(
        JavaType.VOID, condition, then, otherwise == null ? Code.NOTHING : read(body, otherwise));
  }

  private static Code leave(Body body, ReturnTree tree) {
    if (!(body.member() instanceof ExecutableElement method)
        || (tree.getExpression() == null) != (method.getReturnType().getKind() == TypeKind.VOID)) {
      throw body.at(tree).refuse("this return", "check that this code compiles");
    }
    return new Code.Return(
        tree.getExpression() == null
            ? Code.NOTHING
            : Expressions.assign(body, tree.getExpression(), method.getReturnType()));
  }

  private static Code labelled(Body body, LabeledStatementTree tree) {
    Label end = new Label();
    body.jumps().push(new Jumps.Target(label(tree.getLabel()), end, null, null));
    Code code = read(body, tree.getStatement());
    body.jumps().pop();
    return new Code.Block(JavaType.VOID, end, code);
  }

  private static Code locked(Body body, SynchronizedTree tree) {
    boolean onClass =
        Syntax.lastName(Syntax.withoutParentheses(tree.getExpression())).equals("class");
    Code lock = onClass ? Code.NOTHING : Expressions.read(body, tree.getExpression()).code();
    return Steps.of(lock, read(body, tree.getBlock()));
  }

  private static Code exit(@Nullable Label label, Place place) {
    if (label == null) {
      throw place.refuse("a jump with no target", "check that this code compiles");
    }
    return new Code.Exit(label, Code.NOTHING);
  }

  private static String label(@Nullable CharSequence label) {
    return label == null ? "" : label.toString();
  }
}
