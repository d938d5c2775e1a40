/** Runs proofs on other threads. Nothing here touches the compiler. */
@NullMarked
package io.github.verifiedbounds.processor.internal.prove;

import org.jspecify.annotations.NullMarked;
