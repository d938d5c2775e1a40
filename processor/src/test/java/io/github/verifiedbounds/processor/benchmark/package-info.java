/** The benchmark that docs/performance.md describes. */
@NullMarked
package io.github.verifiedbounds.processor.benchmark;

import org.jspecify.annotations.NullMarked;
