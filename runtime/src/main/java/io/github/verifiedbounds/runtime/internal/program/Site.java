package io.github.verifiedbounds.runtime.internal.program;

/**
 * A place in the source, for messages.
 *
 * @param file the file's simple name
 * @param line the line, from 1
 * @param text the operation as it is written, on one line; may be empty
 */
public record Site(String file, int line, String text) {
  /** Returns the place in words, such as {@code a / b (Pid.java, line 12)}. */
  public String describe() {
    String place = file + ", line " + line;
    return text.isEmpty() ? place : text + " (" + place + ")";
  }
}
