/** Branch and bound over boxes of doubles, and the search for counterexamples. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.search;

import org.jspecify.annotations.NullMarked;
