/** Binary floating-point numbers of any precision, and their decimal text. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.number;

import org.jspecify.annotations.NullMarked;
