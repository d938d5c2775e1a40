package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;

/** Reads the checks that code makes of its inputs. */
final class Guards {
  private Guards() {}

  /** An assertion may be switched off, so it guards nothing, and must change nothing. */
  static Code assertion(Body body, AssertTree tree) {
    boolean calls = false;
    boolean assigns = false;
    for (Tree part : Syntax.everything(tree.getCondition())) {
      calls |= part instanceof MethodInvocationTree || part instanceof NewClassTree;
      assigns |= Syntax.assigned(part) != null;
    }
    Footprint footprint = body.reading().footprint();
    int writes = footprint.writes();
    if (calls && !assigns) {
      Expressions.condition(body, tree.getCondition());
    }
    if (assigns || footprint.writes() > writes) {
      throw body.at(tree).refuse("an assert with side effects", "move them out of the assert");
    }
    return Code.NOTHING;
  }

  /**
   * Reads the condition of an {@code if}. Where a null object leads straight to a throw, only the
   * runs with an object return anything, so that test is false.
   */
  static Code condition(Body body, IfTree tree) {
    StatementTree then = tree.getThenStatement();
    if (then instanceof BlockTree block && block.getStatements().size() == 1) {
      then = block.getStatements().get(0);
    }
    return then instanceof ThrowTree
        ? withoutNullTests(body, tree.getCondition())
        : Expressions.condition(body, tree.getCondition());
  }

  private static Code withoutNullTests(Body body, ExpressionTree written) {
    Reading reading = body.reading();
    if (Syntax.withoutParentheses(written) instanceof BinaryTree tree) {
      if (tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
        Value left = reading.value(withoutNullTests(body, tree.getLeftOperand()), false);
        Value right = reading.value(withoutNullTests(body, tree.getRightOperand()), false);
        return Operators.shortCircuit(true, left, right, body.at(tree));
      }
      boolean nullFirst = tree.getLeftOperand().getKind() == Tree.Kind.NULL_LITERAL;
      if (tree.getKind() == Tree.Kind.EQUAL_TO
          && (nullFirst || tree.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL)) {
        Value tested =
            Expressions.read(body, nullFirst ? tree.getRightOperand() : tree.getLeftOperand());
        if (tested.instance() != null || tested.isModelled()) {
          Steps steps = new Steps();
          steps.add(tested.code());
          return steps.then(new Code.Whole(JavaType.BOOLEAN, 0));
        }
      }
    }
    return Expressions.condition(body, written);
  }
}
