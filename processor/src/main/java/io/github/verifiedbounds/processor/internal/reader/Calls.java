package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Overloads;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.program.Method;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Works out what a call means: a JDK function, a getter, a helper's body, or a contract. */
public final class Calls {
  private final Reading reading;
  private final Compilation compilation;
  private final Footprint footprint;
  private final Map<List<Object>, Helper> helpers = new HashMap<>();

  /** A method that has been read for certain objects. Until it is finished, it may do anything. */
  private record Helper(Method method, boolean reads, boolean writes) {}

  Calls(Reading reading) {
    this.reading = reading;
    this.compilation = reading.compilation();
    this.footprint = reading.footprint();
  }

  /** Chooses among overloads, or returns null. */
  public Overloads.@Nullable Choice choose(
      List<ExecutableElement> candidates, List<TypeMirror> arguments) {
    for (ExecutableElement candidate : candidates) {
      for (VariableElement parameter : candidate.getParameters()) {
        reading.complete(parameter.asType());
      }
    }
    return new Overloads(compilation.types()).choose(candidates, arguments);
  }

  /**
   * Reads the annotated method, whose parameters' ranges are hypotheses and so are not checked.
   *
   * @param method the method
   * @param arguments its parameters, as {@link Reading#parameter} gives them
   * @param place the claim
   */
  public Method entry(ExecutableElement method, List<Value> arguments, Place place) {
    footprint.use(method);
    Declarations trees = reading.reader().codeOf(method, place);
    Instance self =
        Symbols.isStatic(method) ? null : reading.self(Symbols.owner(method), place).instance();
    Signature signature = new Signature(reading, method, arguments, false, place);
    trees.define(reading, self, method, signature, place);
    return signature.method();
  }

  /** Reads a call; {@code virtual} is false for one through {@code super}. */
  public Value call(
      @Nullable Value receiver,
      ExecutableElement named,
      List<Value> arguments,
      boolean virtual,
      Place place) {
    Library.Overload overload = LibraryCalls.find(reading, named);
    if (overload != null) {
      List<Code> operands = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        Code operand = Typing.number(arguments.get(i), place);
        operands.add(Typing.convert(operand, overload.parameters().get(i), place));
      }
      return reading.value(new Code.LibraryCall(overload, operands, place.site()), false);
    }
    if (receiver != null && isOrdinal(named) && reading.ordinal(receiver).isEnum()) {
      return reading.value(reading.ordinal(receiver).code(), false);
    }
    Instance self = Symbols.isStatic(named) ? null : instance(receiver, named, place);
    ExecutableElement method = self != null && virtual ? dispatch(self, named) : named;
    footprint.use(method);
    if (self != null
        && virtual
        && footprint.input(accessorName(self, method)) != null
        && isOpaque(self, method)) {
      return accessor(self, method, place);
    }
    if (self != null && virtual && Symbols.isOverridable(method, self.type())) {
      assumeNotOverridden(self, method, place);
    }
    if (self == null) {
      reading.initialises(Symbols.owner(method), place);
    }
    VariableElement field = returnedField(method);
    if (field != null) {
      Value value = reading.fields().read(receiver, field, place);
      TypeMirror type = named.getReturnType();
      return value.isModelled()
          ? Value.of(type, Typing.assign(value, type, place))
          : Value.object(value.type(), checkSameClass(value, method, place));
    }
    return helper(self, method, arguments, place);
  }

  /** Reads a call without arguments in a claim, where an accessor with no body is an input. */
  public Value callInClaim(@Nullable Value receiver, ExecutableElement named, Place place) {
    Instance self = receiver == null || Symbols.isStatic(named) ? null : receiver.instance();
    if (self != null && Typing.isNumeric(named.getReturnType()) && !isOrdinal(named)) {
      ExecutableElement method = dispatch(self, named);
      if (isOpaque(self, method)) {
        return accessor(self, method, place);
      }
    }
    return call(receiver, named, List.of(), true, place);
  }

  /** Returns the field that a getter or a record's accessor returns, or null for other methods. */
  public @Nullable VariableElement returnedField(ExecutableElement method) {
    if (!method.getParameters().isEmpty() || reading.reader().isKotlinStub(method)) {
      return null;
    }
    TypeElement owner = Symbols.owner(method);
    Declarations trees = reading.reader().declarations();
    boolean inSource = compilation.isSource(method);
    if (inSource && (trees == null || trees.hasBody(method))) {
      return trees == null ? null : trees.returnedField(method);
    }
    VariableElement field =
        owner.getKind() == ElementKind.RECORD
            ? compilation.members().field(owner, Symbols.name(method))
            : null;
    if (field == null || Symbols.isStatic(field)) {
      return null;
    }
    if (!inSource) {
      if (!Annotations.bounds(method).isEmpty()
          && Annotations.find(field, Annotations.GIVEN) == null) {
        return null;
      }
      footprint.assume(Symbols.label(method) + "() returns the record's component");
    }
    return field;
  }

  private Value helper(
      @Nullable Instance self, ExecutableElement method, List<Value> arguments, Place place) {
    List<Object> key = new ArrayList<>(List.of(method, self == null ? "" : self.path()));
    key.add(Optional.ofNullable(place.initialising()));
    for (Value argument : arguments) {
      key.add(argument.instance() == null ? argument.isModelled() : argument.instance().path());
    }
    boolean inSource = compilation.isSource(method);
    Helper helper = inSource ? helpers.get(key) : null;
    if (helper == null) {
      Code contract = inSource ? null : contract(self, method, arguments, place);
      Signature signature = new Signature(reading, method, arguments, true, place);
      helpers.put(key, new Helper(signature.method(), true, true));
      int reads = footprint.reads();
      int writes = footprint.writes();
      if (contract == null) {
        reading.reader().codeOf(method, place).define(reading, self, method, signature, place);
      } else {
        signature.method().define(contract);
      }
      helper =
          new Helper(signature.method(), footprint.reads() > reads, footprint.writes() > writes);
      helpers.put(key, helper);
    }
    if (helper.reads()) {
      footprint.countRead();
    }
    if (helper.writes()) {
      footprint.countWrite();
    }
    return Value.of(
        method.getReturnType(), Signature.call(helper.method(), method, arguments, place));
  }

  private Code contract(
      @Nullable Instance self, ExecutableElement method, List<Value> arguments, Place place) {
    String name = Symbols.label(method);
    StatedRange range = Typing.isNumeric(method.getReturnType()) ? reading.promised(method) : null;
    if (range == null && Symbols.packageName(method).startsWith("java.")) {
      throw place.refuse(
          "a call to " + name + ", which is not among the JDK's methods that are modelled",
          "keep it out of the method that has the claim; pass a result in as a parameter with @Given");
    }
    if (range == null) {
      throw place.refuse(
          "a call to " + name + ", whose source is not in this compilation",
          "give that method @Bound(in = ...) where it is declared, pass its result in as a"
              + " parameter with @Given, or name a class like Math in -Abounds.math");
    }
    boolean passesObjects = self != null;
    for (Value argument : arguments) {
      if (argument.isArray()) {
        throw place.refuse(
            "an array passed to " + name + ", which has no source and may write to it");
      }
      passesObjects |= argument.instance() != null;
    }
    reading.aliasing().callLibrary(name, passesObjects, place);
    footprint.assume(name + " returns a value in " + range.text() + ", as its class file says");
    return new Code.Unknown(
        Objects.requireNonNull(Typing.of(method.getReturnType())), range.range(), name);
  }

  private Value accessor(Instance self, ExecutableElement method, Place place) {
    String name = accessorName(self, method);
    JavaType type = Objects.requireNonNull(Typing.of(method.getReturnType()));
    if (footprint.input(name) == null) {
      StatedRange range = compilation.isSource(method) ? null : reading.promised(method);
      footprint.use(method);
      footprint.add(
          new Input(name, type, range == null ? List.of() : List.of(range.range()), false));
      footprint.assume(name + " returns the same value each time, and changes nothing");
      if (range != null) {
        footprint.assume(name + " is in " + range.text() + ", as its class file says");
      }
      reading.aliasing().accessor(name, place);
    }
    footprint.countRead();
    return Value.of(method.getReturnType(), new Code.GetField(type, name));
  }

  private static String accessorName(Instance self, ExecutableElement method) {
    return self.path() + "." + Symbols.name(method) + "()";
  }

  /** Tells whether this is an accessor with no code to read, or with several. */
  private boolean isOpaque(Instance self, ExecutableElement method) {
    Declarations trees = reading.reader().declarations();
    if (!method.getParameters().isEmpty()) {
      return false;
    }
    if (trees == null
        || !compilation.isSource(method)
        || method.getModifiers().contains(Modifier.ABSTRACT)
        || method.getModifiers().contains(Modifier.NATIVE)) {
      return returnedField(method) == null;
    }
    return trees.override(method, self.type()) != null;
  }

  private void assumeNotOverridden(Instance self, ExecutableElement method, Place place) {
    Declarations trees = reading.reader().declarations();
    Site override = trees == null ? null : trees.override(method, self.type());
    if (override != null) {
      throw place.refuse(
          "a call to " + Symbols.label(method) + ", which " + override.describe() + " overrides",
          "give an accessor a range in where, or pass its result in as a parameter with @Given");
    }
    footprint.assume(Symbols.label(method) + " is not overridden");
  }

  /** Finds the method that runs on the most specific class that the object is known to have. */
  private ExecutableElement dispatch(Instance self, ExecutableElement named) {
    if (Symbols.isPrivate(named)) {
      return named;
    }
    for (TypeElement type = self.type();
        type != null;
        type = Symbols.classOf(type.getSuperclass())) {
      for (ExecutableElement method : compilation.members().methods(type, Symbols.name(named))) {
        if (method.equals(named) || compilation.elements().overrides(method, named, type)) {
          return method;
        }
      }
    }
    return named;
  }

  private static Instance instance(
      @Nullable Value receiver, ExecutableElement method, Place place) {
    Instance instance = receiver == null ? null : receiver.instance();
    if (instance == null) {
      throw place.refuse(
          "a call to " + Symbols.label(method) + " on " + Value.describeUnknown(receiver));
    }
    return instance;
  }

  /** The declared type decides which members a caller sees, so it must be that of the field. */
  private static @Nullable Instance checkSameClass(
      Value value, ExecutableElement getter, Place place) {
    if (!Objects.equals(Symbols.classOf(value.type()), Symbols.classOf(getter.getReturnType()))) {
      throw place.refuse("the getter " + Symbols.label(getter) + ", which converts its field");
    }
    return value.instance();
  }

  private static boolean isOrdinal(ExecutableElement method) {
    return Symbols.qualified(method).equals("java.lang.Enum.ordinal");
  }
}
