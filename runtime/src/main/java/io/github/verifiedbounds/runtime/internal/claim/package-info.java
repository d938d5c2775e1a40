/** What is to be proved, and what came of it. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.claim;

import org.jspecify.annotations.NullMarked;
