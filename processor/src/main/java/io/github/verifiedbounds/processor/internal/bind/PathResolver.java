package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.scope.Access;
import io.github.verifiedbounds.processor.internal.scope.GeneratedClass;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Meaning;
import io.github.verifiedbounds.processor.internal.scope.Names;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Resolves the Java names in a text as code on the annotated element would. */
final class PathResolver {
  private static final String CALL = "()";

  private final Context context;
  private final GeneratedClass generated;
  private final Element element;
  private final TypeElement owner;
  private final Names names;

  PathResolver(Context context, GeneratedClass generated, Element element) {
    this.context = context;
    this.generated = generated;
    this.element = element;
    this.owner = Symbols.owner(element);
    this.names = context.compilation().names(owner);
  }

  /** Resolves a name; with {@code arguments} it is that of a method which is given some. */
  @Nullable JavaPath resolve(String name, boolean arguments) {
    List<String> parts = JavaPath.split(arguments ? name + CALL : name);
    String head = parts.get(0);
    VariableElement parameter = parameter(head);
    if (parameter != null) {
      return select(
          new JavaPath(parameter, null, new ArrayList<>()),
          parameter.asType(),
          parts,
          1,
          arguments);
    }
    if (head.equals("this")) {
      return hasInstance(owner, name)
          ? select(
              new JavaPath(null, owner, new ArrayList<>()), owner.asType(), parts, 1, arguments)
          : null;
    }
    int plain = 0;
    while (plain < parts.size()
        && !parts.get(plain).endsWith(CALL)
        && !parts.get(plain).startsWith("[")) {
      plain++;
    }
    if (plain == 0) {
      Names.Methods found = names.methods(methodName(head));
      return startWithCall(found.candidates(), found.holder(), parts, 0, arguments);
    }
    List<String> start = parts.subList(0, plain);
    boolean beforeCall = plain < parts.size() && parts.get(plain).endsWith(CALL);
    Meaning meaning = beforeCall ? names.resolveQualifier(start) : names.resolve(start);
    if (meaning instanceof Meaning.Field found) {
      return startWithField(found, parts, arguments);
    }
    if (meaning instanceof Meaning.Type found && beforeCall) {
      List<ExecutableElement> methods =
          names.methodsOf(found.type(), methodName(parts.get(plain)), null);
      return startWithCall(methods, null, parts, plain, arguments);
    }
    if (meaning instanceof Meaning.Unknown unknown) {
      generated.checkUse(unknown, name);
      if (!unknown.futureNames().isEmpty()) {
        context.doubt(name);
      }
      if (!unknown.hint().isEmpty()) {
        context.hint(unknown.hint());
      }
    }
    return null;
  }

  /** Lists the names that could follow a qualifier, which may be empty. */
  List<String> known(String qualifier) {
    Set<String> known = new TreeSet<>();
    if (qualifier.isEmpty()) {
      known.addAll(names.all());
      for (VariableElement parameter : parameters()) {
        known.add(Symbols.name(parameter));
      }
      return new ArrayList<>(known);
    }
    VariableElement parameter = parameter(qualifier);
    Meaning meaning = names.resolveQualifier(JavaPath.split(qualifier));
    TypeElement type = qualifier.equals("this") ? owner : null;
    if (parameter != null) {
      type = Symbols.classOf(parameter.asType());
    } else if (meaning instanceof Meaning.Type found) {
      type = found.type();
    } else if (meaning instanceof Meaning.Field found) {
      type = Symbols.classOf(found.field().asType());
    }
    if (type != null) {
      context.compilation().members().addNames(type, known);
    }
    return new ArrayList<>(known);
  }

  private @Nullable JavaPath startWithField(
      Meaning.Field found, List<String> parts, boolean arguments) {
    VariableElement field = found.field();
    generated.checkUse(field);
    TypeElement holder = null;
    if (!Symbols.isStatic(field)) {
      if (Lombok.willChangeModifiers(field)) {
        context.doubt(Symbols.label(field));
      }
      if (!hasInstance(found.holder(), Symbols.name(field))) {
        return null;
      }
      holder = context.reader().isCompileTimeConstant(field) ? null : found.holder();
    }
    JavaPath path = new JavaPath(null, holder, new ArrayList<>(List.of(new JavaPath.Field(field))));
    return select(path, field.asType(), parts, found.length(), arguments);
  }

  private @Nullable JavaPath startWithCall(
      List<ExecutableElement> methods,
      @Nullable TypeElement holder,
      List<String> parts,
      int at,
      boolean arguments) {
    boolean open = arguments && at == parts.size() - 1;
    List<ExecutableElement> overloads = open ? methods : withoutParameters(methods);
    boolean anyStatic = false;
    boolean anyInstance = false;
    for (ExecutableElement method : overloads) {
      anyStatic |= Symbols.isStatic(method);
      anyInstance |= !Symbols.isStatic(method);
    }
    boolean hasSelf = anyInstance && hasInstance(holder, methodName(parts.get(at)));
    if (!anyStatic && !hasSelf) {
      if (overloads.isEmpty() && !methods.isEmpty()) {
        context.hint(Symbols.label(methods.get(0)) + " takes arguments");
      }
      return null;
    }
    JavaPath path =
        new JavaPath(
            null, hasSelf ? holder : null, new ArrayList<>(List.of(new JavaPath.Call(overloads))));
    return select(path, overloads.get(0).getReturnType(), parts, at + 1, arguments);
  }

  /** Adds the remaining parts to a path whose value so far has the given type. */
  private @Nullable JavaPath select(
      JavaPath path, TypeMirror start, List<String> parts, int from, boolean arguments) {
    TypeMirror type = start;
    for (int i = from; i < parts.size(); i++) {
      if (type.getKind() == TypeKind.ERROR) {
        context.doubt(type.toString());
      }
      JavaPath.Step step = step(type, parts.get(i), arguments && i == parts.size() - 1);
      if (step == null) {
        return null;
      }
      path.steps().add(step);
      if (step instanceof JavaPath.Field selected) {
        type = selected.field().asType();
      } else if (step instanceof JavaPath.Call call) {
        type = call.overloads().get(0).getReturnType();
      } else {
        type =
            step instanceof JavaPath.Index
                ? ((ArrayType) type).getComponentType()
                : context.reader().mirror(JavaType.INT);
      }
    }
    return path;
  }

  private JavaPath.@Nullable Step step(TypeMirror type, String part, boolean open) {
    if (type.getKind() == TypeKind.ARRAY) {
      return part.equals("length") ? new JavaPath.Length() : index(part);
    }
    TypeElement holder = Symbols.classOf(type);
    if (holder == null) {
      return null;
    }
    if (part.endsWith(CALL)) {
      List<ExecutableElement> methods = names.methodsOf(holder, methodName(part), holder);
      List<ExecutableElement> overloads = open ? methods : withoutParameters(methods);
      return overloads.isEmpty() ? null : new JavaPath.Call(overloads);
    }
    VariableElement field = context.compilation().members().field(holder, part);
    if (field != null && !Access.allows(field, owner, holder)) {
      context.hint(Symbols.label(field) + " is not accessible from " + Symbols.name(owner));
      return null;
    }
    return field == null ? null : new JavaPath.Field(field);
  }

  private static JavaPath.@Nullable Step index(String part) {
    try {
      return part.startsWith("[")
          ? new JavaPath.Index(Integer.parseInt(part.substring(1, part.length() - 1)))
          : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Tells whether a text here has an instance of the type at hand. One on a type has. */
  private boolean hasInstance(@Nullable TypeElement holder, String name) {
    Element member = member();
    boolean has = holder != null && (member instanceof TypeElement || !Symbols.isStatic(member));
    for (TypeElement type = owner;
        has && type != null && !type.equals(holder);
        type = Symbols.outer(type)) {
      has = Symbols.isInner(type);
    }
    if (!has) {
      context.hint(
          name + " belongs to an object: put the claim on an instance member, or on the type");
    }
    return has;
  }

  private @Nullable VariableElement parameter(String name) {
    for (VariableElement parameter : parameters()) {
      if (parameter.getSimpleName().contentEquals(name)) {
        return parameter;
      }
    }
    return null;
  }

  private List<? extends VariableElement> parameters() {
    return member() instanceof ExecutableElement method ? method.getParameters() : List.of();
  }

  /** A text on a parameter stands in that parameter's method. */
  private Element member() {
    return element.getKind() == ElementKind.PARAMETER
        ? Objects.requireNonNull(element.getEnclosingElement())
        : element;
  }

  private static List<ExecutableElement> withoutParameters(List<ExecutableElement> methods) {
    for (ExecutableElement method : methods) {
      if (method.getParameters().isEmpty()) {
        return List.of(method);
      }
    }
    return List.of();
  }

  private static String methodName(String part) {
    return part.endsWith(CALL) ? part.substring(0, part.length() - CALL.length()) : part;
  }
}
