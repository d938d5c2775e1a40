package io.github.verifiedbounds.runtime.internal.term;

/** Java code inside a term. Only the floating-point semantics can look into it. */
public interface JavaValue {
  /** Returns the name under which a claim mentions it, such as {@code result}. */
  String label();
}
