package io.github.verifiedbounds.processor.internal.reader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads names and field selections. */
final class Selections {
  private Selections() {}

  /** A field, and the object that it is selected from unless it is static. */
  record FieldAccess(@Nullable Value receiver, VariableElement field) {}

  /** What stands before a dot: a type, or else a value. */
  record Qualifier(@Nullable TypeElement type, @Nullable Value value, boolean isSuper) {}

  static Value read(Body body, ExpressionTree tree) {
    Place place = body.at(tree);
    String name = Syntax.lastName(tree);
    if (name.equals("this")) {
      return body.reading().ordinal(self(body, tree));
    }
    Value local = tree instanceof IdentifierTree ? body.local(name) : null;
    if (local != null) {
      return local;
    }
    FieldAccess access = namedField(body, tree);
    if (access == null) {
      Qualifier qualifier = qualifier(body, ((MemberSelectTree) tree).getExpression());
      Value value = qualifier.value();
      if (value != null && value.type().getKind() == TypeKind.ARRAY && name.equals("length")) {
        return body.reading().length(value, place);
      }
      access = selectedField(body, qualifier, name, place);
    }
    Value value = body.reading().fields().read(access.receiver(), access.field(), place);
    // A constant variable that is selected from an object makes no constant expression.
    boolean selected = tree instanceof MemberSelectTree && access.receiver() != null;
    return selected && value.constant() ? Value.of(value.type(), value.code()) : value;
  }

  /** Returns the field that a variable is, or null if it is a local. */
  static @Nullable FieldAccess fieldAccess(Body body, ExpressionTree tree) {
    FieldAccess access = namedField(body, tree);
    if (access == null && tree instanceof MemberSelectTree select) {
      return selectedField(
          body, qualifier(body, select.getExpression()), Syntax.lastName(tree), body.at(tree));
    }
    return access;
  }

  static Qualifier qualifier(Body body, ExpressionTree tree) {
    if (Syntax.lastName(tree).equals("super")) {
      return parent(body, tree);
    }
    List<String> name = Syntax.dottedName(tree);
    if (!name.isEmpty() && body.local(name.get(0)) == null) {
      Meaning meaning = body.names().resolveQualifier(name);
      if (meaning instanceof Meaning.Type found) {
        return new Qualifier(found.type(), null, false);
      }
      if (meaning instanceof Meaning.Unknown) {
        throw body.unknown(meaning, name, body.at(tree));
      }
    }
    Value value =
        Syntax.lastName(tree).equals("this") ? self(body, tree) : Expressions.read(body, tree);
    return new Qualifier(Symbols.classOf(value.type()), value, false);
  }

  /** Refuses a receiver whose evaluation would be lost: the program does not hold objects. */
  static void checkPlain(@Nullable Value receiver, Place place) {
    if (receiver != null && !Steps.isEmpty(receiver.code())) {
      throw place.refuse("a member of a computed " + receiver.type());
    }
  }

  /** Returns the field if the whole tree is a name that leads to one by way of types alone. */
  private static @Nullable FieldAccess namedField(Body body, ExpressionTree tree) {
    List<String> name = Syntax.dottedName(tree);
    if (name.isEmpty() && !(tree instanceof MemberSelectTree)) {
      throw body.at(tree).refuse(Syntax.describe(tree));
    }
    if (name.isEmpty() || body.local(name.get(0)) != null) {
      return null;
    }
    Meaning meaning = body.names().resolve(name);
    if (!(meaning instanceof Meaning.Field found)) {
      throw body.unknown(meaning, name, body.at(tree));
    }
    if (found.length() < name.size()) {
      return null;
    }
    if (Symbols.isStatic(found.field())) {
      return new FieldAccess(null, found.field());
    }
    if (found.holder() == null) {
      body.reading().compilation().await(String.join(".", name));
      throw body.at(tree).refuse("an instance field without an object");
    }
    return new FieldAccess(body.self(found.holder(), body.at(tree)), found.field());
  }

  private static FieldAccess selectedField(
      Body body, Qualifier qualifier, String name, Place place) {
    TypeElement type = qualifier.type();
    VariableElement field =
        type == null ? null : body.reading().compilation().members().field(type, name);
    if (field == null) {
      throw place.refuse("the member " + name + " here");
    }
    checkPlain(qualifier.value(), place);
    return new FieldAccess(qualifier.value(), field);
  }

  /** Reads {@code this} or {@code Outer.this}. */
  private static Value self(Body body, ExpressionTree tree) {
    TypeElement holder =
        tree instanceof MemberSelectTree select ? type(body, select.getExpression()) : body.owner();
    return body.self(holder, body.at(tree));
  }

  /** Reads {@code super}, {@code Outer.super} or {@code Interface.super}. */
  private static Qualifier parent(Body body, ExpressionTree tree) {
    TypeElement named =
        tree instanceof MemberSelectTree select ? type(body, select.getExpression()) : body.owner();
    boolean isInterface = named.getKind().isInterface();
    Value self = body.self(isInterface ? body.owner() : named, body.at(tree));
    return new Qualifier(isInterface ? named : Symbols.classOf(named.getSuperclass()), self, true);
  }

  private static TypeElement type(Body body, Tree tree) {
    TypeElement type = Symbols.classOf(Expressions.type(body, tree));
    if (type == null) {
      throw body.at(tree).refuse(Syntax.describe(tree));
    }
    return type;
  }
}
