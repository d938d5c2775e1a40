package io.github.verifiedbounds.processor.internal.reader;

import javax.lang.model.element.TypeElement;

/**
 * An object, known only by the way to it. Its fields are inputs of the claim.
 *
 * @param path the way to it, such as {@code this} or {@code state.wind}
 * @param type the most specific class that it is known to have
 * @param fixed whether code that is not read chose its final fields, so that they are not just any
 *     value
 */
public record Instance(String path, TypeElement type, boolean fixed) {}
