package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.List;

/** The entry for every claim, whether or not it speaks of Java code. */
public final class CodeProver {
  private CodeProver() {}

  /** Decides a claim. */
  public static Outcome prove(CodeClaim claim, Settings settings) {
    return new Outcome.Undecided(Enclosure.ENTIRE, "no method applies", List.of(), Work.NONE);
  }

  /** Returns the least round-off that can be proved for a round-off claim's code. */
  public static double roundoffBound(CodeClaim claim, Settings settings) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns values of a type that certainly lie in a range on a Java value of that type. */
  public static JavaRange certainRange(Range range, JavaType type) {
    return new JavaRange(
        end(range.lower(), range.lowerOpen(), 1), end(range.upper(), range.upperOpen(), -1));
  }

  private static double end(@org.jspecify.annotations.Nullable Term end, boolean open, int inward) {
    if (end instanceof Term.Constant number) {
      double nearest = number.value().doubleValue();
      return open ? Math.nextAfter(nearest, inward * Double.POSITIVE_INFINITY) : nearest;
    }
    return (end == null ? -inward : inward) * Double.MAX_VALUE;
  }
}
