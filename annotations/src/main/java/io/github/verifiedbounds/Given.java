package io.github.verifiedbounds;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An assumption: the parameter, field or record component is finite and lies in a range. On a final
 * field with a readable initialiser it is checked. Callers and writers outside any claim are not.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface Given {
  /** The range, such as {@code "[0, 1]"}. */
  String value();
}
