package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.SourceFile;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Checks that nothing in the compilation writes to a constant array, or lets it get to where
 * something could. A mention counts unless it is certain to be another variable.
 */
final class ArrayUses {
  private static final Set<String> READERS =
      Set.of("binarySearch", "copyOf", "copyOfRange", "equals", "hashCode", "stream", "toString");

  private final Compilation compilation;
  private final Sources sources;
  private final Map<VariableElement, Optional<Site>> verdicts = new HashMap<>();
  private final Map<TypeElement, Map<String, List<TreePath>>> mentions = new HashMap<>();
  private final Set<Element> followed = new HashSet<>();
  private final Set<List<Object>> followedLocals = new HashSet<>();

  /** Code in a member of a named class. */
  private record Context(TypeElement owner, SourceFile file) {}

  ArrayUses(Compilation compilation, Sources sources) {
    this.compilation = compilation;
    this.sources = sources;
  }

  void check(VariableElement array, Place place) {
    String advice = "only index it, loop over it or pass it to helpers that do; hand out a clone";
    if (Lombok.exposes(array)) {
      throw place.refuse(
          "the array " + Symbols.label(array) + ", which a getter hands out", advice);
    }
    Optional<Site> misuse = verdicts.get(array);
    if (misuse == null) {
      misuse = Optional.ofNullable(findMisuse(array));
      verdicts.put(array, misuse);
    }
    if (misuse.isPresent()) {
      throw new Unreadable(
          "the array " + Symbols.label(array) + " as a constant: it is written or handed on",
          misuse.get(),
          advice);
    }
  }

  private @Nullable Site findMisuse(VariableElement array) {
    followed.clear();
    followedLocals.clear();
    Set<TypeElement> tops = new LinkedHashSet<>(List.of(Symbols.topLevel(array)));
    if (!Symbols.isPrivate(array)) {
      tops.addAll(compilation.roots());
    }
    for (TypeElement top : tops) {
      for (TypeElement type : compilation.typesIn(top)) {
        SourceClass source = sources.find(type);
        Site misuse = source == null ? null : misuseIn(type, source, array);
        if (misuse != null) {
          return misuse;
        }
      }
    }
    return null;
  }

  private @Nullable Site misuseIn(TypeElement type, SourceClass source, VariableElement array) {
    Context context = new Context(type, source.file());
    BlockTree filler = type.equals(Symbols.owner(array)) ? StaticBlocks.find(source, array) : null;
    Map<String, List<TreePath>> byName = mentions.get(type);
    if (byName == null) {
      byName = Mentions.inMembers(source);
      mentions.put(type, byName);
    }
    for (TreePath use : byName.getOrDefault(Symbols.name(array), List.of())) {
      Site misuse =
          Mentions.mayMean(use, array, compilation.names(type)) && !fills(use, filler)
              ? misuse(context, use, depth(array))
              : null;
      if (misuse != null) {
        return misuse;
      }
    }
    return null;
  }

  /** Tells whether a mention writes an element in the block that is read for the array's value. */
  private static boolean fills(TreePath use, @Nullable BlockTree filler) {
    TreePath target = use;
    while (target.getParentPath().getLeaf() instanceof ArrayAccessTree element
        && element.getExpression().equals(target.getLeaf())) {
      target = target.getParentPath();
    }
    TreePath assignment = target.getParentPath();
    // The value of an assignment could be a row, so nothing may use it.
    return use.getLeaf() instanceof IdentifierTree
        && Mentions.member(use).equals(filler)
        && target.getLeaf().equals(Syntax.assigned(assignment.getLeaf()))
        && assignment.getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  /** Looks at what is done with an expression that is an array of the given dimensions. */
  private @Nullable Site misuse(Context context, TreePath use, int dimensions) {
    TreePath around = use.getParentPath();
    Tree parent = around.getLeaf();
    Tree tree = use.getLeaf();
    if (parent instanceof ParenthesizedTree) {
      return misuse(context, around, dimensions);
    }
    if (tree.equals(Syntax.assigned(parent))) {
      return (tree instanceof ArrayAccessTree || tree instanceof ParenthesizedTree)
          ? context.file().site(parent)
          : null;
    }
    if (dimensions == 0 || parent instanceof BinaryTree || parent instanceof UnaryTree) {
      return null;
    }
    if (parent instanceof ArrayAccessTree access) {
      return tree.equals(access.getIndex()) ? null : misuse(context, around, dimensions - 1);
    }
    if (parent instanceof ConditionalExpressionTree) {
      return misuse(context, around, dimensions);
    }
    if (parent instanceof MemberSelectTree select) {
      boolean sharesRows = dimensions > 1 && select.getIdentifier().contentEquals("clone");
      return sharesRows ? context.file().site(parent) : null;
    }
    if (parent instanceof EnhancedForLoopTree loop) {
      return dimensions == 1 ? null : misuseOf(context, loop.getVariable(), around, dimensions - 1);
    }
    if (parent instanceof VariableTree local && Mentions.isLocal(around)) {
      // Locals that are initialised from each other's namesakes would be followed for ever.
      return followedLocals.add(List.of(local, dimensions))
          ? misuseOf(context, local, Mentions.scopeOf(around), dimensions)
          : null;
    }
    if (parent instanceof MethodInvocationTree call && !Mentions.isInLocalClass(around)) {
      return misuseByCallee(context, call, call.getArguments().indexOf(tree), dimensions);
    }
    return context.file().site(parent);
  }

  /** Follows a local or a parameter that holds the array. */
  private @Nullable Site misuseOf(
      Context context, VariableTree variable, TreePath scope, int dimensions) {
    for (TreePath use :
        Mentions.below(scope).getOrDefault(variable.getName().toString(), List.of())) {
      Site misuse =
          use.getLeaf() instanceof IdentifierTree ? misuse(context, use, dimensions) : null;
      if (misuse != null) {
        return misuse;
      }
    }
    return null;
  }

  private @Nullable Site misuseByCallee(
      Context context, MethodInvocationTree call, int index, int dimensions) {
    List<ExecutableElement> candidates = candidates(context.owner(), call);
    Site escape = context.file().site(call);
    for (ExecutableElement method : candidates) {
      int arity = method.getParameters().size();
      if (isReader(method, index) && dimensions == 1) {
        continue;
      }
      if (arity != call.getArguments().size() && !method.isVarArgs()) {
        continue;
      }
      VariableElement parameter = method.getParameters().get(Math.min(index, arity - 1));
      if (parameter.asType().getKind().isPrimitive()) {
        continue;
      }
      TypeElement owner = Symbols.owner(method);
      SourceClass source = sources.find(owner);
      MethodTree tree = source == null ? null : source.method(method);
      if (source == null
          || tree == null
          || tree.getBody() == null
          || Symbols.isOverridable(method, owner)
          || Typing.of(parameter.asType()) == null
          || depth(parameter) != dimensions) {
        return escape;
      }
      if (followed.add(parameter)) {
        TreePath body =
            new TreePath(new TreePath(new TreePath(source.file().unit()), tree), tree.getBody());
        VariableTree variable = tree.getParameters().get(Math.min(index, arity - 1));
        Site misuse = misuseOf(new Context(owner, source.file()), variable, body, dimensions);
        if (misuse != null) {
          return misuse;
        }
      }
    }
    return candidates.isEmpty() ? escape : null;
  }

  private List<ExecutableElement> candidates(TypeElement from, MethodInvocationTree call) {
    Names names = compilation.names(from);
    String name = Syntax.lastName(call.getMethodSelect());
    if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
      return names.methods(name).candidates();
    }
    List<String> qualifier = Syntax.dottedName(select.getExpression());
    return !qualifier.isEmpty() && names.resolveQualifier(qualifier) instanceof Meaning.Type holder
        ? compilation.members().methods(holder.type(), name)
        : List.of();
  }

  private static boolean isReader(ExecutableElement method, int index) {
    return Symbols.owner(method).getQualifiedName().contentEquals("java.util.Arrays")
        ? READERS.contains(Symbols.name(method))
        : index == 0 && Symbols.qualified(method).equals("java.lang.System.arraycopy");
  }

  private static int depth(VariableElement variable) {
    int depth = 0;
    for (TypeMirror type = variable.asType(); type.getKind() == TypeKind.ARRAY; depth++) {
      type = ((ArrayType) type).getComponentType();
    }
    return depth;
  }
}
