package io.github.verifiedbounds.processor.internal.report;

import io.github.verifiedbounds.processor.internal.plot.Band;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText.Form;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What both the page and the JSON file derive from a claim. */
final class Facts {
  /** The verdicts, in the order in which the page lists them: failures first. */
  static final List<String> VERDICTS = verdicts();

  static final String PROVED = "proved";

  private Facts() {}

  private static List<String> verdicts() {
    List<String> verdicts = new ArrayList<>();
    for (Tag tag : Tag.values()) {
      verdicts.add(tag.name().toLowerCase(Locale.ROOT));
    }
    verdicts.add(PROVED);
    return List.copyOf(verdicts);
  }

  static String verdict(ReportedClaim claim) {
    Tag tag = claim.explanation().tag();
    return tag == null ? PROVED : tag.name().toLowerCase(Locale.ROOT);
  }

  /** Returns what is known to hold the subject at every allowed point that has a value. */
  static @Nullable Enclosure enclosure(ReportedClaim claim) {
    Outcome outcome = claim.outcome();
    if (outcome instanceof Outcome.Proved proved) {
      return proved.enclosure();
    }
    if (outcome instanceof Outcome.Refuted refuted) {
      return refuted.holding();
    }
    return outcome instanceof Outcome.Undecided undecided ? undecided.enclosure() : null;
  }

  /** A proof of a round-off encloses the Java value, which the claimed bound says nothing of. */
  static Band band(ReportedClaim reported) {
    Claim claim = reported.claim();
    boolean unrelated =
        reported.text().form() == Form.ROUNDOFF && reported.outcome() instanceof Outcome.Proved;
    return claim == null || unrelated ? Band.NONE : Band.of(claim.statement());
  }

  static @Nullable String margin(ReportedClaim claim) {
    Dyadic margin =
        claim.outcome() instanceof Outcome.Proved proved
            ? band(claim).margin(proved.enclosure())
            : null;
    return margin == null ? null : Decimals.format(margin, 3, RoundingMode.FLOOR);
  }

  static List<Coordinate> point(ReportedClaim claim) {
    if (claim.outcome() instanceof Outcome.Refuted refuted) {
      return refuted.point();
    }
    return claim.outcome() instanceof Outcome.Undefined undefined ? undefined.point() : List.of();
  }
}
