/** The claim language: from text to terms and claims, and back. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.syntax;

import org.jspecify.annotations.NullMarked;
