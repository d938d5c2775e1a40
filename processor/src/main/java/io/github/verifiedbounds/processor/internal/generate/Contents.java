package io.github.verifiedbounds.processor.internal.generate;

import java.util.List;

/**
 * What one package's generated class holds.
 *
 * @param entries the proved claims
 * @param dropped the claims that wait to be proved again
 */
record Contents(List<Entry> entries, List<DroppedEntry> dropped) {
  Contents {
    entries = List.copyOf(entries);
    dropped = List.copyOf(dropped);
  }
}
