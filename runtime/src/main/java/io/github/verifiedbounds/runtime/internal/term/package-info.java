/** Terms over the real numbers, and the table of their operations. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.term;

import org.jspecify.annotations.NullMarked;
