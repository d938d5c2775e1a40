/** The entries of generated classes, and the prover as a library. */
@NullMarked
package io.github.verifiedbounds.runtime;

import org.jspecify.annotations.NullMarked;
