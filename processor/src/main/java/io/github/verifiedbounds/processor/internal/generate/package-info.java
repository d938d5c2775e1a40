/**
 * Writes each package's {@code VerifiedBounds}, with the entries of earlier builds that still
 * stand.
 */
@NullMarked
package io.github.verifiedbounds.processor.internal.generate;

import org.jspecify.annotations.NullMarked;
