package io.github.verifiedbounds.runtime.internal.syntax;

import io.github.verifiedbounds.runtime.internal.term.Term;

/** A Java constant that a claim uses, under the name that the claim gives it. */
public record NamedValue(String name, Term value) {}
