/** The processor's {@code -A} options. */
@NullMarked
package io.github.verifiedbounds.processor.internal.options;

import org.jspecify.annotations.NullMarked;
