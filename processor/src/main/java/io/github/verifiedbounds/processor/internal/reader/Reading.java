package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.GeneratedClass;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The reading of all the Java that one claim uses. */
public final class Reading {
  private final CodeReader reader;
  private final TypeElement home;
  private final Ranges ranges;
  private final GeneratedClass generated;
  private final Footprint footprint = new Footprint();
  private @Nullable Aliasing aliasing;
  private @Nullable Fields fields;
  private @Nullable Calls calls;

  /** Starts the reading for a claim in the given type. */
  public Reading(CodeReader reader, TypeElement home, Ranges ranges) {
    this.reader = reader;
    this.home = home;
    this.ranges = ranges;
    this.generated = new GeneratedClass(reader.compilation(), Symbols.packageName(home));
  }

  /** Returns what has been touched so far. */
  public Footprint footprint() {
    return footprint;
  }

  /** Returns the guard against uses of the claim's own generated class. */
  public GeneratedClass generated() {
    return generated;
  }

  /** Returns the reader of fields. */
  public Fields fields() {
    if (fields == null) {
      fields = new Fields(this);
    }
    return fields;
  }

  /** Returns the reader of calls. */
  public Calls calls() {
    if (calls == null) {
      calls = new Calls(this);
    }
    return calls;
  }

  /** Returns {@code this} of the claim's type, or the enclosing instance of a type around it. */
  public Value self(TypeElement holder, Place place) {
    return enclosing(new Instance("this", home, false), home, holder, place);
  }

  /** Returns a parameter of the annotated method: an input, or an object whose fields are. */
  public Value parameter(VariableElement parameter) {
    TypeMirror type = complete(parameter.asType());
    JavaType held = Typing.of(type);
    String name = footprint.name(Symbols.name(parameter), parameter);
    if (held == null || held == JavaType.ARRAY) {
      return object(type, name, false);
    }
    return input(name, parameter, held);
  }

  /** Returns the element of an array. */
  public Value element(Value array, Value index, Place place) {
    if (!array.isArray()) {
      throw place.refuse("an array that is not a constant or a local");
    }
    TypeMirror type = ((ArrayType) array.type()).getComponentType();
    JavaType held = Objects.requireNonNull(Typing.of(type));
    return Value.of(
        type, new Code.Load(held, array.code(), Typing.index(index, place), place.site()));
  }

  /** Returns the length of an array. */
  public Value length(Value array, Place place) {
    if (!array.isArray()) {
      throw place.refuse("an array that is not a constant or a local");
    }
    return value(new Code.Length(array.code()), false);
  }

  /** Returns the value of code that has a primitive type. */
  public Value value(Code code, boolean constant) {
    return new Value(reader.mirror(code.type()), code, null, constant);
  }

  /** Returns the value of a variable that is an input of the claim, declaring it on first use. */
  Value input(String path, VariableElement variable, JavaType held) {
    TypeMirror type = variable.asType();
    String name = Typing.isEnum(type) ? path + ".ordinal()" : path;
    if (footprint.input(name) == null) {
      StatedRange given = given(variable);
      List<Range> limits = List.of();
      if (given != null) {
        limits = List.of(given.range());
        footprint.assume(name + " is in " + given.text() + " (@Given)");
      } else if (Typing.isEnum(type)) {
        limits = ordinals(Objects.requireNonNull(Symbols.classOf(type)));
        footprint.assume(path + " is not null");
      }
      footprint.add(
          new Input(name, held, limits, variable.getModifiers().contains(Modifier.VOLATILE)));
    }
    footprint.countRead();
    return Value.of(type, new Code.GetField(held, name));
  }

  /** Returns an enum's {@code this} as its ordinal, which is an input; any other value as it is. */
  Value ordinal(Value value) {
    Instance instance = value.instance();
    if (instance == null || instance.type().getKind() != ElementKind.ENUM) {
      return value;
    }
    String name = instance.path() + ".ordinal()";
    if (footprint.input(name) == null) {
      footprint.add(new Input(name, JavaType.INT, ordinals(instance.type()), false));
    }
    footprint.countRead();
    return Value.of(instance.type().asType(), new Code.GetField(JavaType.INT, name));
  }

  private List<Range> ordinals(TypeElement type) {
    List<Element> constants = Typing.enumConstants(type);
    if (!constants.isEmpty()) {
      // The fingerprint of one constant covers them all.
      footprint.use(constants.get(0));
    }
    return List.of(Range.closed(Term.ZERO, Term.of(constants.size() - 1L)));
  }

  /** Records a use of a class that starts its initialisation, unless that has long begun. */
  void initialises(TypeElement type, Place place) {
    if (!Symbols.isSubclass(home, type) && reader.declarations() != null) {
      aliasing().initialise(type, place);
    }
  }

  /** Returns an object. One of a type variable stays unknown: its members would take inference. */
  Value object(TypeMirror type, String path, boolean fixed) {
    TypeElement declared = Symbols.classOf(type);
    return Value.object(type, declared == null ? null : new Instance(path, declared, fixed));
  }

  /** Returns the instance of {@code holder} as code in {@code from} reaches it (JLS 15.8.4). */
  Value enclosing(Instance self, TypeElement from, TypeElement holder, Place place) {
    Instance instance = self;
    for (TypeElement type = from; !type.equals(holder); ) {
      TypeElement outer = Symbols.outer(type);
      if (outer == null || !Symbols.isInner(type)) {
        throw place.refuse("an instance member of " + Symbols.name(holder) + " with no instance");
      }
      if (place.initialising() != null) {
        throw place.refuse("an initialiser that uses its enclosing instance");
      }
      boolean own = instance.type().equals(type) && instance.path().endsWith("this");
      String path =
          (own && from.equals(home) && self.path().equals("this") ? "" : instance.path() + ".")
              + Symbols.name(outer)
              + ".this";
      instance = new Instance(footprint.name(path, type), outer, instance.fixed());
      type = outer;
    }
    return Value.object(holder.asType(), instance);
  }

  /** Returns the type, after waiting for it if it is not generated yet. */
  TypeMirror complete(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      reader.compilation().await(type.toString());
    } else if (type.getKind() == TypeKind.ARRAY) {
      complete(((ArrayType) type).getComponentType());
    }
    return type;
  }

  /** Returns a reading that records nothing in this one. */
  Reading scratch() {
    return new Reading(reader, home, ranges);
  }

  CodeReader reader() {
    return reader;
  }

  Compilation compilation() {
    return reader.compilation();
  }

  @Nullable StatedRange given(VariableElement variable) {
    return ranges.given(this, variable);
  }

  @Nullable StatedRange promised(Element member) {
    return ranges.promised(this, member);
  }

  Aliasing aliasing() {
    if (aliasing == null) {
      aliasing = new Aliasing(reader);
    }
    return aliasing;
  }
}
