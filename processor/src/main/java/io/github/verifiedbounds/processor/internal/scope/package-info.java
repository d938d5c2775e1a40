/**
 * What a Java name means at a place in the source, found without asking javac to attribute code.
 */
@NullMarked
package io.github.verifiedbounds.processor.internal.scope;

import org.jspecify.annotations.NullMarked;
