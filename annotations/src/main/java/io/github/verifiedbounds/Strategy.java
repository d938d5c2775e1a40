package io.github.verifiedbounds;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Manual controls for the proof of one claim; each is automatic when left out. Setting {@link
 * #splitting} or {@link #taylor} runs exactly that method, and no search beyond it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Strategy {
  /** The number of even tiles per variable. */
  int splitting() default 0;

  /** The degree of the Taylor form. */
  int taylor() default 0;

  /** The working precision, in bits. */
  int precision() default 0;

  /** A multiple of the default work budget. */
  int effort() default 0;
}
