package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trees of fields and methods. The rest of the processor reaches trees only from here.
 */
final class Declarations {
  private final Compilation compilation;
  private final Sources sources;

  private @Nullable InitialisationOrder order;
  private @Nullable ArrayUses arrays;
  private @Nullable Overrides overrides;

  Declarations(Compilation compilation, Sources sources) {
    this.compilation = compilation;
    this.sources = sources;
  }

  @Nullable Site site(Element member, String text) {
    SourceClass source = sources.find(Symbols.owner(member));
    return source == null ? null : source.site(member, text);
  }

  boolean hasInitialiser(VariableElement field) {
    return initialiserTree(field) != null;
  }

  /** Tells whether a field's initialiser is more than a number. */
  boolean computes(VariableElement field) {
    ExpressionTree tree = initialiserTree(field);
    return tree != null && !(tree instanceof LiteralTree);
  }

  boolean hasBody(ExecutableElement method) {
    return body(method) != null;
  }

  @Nullable Meaning initialiserName(VariableElement field) {
    ExpressionTree tree = initialiserTree(field);
    if (tree instanceof TypeCastTree cast
        && cast.getType() instanceof PrimitiveTypeTree type
        && type.getPrimitiveTypeKind() == TypeKind.FLOAT
        && field.asType().getKind() == TypeKind.FLOAT) {
      tree = Syntax.withoutParentheses(cast.getExpression());
    }
    List<String> name = tree == null ? List.of() : Syntax.dottedName(tree);
    return name.isEmpty() ? null : compilation.names(Symbols.owner(field)).resolve(name);
  }

  /** Returns the field that a method does nothing but return, if it is one of its own class. */
  @Nullable VariableElement returnedField(ExecutableElement method) {
    BlockTree body = body(method);
    if (body == null
        || body.getStatements().size() != 1
        || !(body.getStatements().get(0) instanceof ReturnTree only)
        || only.getExpression() == null) {
      return null;
    }
    ExpressionTree value = Syntax.withoutParentheses(only.getExpression());
    boolean simple =
        value instanceof IdentifierTree
            || (value instanceof MemberSelectTree select
                && select.getExpression() instanceof IdentifierTree qualifier
                && qualifier.getName().contentEquals("this"));
    VariableElement field =
        simple ? compilation.members().field(Symbols.owner(method), Syntax.lastName(value)) : null;
    return field == null || (Symbols.isStatic(method) && !Symbols.isStatic(field)) ? null : field;
  }

  /** Lists the dotted names in a field's initialiser. */
  List<List<String>> namesIn(VariableElement field) {
    List<List<String>> names = new ArrayList<>();
    for (Tree tree :
        computes(field) ? Syntax.everything(initialiserTree(field)) : List.<Tree>of()) {
      List<String> name = Syntax.dottedName(tree);
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  InitialisationOrder order() {
    if (order == null) {
      order = new InitialisationOrder(compilation, sources);
    }
    return order;
  }

  /** Returns the place of a method that overrides this one for some object of the given type. */
  @Nullable Site override(ExecutableElement method, TypeElement receiver) {
    if (!Symbols.isOverridable(method, receiver)) {
      return null;
    }
    if (overrides == null) {
      overrides = new Overrides(compilation, sources);
    }
    return overrides.find(method, receiver);
  }

  void checkNeverWritten(VariableElement array, Place place) {
    if (arrays == null) {
      arrays = new ArrayUses(compilation, sources);
    }
    arrays.check(array, place);
  }

  /** Reads what initialises a final field. */
  Code initialiser(Reading reading, @Nullable Instance self, VariableElement field, Place place) {
    SourceClass source = Objects.requireNonNull(sources.find(Symbols.owner(field)));
    Body body = new Body(reading, source.file(), field, self, field);
    VariableTree declaration = source.field(field);
    ExpressionTree tree = declaration == null ? null : declaration.getInitializer();
    BlockTree block = StaticBlocks.find(source, field);
    if (block != null) {
      return StaticBlocks.initialiser(body, source, block, field);
    }
    if (tree == null) {
      throw place.refuse(
          "the value of " + Symbols.label(field) + ", which has no initialiser",
          "initialise it where it is declared, or give it a range with @Given");
    }
    return Expressions.assign(body, tree, field.asType());
  }

  /** Reads a method's body into its signature. */
  void define(
      Reading reading,
      @Nullable Instance self,
      ExecutableElement method,
      Signature signature,
      Place place) {
    SourceClass source = sources.find(Symbols.owner(method));
    MethodTree tree = source == null ? null : source.method(method);
    if (source == null || tree == null || tree.getBody() == null) {
      VariableElement component = reading.calls().returnedField(method);
      if (component == null) {
        throw place.refuse(
            "the method " + Symbols.label(method) + ", which has no body",
            "give an accessor a range in where, or pass its result in as a parameter with @Given");
      }
      Value holder = Value.object(Symbols.owner(method).asType(), self);
      signature.method().define(reading.fields().read(holder, component, place).code());
      return;
    }
    Body body = new Body(reading, source.file(), method, self, place.initialising());
    for (int i = 0; i < tree.getParameters().size(); i++) {
      body.declare(tree.getParameters().get(i).getName().toString(), signature.parameters().get(i));
    }
    Code code = Statements.read(body, tree.getBody());
    // javac rejects a method that can end without its result, but only after this has run.
    boolean returnsNothing = signature.method().result() == JavaType.VOID;
    Code end = returnsNothing ? Code.NOTHING : new Code.Throw(source.site(method, ""));
    signature.method().define(Steps.of(code, end));
  }

  private @Nullable ExpressionTree initialiserTree(VariableElement field) {
    SourceClass source = sources.find(Symbols.owner(field));
    VariableTree tree = source == null ? null : source.field(field);
    return tree == null || tree.getInitializer() == null
        ? null
        : Syntax.withoutParentheses(tree.getInitializer());
  }

  private @Nullable BlockTree body(ExecutableElement method) {
    SourceClass source = sources.find(Symbols.owner(method));
    MethodTree tree = source == null ? null : source.method(method);
    return tree == null ? null : tree.getBody();
  }
}
