package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.CodeReader;
import io.github.verifiedbounds.processor.internal.reader.Reading;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Symbols;
import io.github.verifiedbounds.runtime.internal.syntax.LetBlock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What all the annotations of one round share. */
final class Context {
  private final Compilation compilation;
  private final BindOptions options;
  private final boolean lastRound;
  private final CodeReader reader;
  private final Map<Element, Optional<LetBlock>> blocks = new HashMap<>();
  private final Set<Element> rangesBeingRead = new HashSet<>();
  private @Nullable String doubt;
  private String hint = "";

  Context(Compilation compilation, BindOptions options, boolean lastRound) {
    this.compilation = compilation;
    this.options = options;
    this.lastRound = lastRound;
    this.reader = new CodeReader(compilation, options.mathClasses());
  }

  Compilation compilation() {
    return compilation;
  }

  BindOptions options() {
    return options;
  }

  CodeReader reader() {
    return reader;
  }

  /** Starts the reading of the Java that one annotation uses. */
  Reading reading(Element annotated) {
    return new Reading(reader, Symbols.owner(annotated), new AnnotatedRanges(this));
  }

  /** Returns the parsed {@code @Let} of an element, if it has one. */
  @Nullable LetBlock block(Element element) {
    Optional<LetBlock> block = blocks.get(element);
    if (block == null) {
      AnnotationMirror let = Annotations.find(element, Annotations.LET);
      block =
          let == null
              ? Optional.empty()
              : Optional.of(LetBlock.parse(Annotations.texts(let, "value")));
      blocks.put(element, block);
    }
    return block.orElse(null);
  }

  /** The elements whose ranges are being read, each for an end of the one before. */
  Set<Element> rangesBeingRead() {
    return rangesBeingRead;
  }

  /** Tells whether the element's own annotations are checked in this compilation. */
  boolean isProcessed(Element element) {
    return compilation.roots().contains(Symbols.topLevel(element));
  }

  /** Notes a name that is unknown now, but that a later round may supply. */
  void doubt(String name) {
    doubt = lastRound ? null : name;
  }

  /** Notes why a name that exists cannot be used, in case it is then reported as unknown. */
  void hint(String text) {
    hint = text;
  }

  @Nullable String doubt() {
    return doubt;
  }

  String hint() {
    return hint;
  }

  void forgetNotes() {
    doubt = null;
    hint = "";
  }
}
