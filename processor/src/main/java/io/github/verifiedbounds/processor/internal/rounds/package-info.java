/** Takes a compilation through its rounds: collect, bind, prove, report, generate. */
@NullMarked
package io.github.verifiedbounds.processor.internal.rounds;

import org.jspecify.annotations.NullMarked;
