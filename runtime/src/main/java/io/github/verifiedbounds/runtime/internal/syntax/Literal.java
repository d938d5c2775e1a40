package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.number.Rational;
import org.jspecify.annotations.Nullable;

/** A written number: its exact value, and its type in Java if Java could hold it. */
record Literal(Rational value, @Nullable JavaType type) {}
