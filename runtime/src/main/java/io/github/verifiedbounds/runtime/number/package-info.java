/** Exact rational numbers, intervals of them, and series bounds of the elementary functions. */
@NullMarked
package io.github.verifiedbounds.runtime.number;

import org.jspecify.annotations.NullMarked;
