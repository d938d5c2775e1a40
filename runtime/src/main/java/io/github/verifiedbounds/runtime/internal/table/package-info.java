/** The text format in which a generated class stores its entries. */
@NullMarked
package io.github.verifiedbounds.runtime.internal.table;

import org.jspecify.annotations.NullMarked;
