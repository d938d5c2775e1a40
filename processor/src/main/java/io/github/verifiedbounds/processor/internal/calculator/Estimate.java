package io.github.verifiedbounds.processor.internal.calculator;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import org.jspecify.annotations.Nullable;

/**
 * What is proved of a plain term.
 *
 * @param value its digits, if it is one number and they could be decided
 * @param range a range that holds it, as a claim spells it
 * @param enclosure holds it too
 */
record Estimate(@Nullable String value, String range, Enclosure enclosure) {}
