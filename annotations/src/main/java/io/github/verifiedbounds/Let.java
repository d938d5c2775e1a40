package io.github.verifiedbounds;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Real-number definitions for the claims on and inside the annotated element. Their names resolve
 * where they are written. A definition may not be recursive, nor hide a built-in or a Java
 * constant.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Let {
  /** The definitions, such as {@code "k = 0.514"} or {@code "r(x) = x - x^3/3"}. */
  String[] value();
}
