package io.github.verifiedbounds.processor.internal.guard;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.verifiedbounds.processor.internal.collect.Mirrors;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Reports the claims of an analysed class that no processor can have seen. */
final class UnseenClaims extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final @Nullable Explanation unprocessed;

  /** A record component's annotations are in the tree more than once. */
  private final Set<Long> reported = new HashSet<>();

  private UnseenClaims(Trees trees, @Nullable Explanation unprocessed) {
    this.trees = trees;
    this.unprocessed = unprocessed;
  }

  /**
   * Checks the class whose analysis has just finished; the trees of earlier ones are gone by now.
   *
   * @param unprocessed the error for ordinary claims, or null if the processor has seen them
   */
  static void report(Trees trees, TaskEvent analysed, @Nullable Explanation unprocessed) {
    TypeElement type = analysed.getTypeElement();
    TreePath path = type == null ? null : trees.getPath(type);
    if (path != null) {
      new UnseenClaims(trees, unprocessed).scan(path, null);
    }
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    TreePath path = getCurrentPath();
    Explanation error = isLocal(path) ? Messages.inLocalClass() : unprocessed;
    if (error == null) {
      return null;
    }
    TreePath typeName = new TreePath(path, annotation.getAnnotationType());
    if (Mirrors.nameOf(trees.getTypeMirror(typeName)).equals(Annotations.BOUND)
        && reported.add(
            trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), annotation))) {
      trees.printMessage(
          Diagnostic.Kind.ERROR, error.message(""), annotation, path.getCompilationUnit());
    }
    return super.visitAnnotation(annotation, null);
  }

  private static boolean isLocal(TreePath annotation) {
    for (TreePath path = annotation; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree) {
        Tree parent = path.getParentPath().getLeaf();
        if (!(parent instanceof ClassTree || parent instanceof CompilationUnitTree)) {
          return true;
        }
      }
    }
    return false;
  }
}
