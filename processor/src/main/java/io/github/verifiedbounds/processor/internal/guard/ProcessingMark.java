package io.github.verifiedbounds.processor.internal.guard;

import com.sun.source.util.Trees;

/**
 * Tells the tripwire that the processor has started in its compilation. Gradle loads the two in
 * different class loaders, so a static field cannot; a system property, removed at the end, can.
 */
final class ProcessingMark {
  private ProcessingMark() {}

  static void set(Trees compilation) {
    System.setProperty(key(compilation), "");
  }

  static boolean isSet(Trees compilation) {
    return System.getProperty(key(compilation)) != null;
  }

  static void clear(Trees compilation) {
    System.clearProperty(key(compilation));
  }

  private static String key(Trees compilation) {
    return "verifiedbounds.processing." + System.identityHashCode(compilation);
  }
}
