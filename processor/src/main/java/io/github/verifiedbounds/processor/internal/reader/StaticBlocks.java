package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the final fields that a static block sets: by an assignment that stands directly in the
 * block or, for an array, by writing its elements.
 */
final class StaticBlocks {
  private final Body body;
  private final SourceClass source;
  private final BlockTree block;
  private final Steps steps = new Steps();

  /** While the block runs, the arrays that it fills are locals. */
  private final Map<VariableElement, Code> arrays = new HashMap<>();

  private StaticBlocks(Body body, SourceClass source, BlockTree block) {
    this.body = body;
    this.source = source;
    this.block = block;
  }

  /** Returns the static block that gives the field its final value, if one does. */
  static @Nullable BlockTree find(SourceClass source, VariableElement field) {
    VariableTree declaration = source.field(field);
    boolean blank = declaration == null || declaration.getInitializer() == null;
    if (!Symbols.isStatic(field) || !(blank || field.asType().getKind() == TypeKind.ARRAY)) {
      return null;
    }
    String name = Symbols.name(field);
    for (BlockTree block : source.staticBlocks()) {
      if (blank ? assigns(block, name) : filled(block).contains(name)) {
        return block;
      }
    }
    return null;
  }

  /** Reads the block as far as the assignment; for an array, to its end. */
  static Code initialiser(Body body, SourceClass source, BlockTree block, VariableElement field) {
    return new StaticBlocks(body, source, block).read(field);
  }

  private Code read(VariableElement field) {
    for (String name : filled(block)) {
      VariableElement table = finalField(name);
      VariableTree declaration = table == null ? null : source.field(table);
      if (table != null
          && declaration != null
          && declaration.getInitializer() != null
          && block.equals(find(source, table))) {
        // Its initialiser stands before the block, and sees none of the block's names.
        Body own = new Body(body.reading(), source.file(), table, null, table);
        keepArray(table, Expressions.assign(own, declaration.getInitializer(), table.asType()));
      }
    }
    for (StatementTree statement : block.getStatements()) {
      AssignmentTree assignment = assignment(statement);
      VariableElement target =
          assignment == null ? null : finalField(Syntax.lastName(assignment.getVariable()));
      if (assignment == null || target == null) {
        steps.add(Statements.read(body, statement));
      } else if (Typing.of(target.asType()) == JavaType.ARRAY) {
        keepArray(target, Expressions.assign(body, assignment.getExpression(), target.asType()));
      } else if (target.equals(field)) {
        return steps.then(Expressions.assign(body, assignment.getExpression(), field.asType()));
      } else {
        passConstant(target, assignment);
      }
    }
    Code array = arrays.get(field);
    if (array == null) {
      throw body.at(block).refuse("the value that this block gives " + Symbols.label(field));
    }
    return steps.then(array);
  }

  /** The block's arrays may be one and the same, so nothing else may write to any of them. */
  private void keepArray(VariableElement table, Code start) {
    body.reading().fields().requireConstantArray(table, body.at(block));
    Code local = steps.keep(start);
    arrays.put(table, local);
    body.declare(Symbols.name(table), Value.of(table.asType(), local));
  }

  private void passConstant(VariableElement target, AssignmentTree assignment) {
    steps.add(Expressions.read(body, assignment.getExpression()).code());
    if (Typing.of(target.asType()) != null) {
      body.reading().footprint().use(target);
      Code value = body.reading().fields().constant(null, target, body.at(assignment));
      body.declare(Symbols.name(target), Value.of(target.asType(), value));
    }
  }

  private @Nullable VariableElement finalField(String name) {
    return body.local(name) == null
            && body.names().resolve(List.of(name)) instanceof Meaning.Field found
            && Symbols.isFinal(found.field())
            && Symbols.owner(found.field()).equals(body.owner())
        ? found.field()
        : null;
  }

  private static boolean assigns(BlockTree block, String name) {
    for (StatementTree statement : block.getStatements()) {
      if (statement instanceof VariableTree local && local.getName().contentEquals(name)) {
        return false;
      }
      AssignmentTree assignment = assignment(statement);
      if (assignment != null && Syntax.lastName(assignment.getVariable()).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the simple names of the arrays whose elements the block assigns. */
  private static Set<String> filled(BlockTree block) {
    Set<String> names = new LinkedHashSet<>();
    for (Tree tree : Syntax.everything(block)) {
      ExpressionTree target = Syntax.assigned(tree);
      while (target instanceof ArrayAccessTree element) {
        target = element.getExpression();
        if (target instanceof IdentifierTree array) {
          names.add(array.getName().toString());
        }
      }
    }
    return names;
  }

  private static @Nullable AssignmentTree assignment(StatementTree statement) {
    return statement instanceof ExpressionStatementTree line
            && line.getExpression() instanceof AssignmentTree assignment
            && assignment.getVariable() instanceof IdentifierTree
        ? assignment
        : null;
  }
}
