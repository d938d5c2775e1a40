package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads a final field that a static block assigns, in a statement directly inside that block. */
final class StaticBlocks {
  private StaticBlocks() {}

  /** Returns the static block that assigns the field, if there is one of that simple kind. */
  static @Nullable BlockTree find(SourceClass source, VariableElement field) {
    String name = Symbols.name(field);
    for (Tree member : source.members()) {
      if (member instanceof BlockTree block && block.isStatic()) {
        for (StatementTree statement : block.getStatements()) {
          if (statement instanceof VariableTree local && local.getName().contentEquals(name)) {
            break;
          }
          AssignmentTree assignment = assignment(statement);
          if (assignment != null && Syntax.lastName(assignment.getVariable()).equals(name)) {
            return block;
          }
        }
      }
    }
    return null;
  }

  /** Reads the block as far as the assignment. */
  static Code initialiser(Body body, SourceClass source, VariableElement field, Place place) {
    BlockTree block = Symbols.isStatic(field) ? find(source, field) : null;
    List<? extends StatementTree> statements = block == null ? List.of() : block.getStatements();
    Steps steps = new Steps();
    for (int i = 0; i < statements.size(); i++) {
      StatementTree statement = statements.get(i);
      AssignmentTree assignment = assignment(statement);
      VariableElement target = assignment == null ? null : finalField(body, assignment);
      if (assignment == null || target == null) {
        steps.add(Statements.read(body, statement));
        continue;
      }
      boolean last = target.equals(field) && i == statements.size() - 1;
      if (target.asType().getKind() == TypeKind.ARRAY && !last) {
        throw body.at(statement)
            .refuse("an array that the rest of its static block could write to");
      }
      if (target.equals(field)) {
        return steps.then(Expressions.assign(body, assignment.getExpression(), field.asType()));
      }
      steps.add(Expressions.read(body, assignment.getExpression()).code());
      if (Typing.of(target.asType()) != null) {
        body.reading().footprint().use(target);
        Code value = body.reading().fields().constant(null, target, body.at(statement));
        body.declare(Symbols.name(target), Value.of(target.asType(), value));
      }
    }
    throw place.refuse(
        "the value of " + Symbols.label(field) + ", which has no initialiser",
        "initialise it where it is declared, or give it a range with @Given");
  }

  private static @Nullable AssignmentTree assignment(StatementTree statement) {
    return statement instanceof ExpressionStatementTree line
            && line.getExpression() instanceof AssignmentTree assignment
            && assignment.getVariable() instanceof IdentifierTree
        ? assignment
        : null;
  }

  private static @Nullable VariableElement finalField(Body body, AssignmentTree assignment) {
    String name = Syntax.lastName(assignment.getVariable());
    return body.local(name) == null
            && body.names().resolve(List.of(name)) instanceof Meaning.Field found
            && Symbols.isFinal(found.field())
        ? found.field()
        : null;
  }
}
