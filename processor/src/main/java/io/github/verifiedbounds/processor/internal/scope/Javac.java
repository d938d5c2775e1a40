package io.github.verifiedbounds.processor.internal.scope;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * The way in to {@code com.sun.source}. A class that uses that API is loaded only by code that
 * holds one of these, so the rest of the processor runs under any compiler.
 *
 * <p>Never ask {@link Trees} for an element, a type or a scope inside a body: that attributes the
 * class before generated types exist, and breaks valid code.
 */
public final class Javac {
  private final ProcessingEnvironment environment;
  private final Trees trees;

  Javac(ProcessingEnvironment environment) {
    this.environment = environment;
    this.trees = Trees.instance(environment);
  }

  /** Returns the Tree API. */
  public Trees trees() {
    return trees;
  }

  /** Returns the running compilation, to which listeners can be added. */
  public JavacTask task() {
    return JavacTask.instance(environment);
  }
}
