/** Fails a build in which a claim went unseen. Loaded under javac only. */
@NullMarked
package io.github.verifiedbounds.processor.internal.guard;

import org.jspecify.annotations.NullMarked;
