/** The one catalogue that words outcomes, for javac, the calculator and the library alike. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.explain;

import org.jspecify.annotations.NullMarked;
