package io.github.verifiedbounds.processor.internal.collect;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/**
 * One annotation, as its author wrote it. Valid only during the round that found it.
 *
 * @param type the annotation's qualified name
 * @param element what it stands on
 * @param mirror its attributes
 * @param ordinal its place among the element's annotations of that type
 * @param owner the qualified name of the class that the element is, or is in
 * @param entryName the name of a claim's entry; empty for other annotations
 */
public record Written(
    String type,
    Element element,
    AnnotationMirror mirror,
    int ordinal,
    String owner,
    String entryName) {
  /** Returns what messages call it: its {@code name}, or that of its element. */
  public String label() {
    String name = Mirrors.text(mirror, "name");
    return EntryNames.isValid(name) ? name : element.getSimpleName().toString();
  }
}
