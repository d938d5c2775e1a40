package io.github.verifiedbounds.runtime.internal.claim;

/** A variable that takes every value of its grid that lies in its range. */
public record Variable(String name, Range range, Grid grid) {}
