package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Footprint;
import io.github.verifiedbounds.processor.internal.reader.Typing;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.SourceClass;
import io.github.verifiedbounds.processor.internal.scope.Sources;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Records what a proof used of other classes, so that a later compilation can tell whether that has
 * changed. A fingerprint has two parts: a hash of what a class file shows too (a constant's value,
 * signatures, ranges), and, where there is source, a hash of its text and of what its names mean.
 */
final class Fingerprints {
  private static final String NO_SOURCE = "?";

  private final Compilation compilation;
  private final Map<String, Input> known = new HashMap<>();

  Fingerprints(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Lists the inputs of a claim, without those that are recompiled whenever it is. */
  List<Input> of(Footprint footprint, Element annotated) {
    Map<String, Input> inputs = new TreeMap<>();
    TypeElement own = Symbols.topLevel(annotated);
    for (Element member : footprint.members()) {
      if (!Symbols.topLevel(member).equals(own)
          && !Symbols.packageName(member).startsWith("java.")) {
        Input input = input(Symbols.owner(member), Symbols.name(member));
        inputs.put(input.key(), input);
      }
    }
    return new ArrayList<>(inputs.values());
  }

  boolean isCurrent(Input earlier) {
    int split = earlier.key().indexOf('#');
    String typeName = earlier.key().substring(0, Math.max(split, 0));
    TypeElement type =
        SourceVersion.isName(typeName) ? compilation.elements().getTypeElement(typeName) : null;
    if (type == null) {
      return false;
    }
    String now = input(type, earlier.key().substring(split + 1)).fingerprint();
    String then = earlier.fingerprint();
    return (now.endsWith(NO_SOURCE) || then.endsWith(NO_SOURCE))
        ? then.startsWith(now.substring(0, now.indexOf(':') + 1))
        : then.equals(now);
  }

  private Input input(TypeElement type, String name) {
    String key = type.getQualifiedName() + "#" + name;
    Input input = known.get(key);
    if (input == null) {
      Set<String> declarations = new TreeSet<>();
      boolean hasCode = false;
      for (Element member : compilation.members().declared(type, name)) {
        Object constant = member instanceof VariableElement field ? field.getConstantValue() : null;
        declarations.add(constant == null ? declaration(member) : exactly(constant));
        hasCode |= constant == null;
      }
      String code = hasCode ? source(type, name) : "";
      input = new Input(key, hash(String.join(";", declarations)) + ":" + code);
      known.put(key, input);
    }
    return input;
  }

  private String source(TypeElement type, String name) {
    Sources sources = compilation.sources();
    SourceClass source = sources == null ? null : sources.find(type);
    if (source == null) {
      return NO_SOURCE;
    }
    String text = source.text(name);
    return hash(text + compilation.names(type).surroundings(text));
  }

  private static String exactly(Object constant) {
    return constant instanceof Double || constant instanceof Float
        ? Double.toHexString(((Number) constant).doubleValue())
        : constant.toString();
  }

  private static String declaration(Element member) {
    StringBuilder text = new StringBuilder();
    TypeMirror type =
        member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
    text.append(type.getKind().isPrimitive() ? type.getKind().name() : "")
        .append(Symbols.isFinal(member));
    if (member.getKind() == ElementKind.ENUM_CONSTANT) {
      for (Element constant : Typing.enumConstants(Symbols.owner(member))) {
        text.append(',').append(Symbols.name(constant));
      }
    }
    StringBuilder ranges = new StringBuilder();
    if (member instanceof ExecutableElement method) {
      for (VariableElement parameter : method.getParameters()) {
        TypeKind kind = parameter.asType().getKind();
        String given = stated(Annotations.find(parameter, Annotations.GIVEN), "value");
        text.append(',').append(kind.isPrimitive() ? kind.name() : "").append(given.length());
        ranges.append(given);
      }
    }
    ranges.append(stated(Annotations.find(member, Annotations.GIVEN), "value"));
    for (AnnotationMirror bound : Annotations.bounds(member)) {
      ranges
          .append(stated(bound, "expr"))
          .append(stated(bound, "in"))
          .append(stated(bound, "where"));
    }
    // A range may use the definitions around it.
    for (Element at = member;
        !ranges.isEmpty() && at != null && !(at instanceof PackageElement);
        at = at.getEnclosingElement()) {
      ranges.append(stated(Annotations.find(at, Annotations.LET), "value"));
    }
    return text.append(ranges).toString();
  }

  private static String stated(@Nullable AnnotationMirror annotation, String attribute) {
    return annotation == null ? "" : Annotations.values(annotation, attribute).toString();
  }

  /** The 64-bit FNV-1a hash, with each run of blanks as one, so that line ends do not matter. */
  private static String hash(String text) {
    String line = ClaimText.oneLine(text);
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < line.length(); i++) {
      hash = (hash ^ line.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(hash);
  }
}
