/** Terms with shared subterms, flattened and evaluated over intervals. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.graph;

import org.jspecify.annotations.NullMarked;
