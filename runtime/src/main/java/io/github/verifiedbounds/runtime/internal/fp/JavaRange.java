package io.github.verifiedbounds.runtime.internal.fp;

/** The doubles from {@code lower} to {@code upper}, both included. */
public record JavaRange(double lower, double upper) {}
