/** The command line of the processor's jar, for finding a bound before writing it down. */
@NullMarked
package io.github.verifiedbounds.processor.internal.calculator;

import org.jspecify.annotations.NullMarked;
