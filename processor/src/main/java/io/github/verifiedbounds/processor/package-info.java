/**
 * The annotation processor. A compiler finds it on its processor path; nothing here is called by
 * hand.
 */
@NullMarked
package io.github.verifiedbounds.processor;

import org.jspecify.annotations.NullMarked;
