/**
 * What Java code can compute. A claim is unrolled into one graph of values ({@code Unroller},
 * {@code Graph}); each way in which it could fail is then shown to be impossible, or a point is
 * found at which it does ({@code Search}); round-off is bounded on the same graph ({@code Drifts}).
 */
@NullMarked
package io.github.verifiedbounds.runtime.internal.fp;

import org.jspecify.annotations.NullMarked;
