package io.github.verifiedbounds;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A numeric claim, proved while the compiler runs. A claim that is false, undefined or undecided
 * fails the build; a proved one gets an entry in its package's generated {@code VerifiedBounds}.
 *
 * <pre><code>
 * &#64;Bound(expr = "g*tan(35*pi/180)/v*180/pi", in = "[3, 3.1]")
 * static final double TURN_RATE = 3.06;
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
@Repeatable(Bound.List.class)
public @interface Bound {
  /**
   * A term or a comparison over the real numbers. A term without {@link #in} asks only to be
   * defined and bounded.
   */
  String expr() default "";

  /**
   * The range that {@link #expr} lies in, such as {@code "[0, 360)"} or {@code "3.06 +- 1%"}.
   * Without {@code expr}: the range of the value that Java computes for the annotated member.
   */
  String in() default "";

  /**
   * Hypotheses, such as {@code "x in [0, 1]"} or {@code "x + y <= 1"}. A new name that gets a range
   * is a real variable.
   */
  String[] where() default {};

  /** The most by which Java's value differs from that of the same code run on exact reals. */
  String roundoff() default "";

  /** The entry's name in the generated class. By default, the member's name in upper snake case. */
  String name() default "";

  /** Manual control of the proof. The automatic search is almost always better. */
  Strategy strategy() default @Strategy;

  /** Holds repeated claims. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
  @interface List {
    /** The claims. */
    Bound[] value();
  }
}
