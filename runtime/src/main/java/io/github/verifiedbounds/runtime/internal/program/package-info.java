/** Java code as an immutable, typed program, and the claims that are made about it. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.program;

import org.jspecify.annotations.NullMarked;
