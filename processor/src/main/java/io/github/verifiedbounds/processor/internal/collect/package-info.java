/** Finds the annotations that a class's author wrote, and names their entries. */
@NullMarked
package io.github.verifiedbounds.processor.internal.collect;

import org.jspecify.annotations.NullMarked;
