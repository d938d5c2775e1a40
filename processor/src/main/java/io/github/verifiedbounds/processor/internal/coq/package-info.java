/** Proved formulas as Coq theorems, for a check that trusts none of our code. */
@NullMarked
package io.github.verifiedbounds.processor.internal.coq;

import org.jspecify.annotations.NullMarked;
