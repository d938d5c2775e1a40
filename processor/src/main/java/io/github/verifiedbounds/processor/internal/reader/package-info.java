/** Reads initialisers and method bodies from untyped trees into immutable programs. */
@NullMarked
package io.github.verifiedbounds.processor.internal.reader;

import org.jspecify.annotations.NullMarked;
