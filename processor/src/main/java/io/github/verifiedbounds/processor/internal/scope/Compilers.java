package io.github.verifiedbounds.processor.internal.scope;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Finds javac behind an environment. Loads nothing of {@code com.sun.source} unless it is there.
 */
public final class Compilers {
  private static final String JAVAC = "com.sun.tools.javac.processing.JavacProcessingEnvironment";
  private static final int MOST_WRAPPERS = 4;

  private Compilers() {}

  /** Returns javac's own services, or null under another compiler. */
  public static @Nullable Javac javac(ProcessingEnvironment environment) {
    ProcessingEnvironment own = unwrap(environment, MOST_WRAPPERS);
    try {
      return own == null ? null : new Javac(own);
    } catch (LinkageError | IllegalArgumentException e) {
      // The processor's class loader sees no Tree API, or that of another javac.
      return null;
    }
  }

  /** IntelliJ wraps the environment in a proxy, and Gradle in a delegating class. */
  private static @Nullable ProcessingEnvironment unwrap(Object wrapper, int depth) {
    if (wrapper.getClass().getName().equals(JAVAC)) {
      return (ProcessingEnvironment) wrapper;
    }
    if (depth == 0) {
      return null;
    }
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (read(field, holder) instanceof ProcessingEnvironment inner) {
          ProcessingEnvironment own = unwrap(inner, depth - 1);
          if (own != null) {
            return own;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()
          ? field.get(holder)
          : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
