/** Outward-rounded interval arithmetic, in doubles and at any precision. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.interval;

import org.jspecify.annotations.NullMarked;
