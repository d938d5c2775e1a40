package io.github.verifiedbounds.processor.internal.scope;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The untyped trees of the classes that are being compiled. */
public final class Sources {
  private final Trees trees;
  private final Map<TypeElement, Optional<SourceClass>> classes = new HashMap<>();
  private final Map<CompilationUnitTree, SourceFile> files = new HashMap<>();

  Sources(Javac javac) {
    this.trees = javac.trees();
  }

  /** Tells whether the type has a tree. */
  public boolean has(TypeElement type) {
    return find(type) != null;
  }

  /** Returns the tree of a type, or null if it is only a class file. */
  public @Nullable SourceClass find(TypeElement type) {
    Optional<SourceClass> found = classes.get(type);
    if (found == null) {
      found = Optional.ofNullable(load(type));
      classes.put(type, found);
    }
    return found.orElse(null);
  }

  /** Returns the imports of a top-level type, or null if it is only a class file. */
  @Nullable List<Import> imports(TypeElement top) {
    SourceClass source = find(top);
    return source == null ? null : source.file().imports();
  }

  private @Nullable SourceClass load(TypeElement type) {
    TypeElement outer = Symbols.outer(type);
    if (outer != null) {
      // Asking for the path of each nested class would search the whole file each time.
      SourceClass around = find(outer);
      ClassTree tree = around == null ? null : trees.getTree(type);
      return around == null || tree == null ? null : new SourceClass(trees, tree, around.file());
    }
    TreePath path = trees.getPath(type);
    if (path == null || !(path.getLeaf() instanceof ClassTree tree)) {
      return null;
    }
    SourceFile file = files.get(path.getCompilationUnit());
    if (file == null) {
      file = new SourceFile(path.getCompilationUnit(), trees.getSourcePositions());
      files.put(path.getCompilationUnit(), file);
    }
    return new SourceClass(trees, tree, file);
  }
}
