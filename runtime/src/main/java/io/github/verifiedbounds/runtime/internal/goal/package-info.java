/** One inequality over one region, and what every way of deciding it shares. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.goal;

import org.jspecify.annotations.NullMarked;
