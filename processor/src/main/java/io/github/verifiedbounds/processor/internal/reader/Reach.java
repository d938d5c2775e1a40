package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The classes that the start of a class's initialisation may initialise or instantiate. It errs
 * toward too many: every overload counts, and so does every lambda, and an instance method counts
 * once its class is instantiated and its name is called anywhere.
 */
final class Reach {
  private final Compilation compilation;
  private final Sources sources;
  private final Set<TypeElement> initialised = new HashSet<>();
  private final Set<TypeElement> instantiated = new LinkedHashSet<>();
  private final Set<String> called =
      new HashSet<>(List.of("<init>", "toString", "hashCode", "equals"));
  private final Set<String> assignedByMethods = new HashSet<>();
  private final Map<String, Set<TypeElement>> assigners = new HashMap<>();
  private final Set<Tree> seen = new HashSet<>();
  private final Deque<Member> pending = new ArrayDeque<>();

  private record Member(TypeElement owner, Tree tree) {}

  Reach(Compilation compilation, Sources sources) {
    this.compilation = compilation;
    this.sources = sources;
  }

  /** Tells whether the static initialisers of a type may run, or else those of an instance. */
  boolean runsInitialisers(TypeElement type, boolean isStatic) {
    return (isStatic ? initialised : instantiated).contains(type);
  }

  /**
   * Tells whether code that is reached, but for the initialisers of its own class, may assign a
   * field.
   */
  boolean assigns(VariableElement field) {
    return assignedByMethods.contains(Symbols.name(field))
        || !Set.of(Symbols.owner(field))
            .containsAll(assigners.getOrDefault(Symbols.name(field), Set.of()));
  }

  /** Follows the initialisation of a class up to and including one of its members. */
  void follow(TypeElement type, int lastMember) {
    initialise(type, lastMember);
    while (!pending.isEmpty()) {
      while (!pending.isEmpty()) {
        Member member = pending.removeFirst();
        Names names = compilation.names(member.owner());
        for (Tree tree : Syntax.everything(member.tree())) {
          visit(names, tree);
          noteAssignment(member, tree);
        }
      }
      for (TypeElement created : instantiated) {
        addInstanceCode(created);
      }
    }
  }

  private void visit(Names names, Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      Tree select = call.getMethodSelect();
      call(
          names,
          select instanceof MemberSelectTree member ? member.getExpression() : null,
          Syntax.lastName(select));
    } else if (tree instanceof MemberReferenceTree reference) {
      if (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
        instantiate(type(names, reference.getQualifierExpression()));
      } else {
        call(names, reference.getQualifierExpression(), reference.getName().toString());
      }
    } else if (tree instanceof NewClassTree creation) {
      instantiate(type(names, creation.getIdentifier()));
    } else {
      List<String> name = Syntax.dottedName(tree);
      if (!name.isEmpty()
          && names.resolve(name) instanceof Meaning.Field found
          && Symbols.isStatic(found.field())
          && found.field().getConstantValue() == null) {
        initialise(Symbols.owner(found.field()), Integer.MAX_VALUE);
      }
    }
  }

  private void noteAssignment(Member member, Tree tree) {
    ExpressionTree target = Syntax.assigned(tree);
    if (target == null) {
      return;
    }
    String name = Syntax.lastName(Syntax.withoutParentheses(target));
    if (member.tree() instanceof BlockTree block && block.isStatic()) {
      assigners.computeIfAbsent(name, unused -> new HashSet<>()).add(member.owner());
    } else {
      assignedByMethods.add(name);
    }
  }

  private void call(Names names, @Nullable Tree qualifier, String name) {
    called.add(name);
    TypeElement holder = qualifier == null ? null : type(names, qualifier);
    if (qualifier != null && holder == null) {
      return;
    }
    for (ExecutableElement method :
        holder == null
            ? names.methods(name).candidates()
            : compilation.members().methods(holder, name)) {
      TypeElement owner = Symbols.owner(method);
      SourceClass source = sources.find(owner);
      if (Symbols.isStatic(method) && source != null) {
        initialise(owner, Integer.MAX_VALUE);
        add(owner, source.method(method));
      }
    }
  }

  private static @Nullable TypeElement type(Names names, Tree tree) {
    List<String> name = Syntax.dottedName(Syntax.rawType(tree));
    return !name.isEmpty() && names.resolveType(name) instanceof Meaning.Type found
        ? found.type()
        : null;
  }

  private void initialise(TypeElement type, int lastMember) {
    SourceClass source = sources.find(type);
    if (source == null || !initialised.add(type)) {
      return;
    }
    if (!type.getKind().isInterface()) {
      initialiseSupertypes(type);
    }
    int index = 0;
    for (Tree member : source.members()) {
      if (index++ <= lastMember && isInitialiser(member) && isStatic(type, member)) {
        add(type, member instanceof VariableTree field ? field.getInitializer() : member);
      }
    }
  }

  /**
   * A class brings along its superclasses, and those of its interfaces that have default methods.
   */
  private void initialiseSupertypes(TypeElement type) {
    for (TypeMirror supertype : Symbols.supertypes(type)) {
      TypeElement parent = Symbols.classOf(supertype);
      if (parent != null) {
        boolean comesAlong = !parent.getKind().isInterface();
        for (ExecutableElement method : ElementFilter.methodsIn(parent.getEnclosedElements())) {
          comesAlong |=
              !Symbols.isStatic(method) && !method.getModifiers().contains(Modifier.ABSTRACT);
        }
        if (comesAlong) {
          initialise(parent, Integer.MAX_VALUE);
        }
        initialiseSupertypes(parent);
      }
    }
  }

  private void instantiate(@Nullable TypeElement type) {
    if (type != null && sources.has(type) && instantiated.add(type)) {
      initialise(type, Integer.MAX_VALUE);
      for (TypeMirror supertype : Symbols.supertypes(type)) {
        instantiate(Symbols.classOf(supertype));
      }
    }
  }

  private void addInstanceCode(TypeElement type) {
    for (Tree member : Objects.requireNonNull(sources.find(type)).members()) {
      if (member instanceof MethodTree method) {
        // A library may call back any method that overrides one of its own.
        boolean runs =
            called.contains(method.getName().toString()) || overridesLibrary(type, method);
        if (runs && !method.getModifiers().getFlags().contains(Modifier.STATIC)) {
          add(type, method);
        }
      } else if (isInitialiser(member) && !isStatic(type, member)) {
        add(type, member);
      }
    }
  }

  private boolean overridesLibrary(TypeElement type, MethodTree method) {
    for (TypeMirror supertype : Symbols.supertypes(type)) {
      TypeElement parent = Symbols.classOf(supertype);
      if (parent != null
          && (sources.has(parent)
              ? overridesLibrary(parent, method)
              : !compilation.members().methods(parent, method.getName().toString()).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private void add(TypeElement owner, @Nullable Tree tree) {
    if (tree != null && seen.add(tree)) {
      pending.add(new Member(owner, tree));
    }
  }

  private static boolean isInitialiser(Tree member) {
    return member instanceof VariableTree || member instanceof BlockTree;
  }

  private static boolean isStatic(TypeElement owner, Tree member) {
    return member instanceof VariableTree field
        ? owner.getKind().isInterface() || field.getModifiers().getFlags().contains(Modifier.STATIC)
        : ((BlockTree) member).isStatic();
  }
}
