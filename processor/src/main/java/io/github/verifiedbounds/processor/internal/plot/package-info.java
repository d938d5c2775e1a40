/** Pictures of claims, as SVG. They illustrate a verdict and are no part of its proof. */
@NullMarked
package io.github.verifiedbounds.processor.internal.plot;

import org.jspecify.annotations.NullMarked;
