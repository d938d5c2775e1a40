package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Lombok;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out what a read or a write of a field means. */
public final class Fields {
  private final Reading reading;
  private final CodeReader reader;
  private final Compilation compilation;
  private final Footprint footprint;
  private final Map<String, Computed> computed = new HashMap<>();

  /** A final field's code, and whether that reads an input. */
  private record Computed(Code code, boolean varies) {}

  Fields(Reading reading) {
    this.reading = reading;
    this.reader = reading.reader();
    this.compilation = reading.compilation();
    this.footprint = reading.footprint();
  }

  /** Tells whether a field has one value, as opposed to being an input. Records no use. */
  public boolean isFixed(VariableElement field) {
    if (!isFinal(field)) {
      return false;
    }
    if (field.getConstantValue() != null) {
      return true;
    }
    if (Annotations.find(field, Annotations.GIVEN) != null) {
      return isReadable(field);
    }
    return Symbols.isStatic(field)
        || hasInitialiser(field)
        || (!compilation.isSource(field) && reading.scratch().promised(field) != null);
  }

  /** Reads a field; the receiver is ignored if the field is static. */
  public Value read(@Nullable Value receiver, VariableElement field, Place place) {
    reading.generated().checkUse(field);
    footprint.use(field);
    TypeMirror type = reading.complete(field.asType());
    if (Typing.isString(type)) {
      return Value.object(type, null);
    }
    Object literal = isFinal(field) ? field.getConstantValue() : null;
    if (literal != null) {
      return compileTimeConstant(field, literal, place);
    }
    Instance holder = holder(receiver, field, place);
    VariableElement initialising = place.initialising();
    if (initialising != null) {
      checkInInitialiser(initialising, field, place);
    }
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      int ordinal = Typing.enumConstants(Symbols.owner(field)).indexOf(field);
      return Value.of(type, new Code.Whole(JavaType.INT, ordinal));
    }
    JavaType held = Typing.of(type);
    if (held == null) {
      return object(holder, field, place);
    }
    return isFixed(field)
        ? Value.of(type, constant(holder, field, place))
        : variable(holder, field, held, false, place);
  }

  /**
   * Returns the code that initialises a final field of the claim's own type.
   *
   * @param field the field
   * @param asWritten whether a compile-time constant's code is wanted, and not just its value
   * @param place the claim
   */
  public Code initialiser(VariableElement field, boolean asWritten, Place place) {
    footprint.use(field);
    Instance holder =
        Symbols.isStatic(field) ? null : reading.self(Symbols.owner(field), place).instance();
    Object literal = isFinal(field) ? field.getConstantValue() : null;
    if (literal == null || asWritten) {
      if (!isFinal(field)
          || !(Symbols.isStatic(field) || reader.codeOf(field, place).hasInitialiser(field))) {
        throw place.refuse(
            "the value of " + Symbols.label(field) + ", which is set when an object is created",
            "give it a range with @Given, or put the claim on the method that computes it");
      }
      return reader.codeOf(field, place).initialiser(reading, holder, field, place);
    }
    Code value = compileTimeConstant(field, literal, place).code();
    Declarations trees = reader.declarations();
    if (trees == null || !trees.computes(field)) {
      return value;
    }
    // The compiler folds an overflow in silence, so the operations are checked as well.
    try {
      return new Code.Sequence(List.of(trees.initialiser(reading, holder, field, place), value));
    } catch (Unreadable e) {
      return value;
    }
  }

  /** Assigns a field. */
  Code write(@Nullable Value receiver, VariableElement field, Code value, Place place) {
    if (Symbols.isFinal(field) || place.initialising() != null) {
      throw place.refuse("an initialiser that assigns " + Symbols.label(field));
    }
    if (field.getModifiers().contains(Modifier.VOLATILE)) {
      throw place.refuse("a write to the volatile field " + Symbols.label(field));
    }
    footprint.use(field);
    footprint.countWrite();
    Value target = variable(holder(receiver, field, place), field, value.type(), true, place);
    return new Code.SetField(((Code.GetField) target.code()).name(), value, place.site());
  }

  /** Returns the one value of a final field, with no regard to when it is read. */
  Code constant(@Nullable Instance holder, VariableElement field, Place place) {
    String key = (holder == null ? "" : holder.path() + ":") + Symbols.qualified(field);
    Computed known = computed.get(key);
    if (known == null) {
      if (reader.declarations() == null && compilation.isSource(field)) {
        // Without trees there is no telling whether a generated class will make it a constant.
        compilation.await(Symbols.label(field));
      }
      int reads = footprint.reads();
      Code code =
          compilation.isSource(field) ? compute(holder, field, place) : promised(field, place);
      known = new Computed(new Code.Constant(key, code), footprint.reads() > reads);
      computed.put(key, known);
    } else if (known.varies()) {
      footprint.countRead();
    }
    return known.code();
  }

  private Code compute(@Nullable Instance holder, VariableElement field, Place place) {
    if (field.asType().getKind() == TypeKind.ARRAY) {
      requireConstantArray(field, place);
    }
    return reader.codeOf(field, place).initialiser(reading, holder, field, place);
  }

  /** Refuses an array that may be written once it is initialised. */
  void requireConstantArray(VariableElement field, Place place) {
    reader.codeOf(field, place).checkNeverWritten(field, place);
    if (!Symbols.isPrivate(field)) {
      footprint.assume("no code outside this compilation writes to " + Symbols.label(field));
    }
  }

  private Code promised(VariableElement field, Place place) {
    String name = Symbols.label(field);
    StatedRange range = Typing.isNumeric(field.asType()) ? reading.promised(field) : null;
    if (range == null) {
      throw place.refuse(
          "the value of " + name + ", whose source is not in this compilation",
          "give it @Bound(in = ...) or @Given where it is declared, or compile its source too");
    }
    footprint.assume(name + " is in " + range.text() + ", as its class file says");
    return new Code.Unknown(Objects.requireNonNull(Typing.of(field.asType())), range.range(), name);
  }

  private Value compileTimeConstant(VariableElement field, Object literal, Place place) {
    Code code = Literals.ofConstant(literal);
    if (!Symbols.isStatic(field) || (literal instanceof Number n && n.doubleValue() == 0)) {
      // A Kotlin stub initialises every other final field to zero.
      reader.refuseKotlin(field, place);
    }
    for (VariableElement origin : reader.origins(field)) {
      reading.generated().checkUse(origin);
      footprint.use(origin);
    }
    TypeElement owner = Symbols.owner(field);
    Term exact = Literals.exactValue(code);
    if (literal.equals(Math.PI)
        && field.getSimpleName().contentEquals("PI")
        && (LibraryCalls.isMath(owner) || reader.isMathClass(owner))) {
      code = new Code.Floating(JavaType.DOUBLE, Math.PI, Term.PI);
    } else if (exact != null && place instanceof Body.Spot) {
      footprint.noteConstant(Symbols.name(field), exact);
    }
    return new Value(field.asType(), code, null, true);
  }

  private Value variable(
      @Nullable Instance holder, VariableElement field, JavaType held, boolean write, Place place) {
    String name = path(holder, field);
    if (held == JavaType.ARRAY) {
      throw place.refuse(
          "the array " + name + ", which is not a constant",
          "make it a final field with an initialiser, and never write to it");
    }
    boolean hasRange = Annotations.find(field, Annotations.GIVEN) != null;
    if (holder != null && holder.fixed() && isFinal(field) && !hasRange) {
      throw place.refuse(
          "the value of " + name + ", which a constructor sets",
          "give the field a range with @Given");
    }
    if (!Symbols.isFinal(field)) {
      reading.aliasing().access(field, name, write, compilation.isSource(field), place);
      if (!field.getModifiers().contains(Modifier.VOLATILE)) {
        footprint.assume("no other thread writes " + name + " meanwhile");
      }
    }
    return reading.input(name, field, held);
  }

  private Value object(@Nullable Instance holder, VariableElement field, Place place) {
    String path = path(holder, field);
    if (field.getModifiers().contains(Modifier.VOLATILE) || place.initialising() != null) {
      throw place.refuse("the object in " + Symbols.label(field));
    }
    if (!Symbols.isFinal(field)) {
      reading.aliasing().access(field, path, false, compilation.isSource(field), place);
      footprint.assume("no other thread writes " + path + " meanwhile");
    }
    boolean fixed = isFinal(field) && (holder == null || holder.fixed() || hasInitialiser(field));
    return reading.object(field.asType(), path, fixed);
  }

  private String path(@Nullable Instance holder, VariableElement field) {
    if (holder == null) {
      return footprint.name(Symbols.label(field), field);
    }
    boolean component =
        Symbols.owner(field).getKind() == ElementKind.RECORD && !hasOwnAccessor(field);
    return footprint.name(
        holder.path() + "." + Symbols.name(field) + (component ? "()" : ""), field);
  }

  /** Tells whether a record's accessor does more than return its component. */
  private boolean hasOwnAccessor(VariableElement field) {
    Declarations trees = reader.declarations();
    for (ExecutableElement method :
        ElementFilter.methodsIn(
            compilation.members().declared(Symbols.owner(field), Symbols.name(field)))) {
      if (method.getParameters().isEmpty() && trees != null && trees.hasBody(method)) {
        return !field.equals(trees.returnedField(method));
      }
    }
    return false;
  }

  private @Nullable Instance holder(@Nullable Value receiver, VariableElement field, Place place) {
    if (Symbols.isStatic(field)) {
      reading.initialises(Symbols.owner(field), place);
      return null;
    }
    if (receiver == null || receiver.instance() == null) {
      throw place.refuse(
          "the field " + Symbols.label(field) + " of " + Value.describeUnknown(receiver));
    }
    return receiver.instance();
  }

  private void checkInInitialiser(
      VariableElement initialising, VariableElement field, Place place) {
    if (!isFinal(field) || !(Symbols.isStatic(field) || hasInitialiser(field))) {
      throw place.refuse(
          "the value that "
              + Symbols.label(field)
              + " has while "
              + Symbols.label(initialising)
              + " is initialised",
          "initialise constants from other constants only");
    }
    if (compilation.isSource(field)) {
      reader.codeOf(field, place).order().check(initialising, field, place);
    }
  }

  private boolean isFinal(VariableElement field) {
    if (Lombok.willChangeModifiers(field) && compilation.isSource(field)) {
      compilation.await(Symbols.label(field));
    }
    return Symbols.isFinal(field) && !Lombok.replacesInitialiser(field);
  }

  private boolean hasInitialiser(VariableElement field) {
    Declarations trees = reader.declarations();
    return trees != null && !reader.isKotlinStub(field) && trees.hasInitialiser(field);
  }

  private boolean isReadable(VariableElement field) {
    Boolean known = reader.readable().get(field);
    if (known == null) {
      // A range that the initialiser meets on its way may ask about this same field.
      reader.readable().put(field, true);
      try {
        known = compilation.isSource(field) && tryReading(field);
      } finally {
        reader.readable().remove(field);
      }
      reader.readable().put(field, known);
    }
    return known;
  }

  private boolean tryReading(VariableElement field) {
    Instance holder =
        Symbols.isStatic(field) ? null : new Instance("this", Symbols.owner(field), false);
    try {
      reading.scratch().fields().compute(holder, field, reader.placeOf(field, ""));
      return true;
    } catch (Unreadable e) {
      return false;
    }
  }
}
