/** Exact rewriting, derivatives and polynomials. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.algebra;

import org.jspecify.annotations.NullMarked;
