/** Puts diagnostics on the attribute at fault, and words those that are not a prover's. */
@NullMarked
package io.github.verifiedbounds.processor.internal.message;

import org.jspecify.annotations.NullMarked;
