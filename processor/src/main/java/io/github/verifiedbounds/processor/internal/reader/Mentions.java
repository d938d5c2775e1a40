package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds where a name is written. Paths start at the file and go straight to a class's member. */
final class Mentions {
  private Mentions() {}

  /** Lists the names and selections below a tree that call nothing, by their last part. */
  static Map<String, List<TreePath>> below(TreePath root) {
    Map<String, List<TreePath>> found = new HashMap<>();
    collect(root, found);
    return found;
  }

  /** As {@link #below}, for the members of a class but its member classes. */
  static Map<String, List<TreePath>> inMembers(SourceClass source) {
    Map<String, List<TreePath>> found = new HashMap<>();
    TreePath file = new TreePath(source.file().unit());
    for (Tree member : source.members()) {
      if (!(member instanceof ClassTree)) {
        collect(new TreePath(file, member), found);
      }
    }
    return found;
  }

  private static void collect(TreePath root, Map<String, List<TreePath>> found) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        consider(tree);
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        consider(tree);
        return super.visitMemberSelect(tree, null);
      }

      private void consider(Tree tree) {
        Tree parent = getCurrentPath().getParentPath().getLeaf();
        if (!(parent instanceof MethodInvocationTree call && tree.equals(call.getMethodSelect()))) {
          found
              .computeIfAbsent(Syntax.lastName(tree), name -> new ArrayList<>())
              .add(getCurrentPath());
        }
      }
    }.scan(root, null);
  }

  /** Tells whether a mention could be of the field. */
  static boolean mayMean(TreePath use, VariableElement field, Names names) {
    List<String> name = Syntax.dottedName(use.getLeaf());
    if (name.isEmpty() || isInLocalClass(use)) {
      return true;
    }
    Tree member = member(use);
    if (name.size() == 1
        && member instanceof MethodTree method
        && declares(method.getParameters(), name.get(0))) {
      return false;
    }
    Meaning meaning = names.resolve(name);
    if (name.size() > 1 && declares(Syntax.everything(member), name.get(0))) {
      return true;
    }
    return meaning instanceof Meaning.Field found
        ? found.length() < name.size() || found.field().equals(field)
        : name.size() > 1 && meaning instanceof Meaning.Unknown;
  }

  /** Tells whether a declaration is of a local, as opposed to a field. */
  static boolean isLocal(TreePath declaration) {
    Tree parent = declaration.getParentPath().getLeaf();
    return parent instanceof StatementTree
        ? !(parent instanceof ClassTree)
        : parent instanceof CaseTree;
  }

  /** Returns a tree that holds the whole scope of a local. */
  static TreePath scopeOf(TreePath declaration) {
    TreePath parent = declaration.getParentPath();
    return parent.getLeaf() instanceof CaseTree ? parent.getParentPath() : parent;
  }

  /** Tells whether a tree is in a class that has no element, so that names cannot be resolved. */
  static boolean isInLocalClass(TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof ClassTree) {
        return true;
      }
    }
    return false;
  }

  /** Returns the member of a class that a tree is in. */
  static Tree member(TreePath path) {
    TreePath member = path;
    while (member.getParentPath().getParentPath() != null) {
      member = member.getParentPath();
    }
    return member.getLeaf();
  }

  private static boolean declares(List<? extends Tree> trees, String name) {
    for (Tree tree : trees) {
      if (tree instanceof VariableTree variable && variable.getName().contentEquals(name)) {
        return true;
      }
    }
    return false;
  }
}
