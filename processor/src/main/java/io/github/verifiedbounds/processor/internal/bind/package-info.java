/** Turns a written annotation into the obligations that the provers take. */
@NullMarked
package io.github.verifiedbounds.processor.internal.bind;

import org.jspecify.annotations.NullMarked;
