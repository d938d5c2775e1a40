package io.github.verifiedbounds.processor.internal.coq;

import org.jspecify.annotations.Nullable;

/**
 * What became of one claim. Exactly one of the two parts is null.
 *
 * @param path its Coq file, relative to the report folder
 * @param reason why it has none
 */
public record CoqExport(@Nullable String path, @Nullable String reason) {}
