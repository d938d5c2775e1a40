package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.claim.Range;

/** A range from an annotation, with its text. */
public record StatedRange(String text, Range range) {}
