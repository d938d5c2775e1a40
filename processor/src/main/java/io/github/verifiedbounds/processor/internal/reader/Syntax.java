package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of a tree. */
final class Syntax {
  private Syntax() {}

  static ExpressionTree withoutParentheses(ExpressionTree tree) {
    ExpressionTree inner = tree;
    while (inner instanceof ParenthesizedTree parenthesized) {
      inner = parenthesized.getExpression();
    }
    return inner;
  }

  /** Returns the parts of a dotted name, or none if the tree is anything else. */
  static List<String> dottedName(Tree tree) {
    List<String> parts = new ArrayList<>();
    Tree rest = tree;
    while (rest instanceof MemberSelectTree select) {
      parts.add(0, select.getIdentifier().toString());
      rest = select.getExpression();
    }
    if (!(rest instanceof IdentifierTree identifier)) {
      return List.of();
    }
    parts.add(0, identifier.getName().toString());
    return parts.contains("this") || parts.contains("super") || parts.contains("class")
        ? List.of()
        : parts;
  }

  /** Returns the last part of a name or a selection, or nothing for any other tree. */
  static String lastName(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  /** Returns a type's name without its arguments and annotations. */
  static Tree rawType(Tree type) {
    if (type instanceof ParameterizedTypeTree parameterized) {
      return rawType(parameterized.getType());
    }
    return type instanceof AnnotatedTypeTree annotated
        ? rawType(annotated.getUnderlyingType())
        : type;
  }

  /** Tells whether this is {@code ++} or {@code --}. */
  static boolean isStep(Tree tree) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  /** Returns the variable that a tree assigns, or null if it is no assignment. */
  static @Nullable ExpressionTree assigned(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return assignment.getVariable();
    }
    if (tree instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable();
    }
    return isStep(tree) ? ((UnaryTree) tree).getExpression() : null;
  }

  /** Lists a tree and everything in it, parents first. */
  static List<Tree> everything(@Nullable Tree root) {
    List<Tree> all = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          all.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return all;
  }

  /** Names a construct in words. */
  static String describe(Tree tree) {
    return switch (tree.getKind()) {
      case TRY ->
          ((TryTree) tree).getFinallyBlock() == null
              ? "a try statement"
              : "a try statement with finally";
      case NEW_CLASS -> "the creation of an object";
      case LAMBDA_EXPRESSION -> "a lambda";
      case MEMBER_REFERENCE -> "a method reference";
      case INSTANCE_OF -> "instanceof";
      case CLASS, INTERFACE, ENUM, RECORD -> "a local class";
      default -> "this " + tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }
}
