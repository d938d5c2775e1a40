package io.github.verifiedbounds.processor.internal.message;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.Mirrors;
import io.github.verifiedbounds.processor.internal.collect.Written;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A position in javac's trees. Unlike an element, it stays valid from round to round. */
record TreePlace(Trees trees, CompilationUnitTree unit, Tree tree) implements Place {
  /** Finds a part of an annotation, unless its element has no source. */
  static @Nullable Place find(Javac javac, Written written, Site site) {
    Trees trees = javac.trees();
    TreePath declaration = trees.getPath(written.element());
    if (declaration == null) {
      return null;
    }
    List<AnnotationTree> annotations = new ArrayList<>();
    addAll(annotationsOf(declaration.getLeaf()), written.type(), trees, declaration, annotations);
    Tree tree =
        written.ordinal() < annotations.size()
            ? part(annotations.get(written.ordinal()), site)
            : declaration.getLeaf();
    return new TreePlace(trees, declaration.getCompilationUnit(), tree);
  }

  private static List<? extends AnnotationTree> annotationsOf(Tree declaration) {
    if (declaration instanceof ClassTree type) {
      return type.getModifiers().getAnnotations();
    }
    if (declaration instanceof MethodTree method) {
      return method.getModifiers().getAnnotations();
    }
    return ((VariableTree) declaration).getModifiers().getAnnotations();
  }

  private static void addAll(
      List<? extends Tree> candidates,
      String type,
      Trees trees,
      TreePath parent,
      List<AnnotationTree> found) {
    for (Tree candidate : candidates) {
      if (candidate instanceof AnnotationTree annotation) {
        // A declaration's annotations have their types already: this attributes nothing.
        TreePath typeName = new TreePath(parent, annotation.getAnnotationType());
        String name = Mirrors.nameOf(trees.getTypeMirror(typeName));
        if (name.equals(type)) {
          found.add(annotation);
        } else if (name.equals(Mirrors.BOUND_LIST)) {
          addAll(elementsOf(attribute(annotation, "value")), type, trees, parent, found);
        }
      }
    }
  }

  private static Tree part(AnnotationTree annotation, Site site) {
    Tree value = attribute(annotation, site.attribute());
    if (value == null) {
      return annotation;
    }
    List<? extends Tree> elements = elementsOf(value);
    return site.index() >= 0 && site.index() < elements.size() ? elements.get(site.index()) : value;
  }

  private static @Nullable Tree attribute(AnnotationTree annotation, String name) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree assignment) {
        if (assignment.getVariable().toString().equals(name)) {
          return assignment.getExpression();
        }
      } else if (name.equals("value")) {
        return argument;
      }
    }
    return null;
  }

  private static List<? extends Tree> elementsOf(@Nullable Tree value) {
    if (value instanceof NewArrayTree array && array.getInitializers() != null) {
      return array.getInitializers();
    }
    return value == null ? List.of() : List.of(value);
  }

  @Override
  public void print(Diagnostic.Kind severity, String message) {
    trees.printMessage(severity, message, tree, unit);
  }

  @Override
  public String file() {
    String path = unit.getSourceFile().getName().replace('\\', '/');
    String folder =
        unit.getPackageName() == null
            ? ""
            : unit.getPackageName().toString().replace('.', '/') + "/";
    return folder + path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public long line() {
    long start = trees.getSourcePositions().getStartPosition(unit, tree);
    return start < 0 || unit.getLineMap() == null ? 0 : unit.getLineMap().getLineNumber(start);
  }
}
