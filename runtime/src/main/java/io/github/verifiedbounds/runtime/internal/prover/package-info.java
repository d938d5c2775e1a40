/** Decides claims over the reals: it schedules the searches, and reduces goals to simpler ones. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.prover;

import org.jspecify.annotations.NullMarked;
