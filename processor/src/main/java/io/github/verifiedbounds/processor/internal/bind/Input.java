package io.github.verifiedbounds.processor.internal.bind;

/**
 * Something in another class that a proof rests on.
 *
 * @param key names it in a way that a later compilation can look up
 * @param fingerprint changes whenever it does
 */
public record Input(String key, String fingerprint) {}
