package io.github.verifiedbounds.processor.internal.scope;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The tree of one class, with its members indexed by name. */
public final class SourceClass {
  /** What initialiser blocks are indexed under. */
  private static final String BLOCK = "";

  private final Trees trees;
  private final ClassTree tree;
  private final SourceFile file;
  private final Map<Tree, Integer> positions = new HashMap<>();
  private final Map<Element, Optional<MethodTree>> overloads = new HashMap<>();
  private @Nullable Map<String, List<Tree>> byName;

  SourceClass(Trees trees, ClassTree tree, SourceFile file) {
    this.trees = trees;
    this.tree = tree;
    this.file = file;
  }

  /** Returns the file that holds the class. */
  public SourceFile file() {
    return file;
  }

  /** Returns the members in source order, initialiser blocks included. */
  public List<? extends Tree> members() {
    return tree.getMembers();
  }

  /** Returns the static initialiser blocks in source order. */
  public List<BlockTree> staticBlocks() {
    List<BlockTree> blocks = new ArrayList<>();
    for (Tree member : named(BLOCK)) {
      if (member instanceof BlockTree block && block.isStatic()) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  /** Returns the index of a member, or that of the last if it is none. */
  public int position(@Nullable Tree member) {
    if (positions.isEmpty()) {
      for (Tree each : members()) {
        positions.put(each, positions.size());
      }
    }
    return positions.getOrDefault(member, positions.size() - 1);
  }

  /** Returns the declaration of a field. */
  public @Nullable VariableTree field(Element field) {
    for (Tree member : named(Symbols.name(field))) {
      if (member instanceof VariableTree variable) {
        return variable;
      }
    }
    return null;
  }

  /** Returns the declaration of a method, or null if the compiler supplies it. */
  public @Nullable MethodTree method(ExecutableElement method) {
    List<Tree> namesakes = named(Symbols.name(method));
    boolean hasImplicitMethods =
        tree.getKind() == Tree.Kind.RECORD || tree.getKind() == Tree.Kind.ENUM;
    if (namesakes.size() == 1 && (!hasImplicitMethods || method.getParameters().isEmpty())) {
      return namesakes.get(0) instanceof MethodTree only
              && only.getParameters().size() == method.getParameters().size()
          ? only
          : null;
    }
    Optional<MethodTree> known = overloads.get(method);
    if (known == null) {
      known = Optional.ofNullable(overload(method, namesakes));
      overloads.put(method, known);
    }
    return known.orElse(null);
  }

  /**
   * Asking the compiler searches the whole class, so the primitive parameters decide if they can.
   */
  private @Nullable MethodTree overload(ExecutableElement method, List<Tree> namesakes) {
    List<MethodTree> alike = new ArrayList<>();
    for (Tree member : namesakes) {
      if (member instanceof MethodTree candidate && hasPrimitivesOf(candidate, method)) {
        alike.add(candidate);
      }
    }
    if (alike.size() == 1
        && tree.getKind() != Tree.Kind.ENUM
        && tree.getKind() != Tree.Kind.RECORD) {
      return alike.get(0);
    }
    return !alike.isEmpty() && trees.getTree((Element) method) instanceof MethodTree found
        ? found
        : null;
  }

  private static boolean hasPrimitivesOf(MethodTree candidate, ExecutableElement method) {
    List<? extends VariableTree> written = candidate.getParameters();
    boolean same = written.size() == method.getParameters().size();
    for (int i = 0; same && i < written.size(); i++) {
      TypeKind kind = method.getParameters().get(i).asType().getKind();
      same =
          !(written.get(i).getType() instanceof PrimitiveTypeTree primitive)
              || primitive.getPrimitiveTypeKind() == kind;
    }
    return same;
  }

  /** Returns the place of a field or method, or else of the class. */
  public Site site(Element member, String text) {
    Tree declaration = member instanceof ExecutableElement method ? method(method) : field(member);
    return file.site(declaration == null ? tree : declaration, text);
  }

  /**
   * Returns the source text of every field and method of that name, and of what may set such a
   * field.
   */
  public String text(String name) {
    StringBuilder text = new StringBuilder();
    for (Tree member : named(name)) {
      text.append(file.text(member, Integer.MAX_VALUE));
      if (member instanceof VariableTree) {
        for (Tree block : named(BLOCK)) {
          text.append(file.text(block, Integer.MAX_VALUE));
        }
      }
    }
    return text.toString();
  }

  private List<Tree> named(String name) {
    if (byName == null) {
      byName = new HashMap<>();
      for (Tree member : members()) {
        if (member instanceof VariableTree field) {
          add(byName, field.getName().toString(), member);
        } else if (member instanceof MethodTree method) {
          add(byName, method.getName().toString(), member);
        } else if (member instanceof BlockTree) {
          add(byName, BLOCK, member);
        }
      }
    }
    return byName.getOrDefault(name, List.of());
  }

  private static void add(Map<String, List<Tree>> index, String name, Tree member) {
    List<Tree> namesakes = index.get(name);
    if (namesakes == null) {
      namesakes = new ArrayList<>(1);
      index.put(name, namesakes);
    }
    namesakes.add(member);
  }
}
